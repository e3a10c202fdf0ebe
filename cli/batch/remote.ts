import { openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import type { Client } from '../../api/client.js';
import { writeAtomically } from '../../sources/index.js';
import type { Origin } from '../../schemas/batch.js';
import { InputError } from '../../schemas/errors.js';
import { remoteClient, requestOptionsOf } from '../remote.js';
import { walkQueue } from '../review/walk.js';
import type { Environment } from '../settings.js';
import { atTerminal, hint, print, printJson } from '../terminal.js';
import { DecidedOutput } from './decided-output.js';
import type { Job, BatchTarget, ResumeFlags } from './job.js';
import { nextSteps } from './next-steps.js';
import { follow } from './progress.js';
import { type BatchOutcome, hasOutput, isAtRest, summaryOf, waitingIn } from './summary.js';

/** Uploads the file and downloads the result. Ctrl-C cancels the batch; the service keeps the replies that it has. */
export async function batchRemotely(
  server: string,
  job: Job,
  target: BatchTarget,
  environment: Environment,
  interrupted: AbortSignal,
): Promise<BatchOutcome> {
  if (job.isFolder) throw new InputError(`${job.input}: --server takes one file; leave it out to refine a folder`);
  const output = new DecidedOutput(environment.home, target);
  await output.requireReplaceable();
  const client = remoteClient(server);
  const { batches } = client;
  const { input, corpus, caps, economy } = job;
  const upload = {
    file: await openAsBlob(input),
    name: basename(input),
    options: requestOptionsOf(environment),
    economy,
  };
  const { id } = await batches.submit({ ...upload, ...corpus, ...caps });
  hint(`Started ${id}.`);

  let batch = await follow(() => batches.get(id), interrupted);
  if (batch.status === 'awaiting_review' && atTerminal()) {
    await walkQueue(client, { batchId: id }, interrupted);
    batch = await follow(() => batches.get(id), interrupted);
  }
  if (batch.status === 'running') return { batch: await batches.cancel(id), waiting: 0, written: false, problems: [] };

  const written = hasOutput(batch, target);
  const write = async (): Promise<void> => writeAtomically(target.output, (await batches.output(id)).bytes);
  if (written) await output.replace(id, client.reviews, write);
  await output.writeReport((format) => batches.report(id, format));
  return {
    batch,
    waiting: await waitingIn(batch, client.reviews),
    written,
    problems: await problemsOf(client, id, input),
  };
}

/** Ctrl-C only stops following it. False if anything went wrong. */
export async function resumeRemotely(
  server: string,
  id: string,
  { maxCalls, maxCost, json }: ResumeFlags,
  interrupted: AbortSignal,
): Promise<boolean> {
  const { batches, reviews } = remoteClient(server);
  await batches.retry(id, { maxCalls, maxCost });
  hint(`Resuming ${id}.`);
  const batch = await follow(() => batches.get(id), interrupted);
  const waiting = await waitingIn(batch, reviews);
  if (json) printJson(batch);
  else print(summaryOf(batch, waiting).join('\n'));
  nextSteps({ batch, waiting, written: false }, server).forEach(hint);
  return isAtRest(batch) && batch.runs.failed === 0;
}

async function problemsOf({ batches }: Client, id: string, file: string): Promise<Origin[]> {
  const problems = new Map<string, Origin>();
  for await (const text of createInterface({ input: Readable.from(await batches.report(id)) })) {
    const { line, place, status, reason } = JSON.parse(text) as Origin & { status: string; reason: string };
    if (['bad_record', 'failed', 'unwritable'].includes(status))
      problems.set(`${line} ${place}`, { file, line, place, problem: reason });
  }
  return [...problems.values()];
}
