import type { Draft, SpanState } from '../../schemas/run.js';
import type { Replacement, Result, ResultSpan, Usage } from '../../schemas/span.js';
import { backfill } from '../rewrite/backfill.js';
import { replacementOf } from './conflicts.js';
import { withdrawContradicted } from './recall.js';
import { keepProhibitions } from './stages.js';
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

/** The result of a run that has passed the gate. */
export function resultOf(gated: Draft, usage: Usage): Result {
  const draft = asItStands(gated);
  const spans = draft.state.spans.map(publicSpan).sort((a, b) => a.start - b.start);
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
  if (draft.state.notes.length > 0) result.notes = draft.state.notes;
  return result;
}

function publicSpan(span: SpanState): ResultSpan {
  const {
    id,
    rejected,
    numbers,
    acceptance,
    language,
    addedByReviewer,
    judgeUnsure,
    recalled,
    recallRefused,
    precise,
    ...rest
  } = span;
  return (precise && span.status === 'unresolved' ? { ...rest, precise } : rest) as ResultSpan;
}
