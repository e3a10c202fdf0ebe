import { startOf } from './encoding/stream.js';
import type { PieceReader, Reading, ReadOptions } from './piece.js';

/** The reader for a format that is parsed whole. `read` is called again on the new text, before that is written. */
export const wholeFile = (read: (text: string, options: ReadOptions, name: string) => Reading): PieceReader =>
  async function* (source, options) {
    const raw = await startOf(source);
    const reread = (text: string): Reading => read(text, options, source.name);
    yield { raw, ...reread(raw), reread };
  };
