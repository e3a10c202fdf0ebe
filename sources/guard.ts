import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../schemas/errors.js';
import type { Piece, Slot } from './piece.js';

const isSame = ({ entry }: Slot, again: Slot, text: string | undefined): boolean =>
  entry.place === again.entry.place &&
  (entry.kind === 'bad'
    ? again.entry.kind === 'bad'
    : again.entry.kind === 'prompt' && again.entry.text === (text ?? entry.text));

/**
 * Parses a piece's new text, and says why it must not be written unless it has the structure that it had, and the same
 * prompts with only the `edited` ones changed, each to its intended text.
 */
export function damageTo(piece: Piece, raw: string, edited: Map<Slot, string>): string | undefined {
  if (!piece.reread) return undefined;
  try {
    const { slots, structure } = piece.reread(raw);
    if (!isDeepStrictEqual(structure?.(), piece.structure?.())) {
      return 'parsed again, the file would have another structure';
    }
    if (slots.length !== piece.slots.length) return 'parsed again, the file would have another number of prompts';
    const other = piece.slots.find((slot, index) => !isSame(slot, slots[index]!, edited.get(slot)));
    return other && `parsed again, the prompt on line ${other.entry.line} would not read as intended`;
  } catch (error) {
    if (error instanceof InputError) return `the file would no longer parse (${error.message})`;
    throw error;
  }
}
