import { randomBytes } from 'node:crypto';
import type { Run } from '../../schemas/run.js';
import { openSession } from '../session.js';
import { type Environment, localUser } from '../settings.js';
import { atTerminal, hint } from '../terminal.js';

/**
 * Runs a prompt through the workflow on a worker of this process, and hands the run to `deliver` before shutting down.
 * The queue is this command's own, so that its key and config serve no other's prompt.
 */
export async function refineLocally(
  prompt: string,
  environment: Environment,
  interrupted: AbortSignal,
  deliver: (run: Run) => Promise<void>,
): Promise<void> {
  const session = await openSession(environment, { ownQueue: randomBytes(6).toString('hex'), eager: true, warn: hint });
  try {
    const { runs, dispatcher } = session.services;
    const model = environment.setupFor().options.model ? environment.model : null;
    const worker = await session.work({ taskQueue: session.taskQueue, model });
    interrupted.throwIfAborted();

    const id = await runs.submit({ prompt }, { by: localUser() });
    let run = await Promise.race([runs.wait(id, Infinity, interrupted), worker.stopped]);
    if (!run || run.status === 'running') run = await runs.cancel(id, localUser());
    if (run.status === 'awaiting_review' && atTerminal()) {
      await (await import('../review/in-place.js')).askInPlace(session, { runId: id }, interrupted);
      run = await runs.get(id);
    }
    await deliver(run).finally(() => dispatcher.seeOff(id));
  } finally {
    await session.close();
  }
}
