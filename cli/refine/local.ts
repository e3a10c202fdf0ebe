import { randomBytes } from 'node:crypto';
import type { Run } from '../../schemas/run.js';
import type { RunRequest } from '../../services/runs.js';
import type { RunningWorker } from '../../workers/worker.js';
import type { Input } from '../input.js';
import { originsOf } from '../review/origins.js';
import { openSession, type Session } from '../session.js';
import { type Environment, localUser } from '../settings.js';
import { atTerminal, hint } from '../terminal.js';
import { textsOf } from './deliver.js';
import { runEach } from './each.js';

/** Gives the run once it has ended or waits for review. It is cancelled if `interrupted` fires first. */
export async function runToEnd(
  { services: { runs } }: Session,
  worker: RunningWorker,
  request: RunRequest,
  interrupted: AbortSignal,
): Promise<Run> {
  const id = await runs.submit(request, { by: localUser() });
  const run = await Promise.race([runs.wait(id, Infinity, interrupted), worker.stopped]);
  return !run || run.status === 'running' ? runs.cancel(id, localUser()) : run;
}

/**
 * Runs the input's prompts through the workflow on a worker of this process, and hands the runs to `deliver` before
 * shutting down. The queue is this command's own, so that its key and config serve no other's prompt.
 */
export async function refineLocally(
  input: Input,
  environment: Environment,
  interrupted: AbortSignal,
  deliver: (runs: Run[]) => Promise<void>,
): Promise<void> {
  const session = await openSession(environment, { ownQueue: randomBytes(6).toString('hex'), eager: true, warn: hint });
  try {
    const { runs, reviews, dispatcher } = session.services;
    const model = environment.setupFor().options.model ? environment.model : null;
    const worker = await session.work({ taskQueue: session.taskQueue, model });
    interrupted.throwIfAborted();

    const ended = await runEach(textsOf(input), interrupted, (prompt) =>
      runToEnd(session, worker, { prompt }, interrupted),
    );
    for (const run of ended.filter(({ status }) => status === 'awaiting_review'))
      await session.store.reviews.setOrigins(await originsOf(run, input, reviews));
    for (const [nth, { id, status }] of ended.entries()) {
      if (status !== 'awaiting_review' || !atTerminal() || interrupted.aborted) continue;
      await (await import('../review/in-place.js')).askInPlace(session, { runId: id }, interrupted);
      ended[nth] = await runs.get(id);
    }
    await deliver(ended).finally(async () => {
      for (const { id } of ended) await dispatcher.seeOff(id);
    });
  } finally {
    await session.close();
  }
}
