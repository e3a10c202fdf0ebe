import { startOf, type TextSource } from '../encoding/stream.js';
import { type Piece, type Slot, splice } from '../piece.js';

/** Markdown and the like: the whole file is one prompt. */
export async function* readText(source: TextSource): AsyncGenerator<Piece> {
  const text = await startOf(source);
  const write: Slot['write'] = (edits) => ({ from: 0, to: text.length, insert: splice(text, edits) });
  yield { raw: text, slots: [{ entry: { kind: 'prompt', line: 1, place: 'text', text }, write }] };
}
