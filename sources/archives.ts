import type { CorpusOptions } from '../schemas/corpus.js';
import { formatOfName, refuseUnreadable } from './formats.js';
import type { ReadOptions } from './piece.js';
import type { Source } from './source.js';

/** A file whose text has to be taken out to be read, and put back to be written. */
export interface Archive {
  unpack(source: Source, options: CorpusOptions): Source;
  /** The source's bytes with `chunks` in place of what `unpack` gave. */
  pack(source: Source, options: CorpusOptions, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
}

/** The ending that says how a file is packed, if it is. */
export function packingOf(name: string, { format }: CorpusOptions = {}): '.gz' | '.xlsx' | undefined {
  if ((format ?? formatOfName(name)) === 'xlsx') return '.xlsx';
  return /\.gz$/i.test(name) ? '.gz' : undefined;
}

const PLAIN: Archive = { unpack: (source) => source, pack: (_source, _options, chunks) => chunks };

export async function archiveOf(name: string, options: ReadOptions): Promise<Archive> {
  if (options.verbatim) return PLAIN;
  if (!options.format) refuseUnreadable(name);
  const packing = packingOf(name, options);
  if (!packing) return PLAIN;
  return packing === '.gz' ? import('./gzip.js') : import('./xlsx/archive.js');
}
