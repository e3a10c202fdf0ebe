import { createReadStream } from 'node:fs';
import { InputError } from '../schemas/errors.js';
import { describeSize, explainFileError } from './file-errors.js';

/** Named bytes that can be read from the start any number of times. The name's extension tells the format. */
export interface Source {
  name: string;
  /** The length in bytes, where it is known, so that an oversized source is refused before it is read. */
  size?: () => Promise<number>;
  open(): AsyncIterable<Uint8Array>;
}

export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw explainFileError(error, path, 'read');
  }
}

export const tooLarge = (name: string, maxBytes: number): InputError =>
  new InputError(`${name}: larger than the limit of ${describeSize(maxBytes)}; split it into smaller files`);

/** Stops reading as soon as the limit is passed. */
export async function readWhole(source: Source, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    if ((size += chunk.length) > maxBytes) throw tooLarge(source.name, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
