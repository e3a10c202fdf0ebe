import { once } from 'node:events';
import { resolve } from 'node:path';
import pLimit from 'p-limit';
import { fingerprintOf } from '../../services/batch-loader.js';
import { type Source, writeAtomically, writeFolder } from '../../sources/index.js';
import type { Batch, Origin } from '../../schemas/batch.js';
import { askInPlace } from '../review/in-place.js';
import { openSession, type Session } from '../session.js';
import { type Environment, localUser } from '../settings.js';
import { atTerminal, hint } from '../terminal.js';
import { DecidedOutput } from './decided-output.js';
import type { Job, BatchTarget } from './job.js';
import { follow } from './progress.js';
import { hasOutput, type BatchOutcome } from './summary.js';

/** After Ctrl-C, calls in flight get this long to land, so that they need not be paid for again. */
const GRACE_MS = 5000;
const SEEN_OFF_AT_ONCE = 8;

/**
 * Runs a batch on a worker of this process. Its queue is named after the job, so the same command finds the batch
 * again, and no other command ever works on it.
 */
export async function batchLocally(
  job: Job,
  target: BatchTarget,
  environment: Environment,
  interrupted: AbortSignal,
): Promise<BatchOutcome> {
  const { input, corpus, economy } = job;
  const { price, ...setup } = environment.setupFor({}, { gate: 'skip' });
  const fingerprint = await fingerprintOf(job.sources, { corpus, economy, setup, output: resolve(target.output) });
  const session = await openSession(environment, { ownQueue: fingerprint.slice(0, 16), warn: hint });
  try {
    const { services, store, taskQueue } = session;
    const sources = job.sources.map((source) => abortable(source, interrupted));
    const output = new DecidedOutput(environment.home, target);
    await output.requireReplaceable((await services.batches.resumable(fingerprint))?.id);
    // The caps are in the store before a worker can make a call.
    const { id, resumed } = await services.batches.createOrResume(
      { ...job, sources, name: input, fingerprint },
      { by: localUser() },
    );
    hint(`${resumed ? 'Resuming' : 'Started'} ${id}.`);
    const worker = await session.work({
      taskQueue,
      model: setup.options.model ? environment.model : null,
      graceMs: GRACE_MS,
    });
    if (setup.options.gate === 'ask') await session.work({ taskQueue: services.dispatcher.sharedQueue, model: null });

    const died = new AbortController();
    worker.stopped.catch((error: unknown) => died.abort(error));
    await runToRest(session, id, AbortSignal.any([interrupted, died.signal]));
    if (interrupted.aborted)
      await store.budgets.stop(id, { code: 'interrupted', message: 'the command was interrupted' });
    if (interrupted.aborted || died.signal.aborted) await worker.stop();

    const batch = await services.batches.get(id);
    return interrupted.aborted
      ? { batch, written: false, problems: [] }
      : await deliver(session, batch, job, target, output);
  } finally {
    await session.close();
  }
}

async function runToRest(session: Session, id: string, signal: AbortSignal): Promise<void> {
  const { services, store, client } = session;
  const batch = await follow(() => services.batches.get(id), signal);
  if (signal.aborted) return;
  // A stopped batch may still have calls in flight, and they are paid for.
  await Promise.race([
    client.workflow
      .getHandle(id)
      .result()
      .catch(() => undefined),
    once(signal, 'abort'),
  ]);
  await pLimit(SEEN_OFF_AT_ONCE).map(await store.workflows.outstanding(id), async (page) => {
    if (!signal.aborted) await services.dispatcher.seeOff(page);
  });
  if (batch.status === 'awaiting_review' && atTerminal()) await askInPlace(session, { batchId: id }, signal);
}

async function deliver(
  { services, store }: Session,
  batch: Batch,
  job: Job,
  target: BatchTarget,
  output: DecidedOutput,
): Promise<BatchOutcome> {
  const results = await services.batches.results(batch.id);
  const isFinal = batch.status === 'completed' && batch.runs.failed === 0;
  const written = hasOutput(batch, target);
  const write = (): Promise<void> =>
    job.isFolder
      ? writeFolder(job.input, target.output, (source) => results.rewrite(source))
      : writeAtomically(target.output, results.rewrite(job.sources[0]!));
  const decisions = written ? await output.replace(batch.id, services.reviews, write) : 0;
  if (target.report) await writeAtomically(target.report.path, results.report(target.report.format));

  const problems: Origin[] = [];
  if (batch.badRecords + batch.runs.failed > 0) for await (const problem of results.problems()) problems.push(problem);
  // A batch in which people decided stays the command's answer, so that running it again writes their decisions again.
  if (isFinal && decisions === 0) await store.batches.forgetFingerprint(batch.id);
  return { batch, written, problems: [...problems, ...results.unwritable.values()] };
}

const abortable = (source: Source, signal: AbortSignal): Source => ({
  ...source,
  async *open() {
    for await (const chunk of source.open()) {
      signal.throwIfAborted();
      yield chunk;
    }
  },
});
