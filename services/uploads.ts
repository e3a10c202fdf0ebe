import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Source } from '../sources/source.js';

const CHUNK_BYTES = 64 * 1024;

export interface Upload {
  save(bytes: Readable): Promise<void>;
  /** What was saved, under the name that tells its format. */
  named(name: string, maxUnpackedBytes: number): Source;
}

/**
 * Keeps an upload in a temporary file for as long as `use` takes, since a corpus is read more than once. The file has
 * no name, so not even a `kill -9` leaves its text behind.
 */
export async function withUpload<Result>(use: (upload: Upload) => Promise<Result>): Promise<Result> {
  const path = join(tmpdir(), `sayso-upload-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  try {
    await rm(path);
    return await use({
      save: (bytes) => writeFile(file, bytes),
      named: (name, maxUnpackedBytes) => ({ name, open: () => chunksIn(file), maxUnpackedBytes }),
    });
  } finally {
    await file.close();
  }
}

/** A read stream would close the file when its reader stops early. */
async function* chunksIn(file: FileHandle): AsyncGenerator<Uint8Array> {
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(CHUNK_BYTES), position });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
