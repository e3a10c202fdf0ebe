import { resultOf } from '../../compiler/run/result.js';
import { endRun, submittedDraft } from '../../compiler/run/state.js';
import type { AuditEvent, Replay } from '../../schemas/audit.js';
import type { RunOptions } from '../../schemas/options.js';
import { promptProblem } from '../../schemas/prompt.js';
import type { Page, Run } from '../../schemas/run.js';
import { canonicalJson } from '../../store/chain.js';
import type { Runs, StoredRun } from '../../store/runs.js';
import { sha256 } from '../../store/sql.js';
import { type Caller, scopedKeyOf, type ServiceContext } from './context.js';
import { keyReused, notFound, ServiceError } from './errors.js';

export interface RunRequest {
  prompt: string;
  options?: RunOptions | undefined;
}

const POLL_MS = { first: 20, growth: 1.5, longest: 500 };

export class RunService {
  constructor(private readonly context: ServiceContext) {}

  /** Stores the run and starts its workflow. Once this gives the run's id, the run survives any crash. */
  async submit({ prompt, options = {} }: RunRequest, caller: Caller): Promise<string> {
    const { store, dispatcher, taskQueue, setupFor } = this.context;
    const problem = promptProblem(prompt);
    if (problem) throw new ServiceError(problem.code === 'prompt_too_large' ? 413 : 400, problem.code, problem.message);
    const setup = setupFor(options);
    const fingerprint = sha256(canonicalJson({ prompt, options }));
    const run = await store.runs.create({
      draft: submittedDraft({ prompt, options: setup.options, by: caller.by, batchId: null }),
      setup,
      taskQueue,
      submittedBy: caller.by,
      fingerprint,
      idempotencyKey: scopedKeyOf(caller),
    });
    if (run.fingerprint !== fingerprint) throw keyReused();
    if (run.created) await dispatcher.start(run.id, taskQueue, dispatcher.inputFor(setup.options));
    return run.id;
  }

  async get(id: string): Promise<Run> {
    return runOf(await this.stored(id));
  }

  /** The run once it has ended or waits for review, or as it is when the time is up or `signal` fires. */
  async wait(id: string, timeoutMs: number, signal?: AbortSignal): Promise<Run> {
    const { runs } = this.context.store;
    const deadline = Date.now() + timeoutMs;
    let changed = false;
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
    return this.context.store.runs.list(query);
  }

  /** Cancelling twice is harmless; a run that has completed or failed can't be cancelled. */
  async cancel(id: string, by: string): Promise<Run> {
    const { store, dispatcher } = this.context;
    const [run] = await store.runs.change({ ids: [id] }, (locked) =>
      endRun(locked, { type: 'cancelled', data: { by } }),
    );
    if (!run) throw notFound('run', id);
    if (run.state.status !== 'cancelled')
      throw new ServiceError(409, 'already_ended', `the run has ${run.state.status} already`);
    // A batch's page goes on for its other prompts.
    await (run.batchId ? dispatcher.wake(run.workflowId) : dispatcher.cancel(run.workflowId));
    return this.get(id);
  }

  /** The run's events in order, with the fixed instructions that their model calls name. The cursor is a `seq`. */
  async audit(
    id: string,
    { limit = 1000, cursor = '0' } = {},
  ): Promise<Page<AuditEvent> & { instructions: Record<string, string> }> {
    const { store } = this.context;
    if (!/^\d{1,9}$/.test(cursor))
      throw new ServiceError(400, 'invalid_request', 'cursor: not one that this list gave');
    if (!(await store.runs.statusOf(id))) throw notFound('run', id);
    const events = await store.audit.events(id, { afterSeq: Number(cursor), limit: limit + 1 });
    const items = events.slice(0, limit);
    const nextCursor = events.length > limit ? String(items.at(-1)?.seq) : null;
    return { items, nextCursor, instructions: await store.audit.instructions(items) };
  }

  async replay(id: string): Promise<Replay> {
    const { store, dispatcher, replayRun } = this.context;
    const run = await this.stored(id);
    if (run.state.status === 'running')
      throw new ServiceError(409, 'still_running', 'the run is still going; replay it once it stops');
    const trail = await store.audit.trail(id);
    if (!trail) throw notFound('run', id);
    // A decision may land between the two reads; the run is compared with the trail as of the first.
    const events = trail.events.filter(({ seq }) => seq <= run.head.count);
    return replayRun(run, { ...trail, events }, await dispatcher.executionsOf(run.workflowId));
  }

  private async stored(id: string): Promise<StoredRun> {
    const run = await this.context.store.runs.get(id);
    if (!run) throw notFound('run', id);
    return run;
  }
}

function runOf(stored: StoredRun): Run {
  const run: Run = { ...stored.summary(), prompt: stored.text };
  const { status, error } = stored.state;
  if (status === 'completed' || status === 'awaiting_review')
    run.result = { runId: run.id, ...resultOf(stored, run.usage) };
  if (error) run.error = error;
  return run;
}
