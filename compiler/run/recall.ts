// A remembered decision is reused only in a prompt where its directive passes the self-check.
import type { RuleFailure } from '../../schemas/audit.js';
import type { Memory } from '../../schemas/review.js';
import type { Draft } from '../../schemas/run.js';
import type { Replacement } from '../../schemas/span.js';
import { type ConflictFinder, conflictsIn, replacementOf } from './conflicts.js';
import { fitDirective } from './fit.js';
import { mechanicalFailures, rangesIn } from './stages.js';
import { record, spansIn } from './state.js';

interface Candidate extends Replacement {
  id: number;
  failures: RuleFailure[];
}

/** An edit from before overrides were remembered either passed the rules or overrode them, so it too is exempt. */
const overridesRules = ({ decision, override }: Memory): boolean => decision === 'edit' && override !== null;

const fits = ({ failures }: Candidate): boolean => failures.length === 0;

function checkConflicts(candidates: Candidate[], conflictOf: ConflictFinder): void {
  for (const candidate of candidates) {
    const message = conflictOf(candidate);
    if (message) candidate.failures.push({ rule: 'conflict', message });
  }
}

/** Of two candidates that conflict, the one whose wording comes first in the prompt stands. */
function checkAgainstEachOther(prompt: string, candidates: Candidate[]): void {
  const conflictOf = conflictsIn(prompt, candidates);
  const standing: Candidate[] = [];
  // By wording, so that the prompt is read once for each memory, however often its span is repeated.
  const contested = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    if (!conflictOf(candidate)) standing.push(candidate);
    else if (contested.has(candidate.directive)) contested.get(candidate.directive)!.push(candidate);
    else contested.set(candidate.directive, [candidate]);
  }
  for (const twins of contested.values()) {
    checkConflicts(twins, conflictsIn(prompt, standing));
    for (const twin of twins.filter(fits)) standing.push(twin);
  }
}

const refusalsIn = (candidates: Candidate[]) =>
  candidates
    .filter((candidate) => !fits(candidate))
    .map(({ id, directive, failures }) => ({ id, directive, failures }));

/** Settles the spans for which a person's decision is remembered and fits. The others stay open. */
export function recallDecisions(draft: Draft, memoryOf: (text: string) => Memory | undefined): void {
  const rangeOf = rangesIn(draft.text);
  const recalled = spansIn(draft, 'open').flatMap((span) => {
    const memory = span.recallRefused ? undefined : memoryOf(span.text);
    if (!memory) return [];
    const before = draft.text.slice(0, rangeOf(span).from);
    const directive = memory.directive === null ? null : fitDirective(span.text, memory.directive, before);
    return [{ span, memory: { ...memory, directive } }];
  });
  if (recalled.length === 0) return;

  const candidates = recalled.flatMap(({ span: { id, start, end, text }, memory }): Candidate[] => {
    const { directive } = memory;
    if (directive === null) return [];
    return [{ id, start, end, directive, failures: overridesRules(memory) ? [] : mechanicalFailures(text, directive) }];
  });
  checkConflicts(candidates, conflictsIn(draft.text));
  if (candidates.length > 1) checkAgainstEachOther(draft.text, candidates.filter(fits));

  const refused = refusalsIn(candidates);
  const refusedIds = new Set(refused.map(({ id }) => id));
  const memories = recalled.map(({ span: { id }, memory }) => ({ id, memory })).filter(({ id }) => !refusedIds.has(id));
  record(draft, { type: 'recalled', data: { memories, refused } });
}

/** Takes back the remembered directives that the run's other directives contradict, as a person's edit may. */
export function withdrawContradicted(draft: Draft): void {
  const applied = spansIn(draft, 'applied');
  const candidates = applied
    .filter(({ recalled }) => recalled)
    .map((span): Candidate => ({ ...replacementOf(span), id: span.id, failures: [] }));
  if (candidates.length === 0 || candidates.length === applied.length) return;
  checkConflicts(candidates, conflictsIn(draft.text, applied.map(replacementOf)));
  const refused = refusalsIn(candidates);
  if (refused.length > 0) record(draft, { type: 'recalled', data: { memories: [], refused } });
}
