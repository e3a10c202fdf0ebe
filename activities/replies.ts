// What a role's parsed replies do to a run. An unusable reply costs its spans an attempt and goes no further.
import { fitDirective } from '../compiler/run/fit.js';
import type { Findings } from '../compiler/run/review.js';
import { rangesIn } from '../compiler/run/stages.js';
import { record, spansIn } from '../compiler/run/state.js';
import type { Proposal } from '../schemas/audit.js';
import type { Draft, SpanState } from '../schemas/run.js';
import type { RunCall } from './calls/call-recorder.js';
import { copiesExample, CUT_OFF, type WrittenDirective, type SpanReview, type Verdict } from '../models/roles.js';

export const spansToWrite = (draft: Draft, attempt: number): SpanState[] =>
  spansIn(draft, 'open').filter(({ attempts }) => attempts < attempt);

export function findingsIn(asks: RunCall<SpanReview>[]): Findings {
  const replies = asks.flatMap(({ parsed }) => parsed ?? []);
  const reviews = replies.flatMap((parsed) => (parsed.ok ? [parsed.value] : []));
  const problems = new Set(replies.flatMap((parsed) => (parsed.ok ? [] : [parsed.problem])));
  return {
    added: reviews.flatMap(({ added }) => added),
    dismissed: reviews.flatMap(({ dismissed }) => dismissed),
    corrected: reviews.flatMap(({ corrected }) => corrected),
    notes: [...problems].map((problem) => `The model's review was unusable (${problem}), so the scan's spans stand.`),
  };
}

/** Each span's answer, or why it has none. */
function answersIn<Answer extends { id: number }>(asks: RunCall<Answer[]>[]): Map<number, Answer | string> {
  const answers = new Map<number, Answer | string>();
  for (const { call, parsed } of asks) {
    for (const id of call.ids) answers.set(id, parsed?.ok === false ? parsed.problem : 'the reply left this span out');
    if (parsed?.ok) for (const answer of parsed.value) answers.set(answer.id, answer);
  }
  return answers;
}

export function takeDirectives(draft: Draft, asks: RunCall<WrittenDirective[]>[], attempt: number): void {
  const answers = answersIn(asks);
  const rangeOf = rangesIn(draft.text);
  const proposals = spansToWrite(draft, attempt).flatMap((span): Proposal[] => {
    const { id, text } = span;
    const answer = answers.get(id);
    if (answer === undefined) return [];
    if (typeof answer === 'string') return [{ id, directive: null, reason: answer }];
    const { directive: written, reason } = answer;
    if (written === null) return [{ id, directive: null, reason: `the writer left it: ${reason}`, declined: true }];
    const directive = fitDirective(text, written, draft.text.slice(0, rangeOf(span).from));
    const proposal: Proposal = directive === written ? { id, directive } : { id, directive, written };
    if (copiesExample(directive, text)) proposal.doubt = "it copies an example from the writer's instructions";
    return [proposal];
  });
  if (proposals.length > 0) record(draft, { type: 'transformed', data: { attempt, proposals } });
}

export function takeVerdicts(draft: Draft, asks: RunCall<Verdict[]>[]): void {
  const answers = answersIn(asks);
  // A copy of the activity that outlived its timeout must not pass a later directive on an earlier one's verdict.
  const judged = asks[0]?.run.state.spans;
  const verdicts = spansIn(draft, 'checked').flatMap(({ id, attempts }): Verdict[] => {
    const answer = answers.get(id);
    if (answer === undefined || judged?.[id]?.attempts !== attempts) return [];
    if (typeof answer !== 'string') return [answer];
    // A judge that is cut off has had all the room there is, and another directive would not change that.
    return [{ id, pass: false, certain: false, reason: `no verdict, as ${answer}`, retry: answer !== CUT_OFF }];
  });
  if (verdicts.length > 0) record(draft, { type: 'judged', data: { verdicts } });
}
