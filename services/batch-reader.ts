import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import type { Batch } from '../schemas/batch.js';
import type { ReportFormat } from '../schemas/http.js';
import type { Page } from '../schemas/run.js';
import type { Source } from '../sources/index.js';
import type { Batches, StoredBatch } from '../store/batches.js';
import type { Store } from '../store/index.js';
import { keptInput } from './batch-input.js';
import { BatchResults } from './batch-results.js';
import { notFound, ServiceError } from './errors.js';

/** What can be known of batches from the store alone, with no Temporal server. */
export class BatchReader {
  constructor(private readonly store: Store) {}

  async get(id: string): Promise<Batch> {
    const batch = await this.store.batches.get(id);
    if (!batch) throw notFound('batch', id);
    return batch;
  }

  list(query: Parameters<Batches['list']>[0]): Promise<Page<Batch>> {
    return this.store.batches.list(query);
  }

  /** The corpus with the directives that stand so far. For a folder, a ZIP archive of the files that hold prompts. */
  async output(id: string): Promise<{ name: string; bytes: AsyncIterable<Uint8Array> }> {
    const batch = await this.settled(id);
    const { name, command } = batch.plan;
    const sources = await keptInput(this.store, batch);
    if (!sources[0]) throw startedEarlier();
    const results = new BatchResults(this.store, batch);
    if (!command?.isFolder) return { name: command ? basename(name) : name, bytes: results.rewrite(sources[0]) };
    return { name: `${basename(command.input)}.zip`, bytes: zipped(sources, results) };
  }

  async report(id: string, format: ReportFormat): Promise<AsyncIterable<Uint8Array>> {
    const batch = await this.settled(id);
    const results = new BatchResults(this.store, batch);
    for (const source of await keptInput(this.store, batch))
      await finished(Readable.from(results.rewrite(source)).resume());
    return results.report(format);
  }

  async stored(id: string): Promise<StoredBatch> {
    const batch = await this.store.batches.find('id', id);
    if (!batch) throw notFound('batch', id);
    return batch;
  }

  private async settled(id: string): Promise<StoredBatch> {
    if ((await this.get(id)).status === 'running')
      throw new ServiceError(409, 'still_running', 'the batch is still running');
    return this.stored(id);
  }
}

export const startedEarlier = (): ServiceError =>
  new ServiceError(
    409,
    'command_batch',
    'an earlier sayso started this batch and kept no input; run that sayso batch command again',
  );

async function* zipped(sources: Source[], results: BatchResults): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate');
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const source of sources) {
    const entry = new ZipDeflate(source.name);
    zip.add(entry);
    entry.push(await buffer(results.rewrite(source)), true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}
