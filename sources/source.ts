import { createReadStream, readFileSync, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../schemas/errors.js';
import { explainFileError } from './file-errors.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';

/** Named bytes that can be read from the start any number of times. The name's extension tells the format. */
export interface Source {
  name: string;
  open(): AsyncIterable<Uint8Array>;
  /** Lowers the limit on what an archive unpacks to. */
  maxUnpackedBytes?: number;
  /** Is told what `readCorpus` did not read, and how to have it read. */
  onNote?: (note: string) => void;
  /** Set on source code in a folder, which is passed through whole if it gives no prompt. */
  onPassOver?: (reason: 'noPrompt' | 'unreadable') => void;
}

const ONE_READ_BYTES = 64 * 1024;

export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    // A stream costs ten times as much as one read, which tells in a repository of small files.
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= ONE_READ_BYTES) yield readFileSync(path);
    else yield* createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw explainFileError(error, path, 'read');
  }
}

export function fileSource(path: string, name = path): Source {
  return {
    name,
    async *open() {
      const stats = await stat(path).catch((error: unknown) => {
        throw explainFileError(error, path, 'read');
      });
      if (stats.size > MAX_FILE_BYTES) throw tooLarge(path, MAX_FILE_BYTES);
      if (!stats.isFile() && !stats.isDirectory()) {
        throw new InputError(`cannot read ${path}: a corpus is read more than once; save this stream to a file first`);
      }
      yield* readChunks(path);
    },
  };
}

/** Passes chunks on, and stops as soon as the limit is passed. */
export async function* limited(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  maxBytes: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > maxBytes) throw tooLarge(name, maxBytes);
    yield chunk;
  }
}

export async function readWhole(chunks: AsyncIterable<Uint8Array>, name: string, maxBytes: number): Promise<Buffer> {
  const all: Uint8Array[] = [];
  for await (const chunk of limited(chunks, name, maxBytes)) all.push(chunk);
  return Buffer.concat(all);
}
