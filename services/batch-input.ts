// A batch's input as the store keeps it, so that any process can give the output.
import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import type { Source } from '../sources/index.js';
import type { StoredBatch } from '../store/batches.js';
import type { Store } from '../store/index.js';

const CHUNK_BYTES = 1024 * 1024;
const [compress, expand] = [promisify(deflate), promisify(inflate)];

async function* blocksOf(source: Source): AsyncGenerator<Buffer> {
  let [size, parts] = [0, [] as Uint8Array[]];
  for await (const part of source.open()) {
    parts.push(part);
    if ((size += part.length) < CHUNK_BYTES) continue;
    yield Buffer.concat(parts);
    [size, parts] = [0, []];
  }
  if (size > 0) yield Buffer.concat(parts);
}

/** An upload's chunks are its bytes. Each of a command's is its file's name as a line of JSON, and then deflated bytes. */
export async function keepInput(store: Store, { id, plan }: StoredBatch, sources: Source[]): Promise<void> {
  let position = 0;
  for (const source of sources) {
    const label = Buffer.from(`${JSON.stringify(source.name)}\n`);
    for await (const block of blocksOf(source)) {
      const bytes = plan.uploaded ? block : Buffer.concat([label, await compress(block, { level: 3 })]);
      await store.corpora.addChunk(id, position++, bytes);
    }
  }
}

/** In the order in which they were read. None for a command's batch from before inputs were kept. */
export async function keptInput(store: Store, { id, plan }: StoredBatch): Promise<Source[]> {
  if (plan.uploaded) return [{ name: plan.name, open: () => store.corpora.chunks(id) }];
  const stretches = new Map<string, { from: number; to: number }>();
  let position = 0;
  for await (const chunk of store.corpora.chunks(id)) {
    const name = JSON.parse(Buffer.from(chunk.subarray(0, chunk.indexOf(0x0a))).toString()) as string;
    stretches.set(name, { from: stretches.get(name)?.from ?? position, to: ++position });
  }
  return [...stretches].map(([name, { from, to }]) => ({
    name,
    async *open() {
      for await (const chunk of store.corpora.chunks(id, from, to))
        yield await expand(chunk.subarray(chunk.indexOf(0x0a) + 1));
    },
  }));
}
