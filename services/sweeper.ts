import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { messageOf } from '../schemas/errors.js';
import type { Store } from '../store/index.js';
import type { Dispatcher } from './dispatcher.js';

const PAUSE_MS = 1000;
const PER_SWEEP = 50;
const LEASE_MS = 15_000;
const AT_ONCE = 4;

export interface Sweeper {
  stop(): Promise<void>;
}

/** Keeps reconciling the workflows that are due, and running `alsoSweep`. Any number of processes may do so at once. */
export function startSweeper(
  store: Store,
  dispatcher: Dispatcher,
  alsoSweep: () => Promise<void>,
  warn: (message: string) => void,
): Sweeper {
  const stopping = new AbortController();
  const limit = pLimit(AT_ONCE);

  /** True if more may be due. */
  async function sweep(): Promise<boolean> {
    await alsoSweep();
    const ids = await store.workflows.claimDue(PER_SWEEP, LEASE_MS);
    let failure: unknown;
    await limit.map(ids, async (id) => {
      // While Temporal is down, one timeout a sweep says as much as fifty.
      if (!stopping.signal.aborted && !failure)
        await dispatcher.reconcile(id).catch((error: unknown) => (failure = error));
    });
    if (failure) warn(`a sweep failed, and will be repeated: ${messageOf(failure)}`);
    return !failure && ids.length === PER_SWEEP;
  }

  async function loop(): Promise<void> {
    for (let more = false; ;) {
      if (!more) await sleep(PAUSE_MS, undefined, { signal: stopping.signal }).catch(() => undefined);
      if (stopping.signal.aborted) return;
      more = await sweep().catch((error: unknown) => {
        warn(`a sweep failed, and will be repeated: ${messageOf(error)}`);
        return false;
      });
    }
  }

  const done = loop();
  return { stop: () => (stopping.abort(), done) };
}
