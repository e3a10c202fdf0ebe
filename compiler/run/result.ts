import type { Draft, SpanState } from '../../schemas/run.js';
import type { Replacement, Result, ResultSpan, Usage } from '../../schemas/span.js';
import { backfill } from '../rewrite/backfill.js';
import { checksOf } from './checks.js';
import { replacementOf } from './conflicts.js';
import { withdrawContradicted } from './recall.js';
import { keepProhibitions, SAME_AGENT_NOTE } from './stages.js';
import { spansIn } from './state.js';

export const NO_USAGE: Usage = { calls: 0, inputTokens: 0, outputTokens: 0, costUsd: 0 };

/** The applied directives, in the order of the text. */
export const replacementsOf = (draft: Draft): Replacement[] =>
  spansIn(draft, 'applied')
    .map(replacementOf)
    .sort((a, b) => a.start - b.start);

export const outputOf = (draft: Draft): string => backfill(draft.text, replacementsOf(draft));

/** The last steps of a run, once nothing is left to decide. */
export function finishRun(draft: Draft): void {
  withdrawContradicted(draft);
  keepProhibitions(draft);
}

/** A run that has passed the gate, as it would be if it ended now. The draft is left as it was. */
export function asItStands(draft: Draft): Draft {
  const { stage, spans } = draft.state;
  if (stage === 'ended' || (draft.options.prohibitions !== 'keep' && !spans.some(({ recalled }) => recalled)))
    return draft;
  const copy = { ...draft, state: structuredClone(draft.state), fresh: [] };
  finishRun(copy);
  return copy;
}

/** A result's span, less its checks, which take another reading of the prompt. */
export type BareSpan = Omit<ResultSpan, 'checks'>;

export const spansOf = (draft: Draft): BareSpan[] =>
  draft.state.spans.map(publicSpan).sort((a, b) => a.start - b.start);

function withChecks(prompt: string, bare: BareSpan[]): ResultSpan[] {
  const spans = bare.map((span): ResultSpan => ({ ...span, checks: [] }));
  const worded = spans.filter(({ directive }) => directive !== null);
  const applied = worded.filter(({ status }) => status === 'applied');
  const proposed = worded.filter(({ status }) => status !== 'applied');
  const settled = applied.map(replacementOf);
  checksOf(prompt, settled).forEach((checks, index) => (applied[index]!.checks = checks));
  checksOf(prompt, proposed.map(replacementOf), settled).forEach((checks, index) => (proposed[index]!.checks = checks));
  return spans;
}

/** The result of a run that has passed the gate. */
export function resultOf(gated: Draft, usage: Usage): Result {
  const draft = asItStands(gated);
  const spans = withChecks(draft.text, spansOf(draft));
  const result: Result = {
    provider: draft.options.provider,
    output: outputOf(draft),
    replacements: [],
    unmatched_handled: [],
    spans,
    usage: { ...usage },
  };
  for (const { status, rule, text: original, directive, type, category, strength, description } of spans) {
    if (status !== 'applied' || directive === null) continue;
    if (rule) result.replacements.push({ original, directive, type, category, strength, description });
    else result.unmatched_handled.push({ original, directive, type, strength });
  }
  const hasDirective = spans.some(({ directive }) => directive !== null);
  const notes = draft.state.notes.filter((note) => hasDirective || note !== SAME_AGENT_NOTE);
  if (notes.length > 0) result.notes = notes;
  return result;
}

function publicSpan(span: SpanState): BareSpan {
  const {
    id,
    rejected,
    numbers,
    acceptance,
    language,
    addedByReviewer,
    scannedAs,
    judgeUnsure,
    sensitive,
    doubt,
    recalled,
    recallRefused,
    precise,
    ...rest
  } = span;
  return (precise && span.status === 'unresolved' ? { ...rest, precise } : rest) as BareSpan;
}
