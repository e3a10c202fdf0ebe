import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../schemas/errors.js';
import type { Store } from '../store/index.js';
import type { Purged } from '../store/purge.js';
import type { Sweeper } from './sweeper.js';

/** A purge rewrites a SQLite store, so it comes seldom: nothing outstays its time by more than this share. */
const SHARE_OF_RETENTION = 1 / 24;
const PAUSE_MS = { least: 1000, most: 24 * 3_600_000 };

export interface RetentionLog {
  purged(purged: Purged): void;
  warn(message: string): void;
}

/** Purges what ended over `retentionMs` ago, now and then again and again. Any number of processes may do so at once. */
export function startRetention(store: Store, retentionMs: number, log: RetentionLog): Sweeper {
  const stopping = new AbortController();
  const pauseMs = Math.min(Math.max(retentionMs * SHARE_OF_RETENTION, PAUSE_MS.least), PAUSE_MS.most);

  let warnedOf: string | undefined;
  function warnOfRunning(ids: string | undefined): void {
    if (ids && ids !== warnedOf)
      log.warn(`still running, and so kept past the retention: ${ids}; cancel any whose command was killed`);
    warnedOf = ids;
  }

  async function loop(): Promise<void> {
    for (let unfinished = false; !stopping.signal.aborted;) {
      try {
        const beforeMs = Date.now() - retentionMs;
        const { kept, ...due } = await store.purge(beforeMs, { dryRun: true });
        warnOfRunning(kept?.running.ids.join(', '));
        if (Object.values<number | undefined>(due).some(Boolean) || unfinished) log.purged(await store.purge(beforeMs));
        unfinished = false;
      } catch (error) {
        unfinished = true;
        log.warn(`a purge failed, and will be repeated: ${messageOf(error)}`);
      }
      await sleep(pauseMs, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const done = loop();
  return { stop: () => (stopping.abort(), done) };
}
