import type { CorpusOptions } from '../schemas/corpus.js';
import { openCorpus } from './open.js';
import type { Entry } from './piece.js';
import type { Source } from './source.js';

export { csvRow } from './csv/formula.js';
export { listFolder, writeFolder } from './folder.js';
export { formatOfName } from './formats.js';
export { ANY_PLACE, type Entry } from './piece.js';
export { rewriteCorpus } from './rewrite.js';
export { fileSource, type Source } from './source.js';
export { writeAtomically } from './write-atomically.js';

/**
 * The prompts and bad records of a source, in the file's order. A problem with the whole file throws InputError.
 * A prompt file (Markdown and the like) is the exception, since it may be one of a folder's many: a blank one gives no
 * entry, and one that cannot be decoded gives a bad entry.
 */
export async function* readCorpus(source: Source, options: CorpusOptions = {}): AsyncGenerator<Entry> {
  const opened = await openCorpus(source, options);
  if ('unreadable' in opened) {
    if (opened.unreadable) yield opened.unreadable;
    return;
  }
  for await (const { slots, notes } of opened.pieces) {
    notes?.forEach((note) => source.onNote?.(note));
    for (const { entry } of slots) yield entry;
  }
}

/** Goes up whenever a reader comes to find other prompts in the same file, since a stored batch's file is read again. */
export const READERS = 2;
