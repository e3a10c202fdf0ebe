import type { Replacement, Span } from '../../schemas/span.js';
import { backfill } from '../rewrite/backfill.js';
import { conflictFinderFor } from '../lint/conflicts.js';
import { countWhile, offsetsOf } from '../offsets.js';

/** Says how a directive in a span's place would conflict with the rest of the prompt. Offsets count code points. */
export type ConflictFinder = (replacement: Replacement) => string | null;

/** Finds conflicts with the prompt as it reads once the `settled` directives are in place. */
export function conflictsIn(prompt: string, settled: Replacement[] = []): ConflictFinder {
  const sorted = settled.toSorted((a, b) => a.start - b.start);
  const shifts = [0];
  for (const { start, end, directive } of sorted) shifts.push(shifts.at(-1)! + [...directive].length - (end - start));
  const text = sorted.length > 0 ? backfill(prompt, sorted) : prompt;
  const offsets = offsetsOf(text);
  const conflictOf = conflictFinderFor(text);
  const moved = (at: number): number =>
    offsets.toUnit(at + shifts[countWhile(sorted.length, (index) => sorted[index]!.end <= at)]!);
  return ({ start, end, directive }) => conflictOf({ from: moved(start), to: moved(end) }, directive);
}

export const replacementOf = (span: Pick<Span, 'start' | 'end'> & { directive: string | null }): Replacement => ({
  start: span.start,
  end: span.end,
  directive: span.directive ?? '',
});
