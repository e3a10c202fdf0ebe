import { keptInput } from '../../services/batch-input.js';
import { BatchReader, startedEarlier } from '../../services/batch-reader.js';
import { InputError } from '../../schemas/errors.js';
import { fileSource } from '../../sources/index.js';
import { openStore, type Store } from '../../store/index.js';
import type { StoredBatch } from '../../store/batches.js';
import { openSession } from '../session.js';
import { type Environment, loadEnvironment, localUser, requireKeyFor } from '../settings.js';
import { hint } from '../terminal.js';
import { DecidedOutput } from './decided-output.js';
import { type ResumeFlags, targetOf } from './job.js';
import { carryOn, deliver } from './local.js';
import { report } from './summary.js';

/** Carries on a command's batch under its own options and rules, and writes where that command was to. */
export async function resumeLocally(id: string, flags: ResumeFlags, interrupted: AbortSignal): Promise<boolean> {
  const environment = await loadEnvironment(flags);
  const store = await openStore(environment);
  try {
    const batches = new BatchReader(store);
    const stored = await batches.stored(id);
    const { name, corpus, command, uploaded } = stored.plan;
    if (uploaded) throw new InputError(`${id} was uploaded to a service; resume it with --server URL`);
    if (!command) throw startedEarlier();
    const { status, runs } = await batches.get(id);
    if (status === 'cancelled') throw new InputError(`${id} was cancelled; start it again with sayso batch`);

    const hasWork = status === 'running' || status === 'stopped' || runs.failed > 0;
    const target = await targetOf({ ...command, corpus }, { ...command, force: flags.force }, hasWork);
    const output = new DecidedOutput(environment.home, target);
    await output.requireReplaceable(id);
    if (hasWork) await work(store, stored, environment, flags, interrupted);

    // In place, the file is read as it is now, so that no edit made since is lost.
    const sources =
      target.inPlace || command.isFolder ? [fileSource(command.input, name)] : await keptInput(store, stored);
    return report(await deliver(store, id, { ...command, sources }, target, output, interrupted), target, flags);
  } finally {
    await store.close();
  }
}

async function work(
  store: Store,
  { id, taskQueue, setup: { options } }: StoredBatch,
  environment: Environment,
  { maxCalls, maxCost }: ResumeFlags,
  interrupted: AbortSignal,
): Promise<void> {
  if (options.model) requireKeyFor(options.provider, environment);
  const session = await openSession(environment, { ownQueue: taskQueue.split('-').at(-1), store, warn: hint });
  try {
    await session.services.batches.retry(id, { maxCalls, maxCost }, localUser());
    hint(`Resuming ${id}.`);
    await carryOn(session, id, environment, interrupted);
  } finally {
    await session.close();
  }
}
