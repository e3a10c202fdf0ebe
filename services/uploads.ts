import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileSource, type Source } from '../sources/source.js';

export interface Upload {
  save(bytes: Readable): Promise<void>;
  /** What was saved, under the name that tells its format. */
  named(name: string, maxUnpackedBytes: number): Source;
}

/** Keeps an upload in a private temporary file for as long as `use` takes, since a corpus is read more than once. */
export async function withUpload<Result>(use: (upload: Upload) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'sayso-upload-'));
  const path = join(folder, 'corpus');
  try {
    return await use({
      save: (bytes) => pipeline(bytes, createWriteStream(path, { mode: 0o600 })),
      named: (name, maxUnpackedBytes) => ({ ...fileSource(path, name), maxUnpackedBytes }),
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
