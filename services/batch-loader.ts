import { createHash } from 'node:crypto';
import { newDraft } from '../compiler/run/state.js';
import { readCorpus, type Source } from '../sources/index.js';
import type { Caps } from '../schemas/batch.js';
import type { CorpusOptions } from '../schemas/corpus.js';
import type { Options, RunOptions } from '../schemas/options.js';
import { promptProblem } from '../schemas/prompt.js';
import type { StoredBatch } from '../store/batches.js';
import { canonicalJson } from '../store/chain.js';
import type { NewRecord } from '../store/corpora.js';
import type { Store } from '../store/index.js';

export interface BatchRequest {
  corpus?: CorpusOptions | undefined;
  options?: RunOptions | undefined;
  caps?: Caps | undefined;
  economy?: boolean | undefined;
}

/**
 * Prompts in a page. Temporal's cost is per workflow and per activity, so pages are as large as they can be. A page of
 * direct calls moves at its slowest call's pace, and one that waits for people is read again after each decision.
 */
export function pageSizeFor({ provider, gate }: Options, economy: boolean, concurrency: number): number {
  if (provider === 'catalog') return gate === 'ask' ? 256 : BLOCK.records;
  return economy ? 256 : Math.min(128, Math.max(32, 2 ** Math.floor(Math.log2(concurrency / 2))));
}

export const pageSizeOf = ({ plan, setup }: StoredBatch): number =>
  plan.pageSize ?? (setup.options.provider === 'catalog' || plan.economy ? 256 : 32);

const BLOCK = { records: 1024, characters: 2_000_000 };

/** A hash of the sources' names and bytes, and of whatever else makes two batches the same. */
export async function fingerprintOf(sources: Source[], rest: unknown): Promise<string> {
  const hash = createHash('sha256').update(canonicalJson(rest));
  for (const source of sources) {
    const own = createHash('sha256');
    for await (const chunk of source.open()) own.update(chunk);
    hash.update(JSON.stringify([source.name, own.digest('hex')]));
  }
  return hash.digest('hex');
}

/** Every entry of the sources, in order. */
export async function* recordsOf(sources: Source[], options: CorpusOptions): AsyncGenerator<NewRecord> {
  for (const source of sources) {
    for await (const entry of readCorpus(source, options)) {
      const origin = { file: source.name, line: entry.line, place: entry.place };
      const problem = entry.kind === 'bad' ? entry.problem : promptProblem(entry.text)?.message;
      yield entry.kind === 'prompt' && !problem
        ? { origin, text: entry.text }
        : { origin: { ...origin, problem }, text: null };
    }
  }
}

/** Stores a batch's records and runs, a block at a time. Gives the names of the files that they came from. */
export async function loadRecords(
  store: Store,
  batch: StoredBatch,
  records: AsyncIterable<NewRecord>,
): Promise<Set<string>> {
  const paging = {
    pageSize: pageSizeOf(batch),
    draftOf: (prompt: string) => newDraft(prompt, batch.setup.options),
  };
  let [position, characters, block] = [0, 0, [] as NewRecord[]];
  const flush = async (): Promise<void> => {
    if (block.length > 0) await store.corpora.addRecords(batch, position, block, paging);
    [position, characters, block] = [position + block.length, 0, []];
  };
  const files = new Set<string>();
  for await (const record of records) {
    files.add(record.origin.file);
    block.push(record);
    characters += record.text?.length ?? 0;
    if (block.length >= BLOCK.records || characters >= BLOCK.characters) await flush();
  }
  await flush();
  return files;
}
