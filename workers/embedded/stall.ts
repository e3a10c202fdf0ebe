import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long a download's folder may stay as it is: before its first bytes come, and afterwards. */
export interface Patience {
  firstMs: number;
  laterMs: number;
}

const LOOK_MS = 250;
/** Lock files and the like, which are written with no network. */
const OWN_BYTES = 4096;

/** Files come and go meanwhile. */
async function bytesIn(folder: string): Promise<number> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  const stats = await Promise.all(names.map((name) => lstat(join(folder, name)).catch(() => undefined)));
  return stats.reduce((sum, one) => sum + (one?.isFile() ? one.size : 0), 0);
}

/** Runs a download that fills `folder`, and aborts its signal when that stands still. */
export async function unlessStalled<Result>(
  folder: string,
  { firstMs, laterMs }: Patience,
  download: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const [over, stalled] = [new AbortController(), new AbortController()];
  async function watch(): Promise<void> {
    let [last, stillMs, hasBegun] = [0, 0, false];
    while (stillMs < (hasBegun ? laterMs : firstMs)) {
      await sleep(LOOK_MS, undefined, { signal: over.signal });
      const bytes = await bytesIn(folder);
      hasBegun ||= bytes > OWN_BYTES;
      [last, stillMs] = [bytes, bytes === last ? stillMs + LOOK_MS : 0];
    }
    stalled.abort(new Error(hasBegun ? 'it has stalled' : 'it does not answer'));
  }
  watch().catch(() => undefined);
  return download(stalled.signal).finally(() => over.abort());
}
