import { compute } from '../pool/index.js';
import type { AuditPage } from '../schemas/http.js';
import type { Page, Run } from '../schemas/run.js';
import { instructionKeysIn } from '../store/audit.js';
import type { Store } from '../store/index.js';
import type { Runs } from '../store/runs.js';
import type { StoredRun } from '../store/stored-run.js';
import { notFound, ServiceError } from './errors.js';
import { isWellFormed } from './examine.js';
import { inspect } from './integrity.js';

const POLL_MS = { first: 20, growth: 1.5, longest: 500 };

/** What can be known of runs from the store alone, with no Temporal server. */
export class RunReader {
  constructor(private readonly store: Store) {}

  async get(id: string): Promise<Run> {
    return runOf(await this.stored(id));
  }

  /** The run, with what has been altered in it. One that is running has no result, and is polled, so it is not checked. */
  async checked(run: Run): Promise<Run> {
    if (run.status === 'running') return run;
    const { differences } = await inspect(this.store, run.id);
    return differences.length > 0 ? { ...run, altered: differences } : run;
  }

  /** The run once it has ended or waits for review, or as it is when the time is up or `signal` fires. */
  async wait(id: string, timeoutMs: number, signal?: AbortSignal): Promise<Run> {
    const { runs } = this.store;
    const deadline = Date.now() + timeoutMs;
    let changed: boolean;
    let wake = (): void => {};
    const onChange = (): void => ((changed = true), wake());
    runs.changes.on(id, onChange);
    signal?.addEventListener('abort', onChange);
    try {
      for (let pauseMs = POLL_MS.first; ; pauseMs = Math.min(pauseMs * POLL_MS.growth, POLL_MS.longest)) {
        changed = false;
        if ((await runs.statusOf(id)) !== 'running' || signal?.aborted || Date.now() >= deadline)
          return await this.get(id);
        if (changed) continue;
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, Math.min(pauseMs, deadline - Date.now()));
          wake = () => (clearTimeout(timer), resolve());
        });
      }
    } finally {
      runs.changes.off(id, onChange);
      signal?.removeEventListener('abort', onChange);
    }
  }

  list(query: Parameters<Runs['list']>[0]): Promise<Page<Run>> {
    return this.store.runs.list(query);
  }

  /**
   * The run's events in order, with the fixed instructions that their model calls name. The cursor is a `seq`. The
   * first page says whether the whole trail, and all that is stored about the run, is as it was written.
   */
  async audit(id: string, { limit = 1000, cursor = '0' } = {}): Promise<AuditPage> {
    const { store } = this;
    if (!/^\d{1,9}$/.test(cursor))
      throw new ServiceError(400, 'invalid_request', 'cursor: not one that this list gave');
    if (!(await store.runs.statusOf(id))) throw notFound('run', id);
    const found = Number(cursor) === 0 ? await inspect(store, id) : null;
    const events = await store.audit.events(id, { afterSeq: Number(cursor), limit: limit + 1 });
    const items = events.slice(0, limit).filter(isWellFormed);
    const nextCursor = events.length > limit ? String(events[limit - 1]?.seq) : null;
    const verdict = found && { intact: found.differences.length === 0, differences: found.differences };
    return { ...verdict, items, nextCursor, instructions: await store.audit.instructions(instructionKeysIn(items)) };
  }

  protected async stored(id: string): Promise<StoredRun> {
    const run = await this.store.runs.get(id);
    if (!run) throw notFound('run', id);
    return run;
  }
}

async function runOf(stored: StoredRun): Promise<Run> {
  const run: Run = { ...stored.summary(), prompt: stored.text };
  const { text, options, state } = stored;
  const { status, error } = state;
  if (status === 'completed' || status === 'awaiting_review') {
    const result = await compute(text.length, {
      name: 'result',
      args: [{ text, options, state, fresh: [] }, run.usage],
    });
    run.result = { runId: run.id, ...result };
  }
  if (error) run.error = error;
  return run;
}
