import { InputError } from '../../schemas/errors.js';
import type { Replacement } from '../../schemas/span.js';
import { offsetsOf } from '../offsets.js';

/**
 * Puts each directive at its code-point offsets and keeps every other character.
 * Of two overlapping replacements, the one that starts earlier wins.
 */
export function backfill(text: string, replacements: readonly Replacement[]): string {
  const offsets = offsetsOf(text);
  replacements.forEach((replacement, index) => checkReplacement(replacement, index, offsets.length));
  let output = '';
  let position = 0;
  for (const { start, end, directive } of replacements.toSorted((a, b) => a.start - b.start)) {
    if (start < position) continue;
    output += text.slice(offsets.toUnit(position), offsets.toUnit(start)) + directive;
    position = end;
  }
  return output + text.slice(offsets.toUnit(position));
}

function checkReplacement({ start, end, directive }: Replacement, index: number, length: number): void {
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > length) {
    throw new InputError(
      `replacements[${index}]: ${start} to ${end} is not a range within the text's ${length} code points`,
    );
  }
  if (typeof directive !== 'string') throw new InputError(`replacements[${index}]: the directive must be a string`);
}
