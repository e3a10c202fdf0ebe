import type { Range, Slot } from './piece.js';

/**
 * Escapes and folded lines lie between a prompt and its source. The format's writer knows them all, so it is asked to
 * put a letter in the range's place, and what it changes is the range in the file.
 */
export function locate(range: Range, text: string, write: Slot['write'], raw: string): Range {
  const insert = [...'QXZ'].find((letter) => letter !== text[range.from] && letter !== text[range.to - 1])!;
  const edit = write?.([{ from: range.from, to: range.to, insert }]);
  if (!edit || 'problem' in edit) return { from: 0, to: raw.trimEnd().length };
  let { from, to } = edit;
  for (let at = 0; from < to && raw[from] === edit.insert[at]; at++) from++;
  for (let at = edit.insert.length - 1; to > from && raw[to - 1] === edit.insert[at]; at--) to--;
  return { from, to };
}
