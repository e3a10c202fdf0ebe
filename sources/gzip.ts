import { pipeline, type Transform } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '../schemas/errors.js';
import { codeOf } from './file-errors.js';
import { MAX_FILE_BYTES, unpacksTooLarge } from './limits.js';
import type { Source } from './source.js';

/** A failure of either end comes out of the stream that this gives. */
const through = (chunks: AsyncIterable<Uint8Array>, stream: Transform): AsyncIterable<Buffer> =>
  pipeline(chunks, stream, () => undefined);

export const unpack = (source: Source): Source => ({
  ...source,
  async *open() {
    const { name, maxUnpackedBytes = MAX_FILE_BYTES } = source;
    let size = 0;
    try {
      for await (const chunk of through(source.open(), createGunzip({ chunkSize: 64 * 1024 }))) {
        if ((size += chunk.length) > maxUnpackedBytes) throw unpacksTooLarge(name, maxUnpackedBytes);
        yield chunk;
      }
    } catch (cause) {
      if (!String(codeOf(cause)).startsWith('Z_')) throw cause;
      throw new InputError(`${name}: not gzip, or damaged or cut short; check it with gzip -t`, { cause });
    }
  },
});

export const pack = (
  _source: Source,
  _options: unknown,
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> => through(chunks, createGzip());
