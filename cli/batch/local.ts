import { resolve } from 'node:path';
import pLimit from 'p-limit';
import { fingerprintOf } from '../../services/batch-loader.js';
import { BatchReader } from '../../services/batch-reader.js';
import { BatchResults } from '../../services/batch-results.js';
import { ReviewReader } from '../../services/reviews.js';
import { type Source, writeAtomically, writeFolder } from '../../sources/index.js';
import type { Origin } from '../../schemas/batch.js';
import type { Store } from '../../store/index.js';
import { askInPlace } from '../review/in-place.js';
import { awaitWorkflow } from '../await-workflow.js';
import { openSession, type Session } from '../session.js';
import { type Environment, localUser } from '../settings.js';
import { atTerminal, hint } from '../terminal.js';
import { DecidedOutput } from './decided-output.js';
import type { Job, BatchTarget } from './job.js';
import { follow } from './progress.js';
import { hasOutput, type BatchOutcome, waitingIn } from './summary.js';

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
    const { services, store } = session;
    const sources = job.sources.map((source) => abortable(source, interrupted));
    const output = new DecidedOutput(environment.home, target);
    await output.requireReplaceable((await services.batches.resumable(fingerprint))?.id);
    const command = {
      input: resolve(input),
      isFolder: job.isFolder,
      output: resolve(target.output),
      report: target.report ? resolve(target.report.path) : undefined,
    };
    // The caps are in the store before a worker can make a call.
    const { id, resumed } = await services.batches.createOrResume(
      { ...job, sources, name: input, fingerprint, command },
      { by: localUser() },
    );
    hint(`${resumed ? 'Resuming' : 'Started'} ${id}.`);
    await carryOn(session, id, environment, interrupted);
    return await deliver(store, id, job, target, output, interrupted);
  } finally {
    await session.close();
  }
}

/** Works on a batch of the session's queue until it stops running. */
export async function carryOn(
  session: Session,
  id: string,
  environment: Environment,
  interrupted: AbortSignal,
): Promise<void> {
  const { services, store, taskQueue } = session;
  const { options } = await services.batches.get(id);
  const worker = await session.work({ taskQueue, model: options.model ? environment.model : null, graceMs: GRACE_MS });
  if (options.gate === 'ask') await session.work({ taskQueue: services.dispatcher.sharedQueue, model: null });

  const died = new AbortController();
  worker.stopped.catch((error: unknown) => died.abort(error));
  await runToRest(session, id, AbortSignal.any([interrupted, died.signal]));
  if (interrupted.aborted)
    await store.budgets.stop(id, { code: 'interrupted', message: 'the command was interrupted' });
  if (interrupted.aborted || died.signal.aborted) await worker.stop();
}

async function runToRest(session: Session, id: string, signal: AbortSignal): Promise<void> {
  const { services, store } = session;
  const batch = await follow(() => services.batches.get(id), signal);
  if (signal.aborted) return;
  await awaitWorkflow(session, id, signal);
  await pLimit(SEEN_OFF_AT_ONCE).map(await store.workflows.outstanding(id), async (page) => {
    if (!signal.aborted) await services.dispatcher.seeOff(page);
  });
  if (batch.status === 'awaiting_review' && atTerminal()) await askInPlace(session, { batchId: id }, signal);
}

/** Writes the output and the report as the batch stands, unless the command was interrupted. */
export async function deliver(
  store: Store,
  id: string,
  job: Pick<Job, 'input' | 'isFolder' | 'sources'>,
  target: BatchTarget,
  output: DecidedOutput,
  interrupted: AbortSignal,
): Promise<BatchOutcome> {
  const [batches, reviews] = [new BatchReader(store), new ReviewReader(store)];
  const batch = await batches.get(id);
  const waiting = await waitingIn(batch, reviews);
  if (interrupted.aborted) return { batch, waiting, written: false, problems: [] };
  const results = new BatchResults(store, await batches.stored(id));
  const isFinal = batch.status === 'completed' && batch.runs.failed === 0;
  const written = hasOutput(batch, target);
  const write = (): Promise<void> =>
    job.isFolder
      ? writeFolder(job.input, target.output, (source) => results.rewrite(source))
      : writeAtomically(target.output, results.rewrite(job.sources[0]!));
  const decisions = written ? await output.replace(batch.id, reviews, write) : 0;
  await output.writeReport((format) => results.report(format));

  const problems: Origin[] = [];
  if (batch.badRecords + batch.runs.failed > 0) for await (const problem of results.problems()) problems.push(problem);
  // A batch in which people decided stays the command's answer, so that running it again writes their decisions again.
  if (isFinal && decisions === 0) await store.batches.forgetFingerprint(batch.id);
  return { batch, waiting, written, problems: [...problems, ...results.unwritable.values()] };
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
