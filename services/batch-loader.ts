import { createHash } from 'node:crypto';
import { submittedDraft } from '../compiler/run/state.js';
import { readCorpus, type Source } from '../sources/index.js';
import type { Caps } from '../schemas/batch.js';
import type { CorpusOptions } from '../schemas/corpus.js';
import type { RunOptions } from '../schemas/options.js';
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
 * Prompts in a page. Temporal's cost is per workflow and per activity, so pages are as large as they can be: a page of
 * direct calls moves at its slowest call's pace, and the others are bounded by memory.
 */
export const pageSizeOf = ({ plan, setup }: StoredBatch): number =>
  setup.options.provider === 'catalog' || plan.economy ? 256 : 32;

const BLOCK = { records: 256, characters: 2_000_000 };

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
  const { id: batchId, setup, plan } = batch;
  const paging = {
    pageSize: pageSizeOf(batch),
    draftOf: (prompt: string) => submittedDraft({ prompt, options: setup.options, by: plan.submittedBy, batchId }),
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
