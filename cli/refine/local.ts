import { randomBytes } from 'node:crypto';
import type { Run } from '../../schemas/run.js';
import { openSession } from '../session.js';
import { type Environment, localUser } from '../settings.js';
import { hint } from '../terminal.js';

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
    const { services, taskQueue } = session;
    const usesModel = environment.setupFor().options.provider !== 'catalog';
    const worker = await session.work({ taskQueue, model: usesModel ? environment.model : null });
    interrupted.throwIfAborted();

    const id = await services.runs.submit({ prompt }, { by: localUser() });
    let run = await Promise.race([services.runs.wait(id, Infinity, interrupted), worker.stopped]);
    if (!run || run.status === 'running') run = await services.runs.cancel(id, localUser());
    await deliver(run);

    await services.dispatcher.seeOff(id);
  } finally {
    await session.close();
  }
}
