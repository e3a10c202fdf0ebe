import type { Range, Slot } from './piece.js';

/**
 * Where a stretch of a slot's prompt stands in `raw`. Escapes and folded lines lie between the two. The format's writer
 * knows them all, so it is asked to put a letter in the range's place, and what it changes is the range in the file.
 */
export function locate(slot: Slot, range: Range, raw: string): Range {
  const { entry, outer } = slot;
  if (outer?.entry.kind === 'prompt') {
    return locate(outer, locate({ ...slot, outer: undefined }, range, outer.entry.text), raw);
  }
  if (slot.locate) return slot.locate(range);
  const text = entry.kind === 'prompt' ? entry.text : '';
  const insert = [...'QXZ'].find((letter) => letter !== text[range.from] && letter !== text[range.to - 1])!;
  const edit = slot.write?.([{ from: range.from, to: range.to, insert }]);
  if (!edit || 'problem' in edit) return { from: 0, to: raw.trimEnd().length };
  let { from, to } = edit;
  for (let at = 0; from < to && raw[from] === edit.insert[at]; at++) from++;
  for (let at = edit.insert.length - 1; to > from && raw[to - 1] === edit.insert[at]; at--) to--;
  return { from, to };
}
