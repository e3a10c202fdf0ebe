// `sayso batches`: a batch by its id, from any folder.
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../schemas/errors.js';
import { packingOf } from '../../sources/archives.js';
import { checkWritable, statIfPresent, writeAtomically } from '../../sources/write-atomically.js';
import type { Backend } from '../backend.js';
import type { PagingFlags } from '../flags.js';
import { fullId } from '../ids.js';
import { interruptible } from '../interrupt.js';
import { shortTime } from '../listing.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import { reportRefused, requireUndecided } from '../report-file.js';
import { loadEnvironment } from '../settings.js';
import { hint, oneLine, print, printJson } from '../terminal.js';
import { DecidedOutput } from './decided-output.js';
import { checkBatchReport, reportFileOf, type ResumeFlags } from './job.js';
import { printBatches } from './list.js';
import { nextSteps } from './next-steps.js';
import { summaryOf, waitingIn } from './summary.js';

export type OutputFlags = BackendFlags & { output?: string; report?: string; force?: boolean };

export const listBatches = (flags: BackendFlags & PagingFlags): Promise<void> =>
  withBackend(flags, async ({ batches }) =>
    printBatches(await batches.list({ limit: flags.limit, cursor: flags.cursor }), flags.json),
  );

export const showBatch = (id: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const batch = await backend.batches.get(await fullId(backend, id, 'batch'));
    if (flags.json) return printJson(batch);
    const { name, submittedBy, createdAt, options } = batch;
    const waiting = await waitingIn(batch, backend.reviews);
    const [headline, ...rest] = summaryOf(batch, waiting);
    const about = `${name}, by ${submittedBy} at ${shortTime(createdAt)} UTC, with ${options.model ?? options.provider}.`;
    print([headline, oneLine(about), ...rest].join('\n'));
    nextSteps({ batch, waiting, written: false }, flags.server).forEach(hint);
  });

const containerOf = (name: string): string | undefined => (/\.zip$/i.test(name) ? '.zip' : packingOf(name));

/** Of an upload only the name is known, so any file of that name may be the input. */
async function requireApartFromInput(report: string, id: string, { batches }: Backend): Promise<void> {
  const command = (await batches.stored?.(id))?.plan.command;
  if (command) return checkBatchReport(report, command);
  const { name } = await batches.get(id);
  if (basename(report) === basename(name) && (await statIfPresent(report)))
    throw reportRefused(`${report} has the name of the batch's input`);
}

export const fetchOutput = (given: string, flags: OutputFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const { batches, reviews } = backend;
    const { output = '-', force = false } = flags;
    const report = reportFileOf(flags.report);
    const id = await fullId(backend, given, 'batch');
    const { home } = await loadEnvironment(flags);
    if (output !== '-') await checkWritable(output);
    if (report) {
      await checkBatchReport(report.path, { output: flags.output });
      await requireApartFromInput(report.path, id, backend);
      await requireUndecided(home, report.path);
    }
    const guard = new DecidedOutput(home, { output, force, inPlace: false, report });
    const { name, bytes } = await batches.output(id);
    const container = containerOf(name);
    if (output === '-') {
      if (process.stdout.isTTY) throw new InputError('say where to write the output with -o PATH, or pipe it');
      await pipeline(bytes, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'EPIPE') throw error;
      });
    } else {
      if (container && containerOf(output) !== container)
        throw new InputError(`cannot write ${output}: the output is a ${container} file, so end its name in that`);
      await guard.replace(id, reviews, () => writeAtomically(output, bytes));
      hint(`Wrote ${output}.`);
    }
    await guard.writeReport((format) => batches.report(id, format));
    const { status } = await batches.get(id);
    if (status !== 'completed') hint(`${id} is ${status.replace('_', ' ')}, so what is unfinished stands as it was.`);
  });

export async function resumeBatch(given: string, flags: ResumeFlags): Promise<void> {
  const id = await withBackend(flags, (backend) => fullId(backend, given, 'batch'));
  const { server } = flags;
  await interruptible(async (interrupted) => {
    const isWell = server
      ? await (await import('./remote.js')).resumeRemotely(server, id, flags, interrupted)
      : await (await import('./resume.js')).resumeLocally(id, flags, interrupted);
    if (!isWell && !interrupted.aborted) process.exitCode = 1;
  });
}
