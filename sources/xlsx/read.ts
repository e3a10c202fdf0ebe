import { startOf } from '../encoding/stream.js';
import { type PieceReader, type Reading, type Slot, splice } from '../piece.js';
import { withChatOpened } from '../records/inner-chat.js';

const MAX_CELL_LENGTH = 32_767;

/** Reads what `archive.ts` makes of a workbook. */
export const readWorkbook: PieceReader = async function* (source, options) {
  const [head, ...rows] = (await startOf(source)).split(/(?<=\n)/);
  const { place, notes } = JSON.parse(head!) as { place: string; notes: string[] };
  yield { raw: head!, slots: [], notes };
  for (const [index, raw] of rows.entries()) {
    const reread = (row: string): Reading => {
      const text = row.trim() && (JSON.parse(row) as string);
      const write: Slot['write'] = (edits) => {
        const next = splice(text, edits);
        if (next.length > MAX_CELL_LENGTH) return { problem: 'the cell would be longer than Excel allows' };
        return { from: 0, to: row.length - 1, insert: JSON.stringify(next) };
      };
      return { slots: withChatOpened({ entry: { kind: 'prompt', line: index + 2, place, text }, write }, options) };
    };
    yield { raw, ...reread(raw), reread };
  }
};
