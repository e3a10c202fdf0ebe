import type { RunStatus } from '../../schemas/vocabulary.js';
import { alteredText } from '../altered.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import type { PagingFlags } from '../flags.js';
import { printBatches } from '../batch/list.js';
import { fullId } from '../ids.js';
import { printPage, shortTime } from '../listing.js';
import { printChanges, printWrapped } from '../refine/changes.js';
import { requireResult, summaryOf } from '../refine/report.js';
import { hint, oneLine, plural, print, printJson, printPrompt } from '../terminal.js';
import { printTrial } from '../trial/summary.js';
import { keptLines } from './kept.js';

export type ListFlags = BackendFlags &
  PagingFlags & { status?: RunStatus; batch?: string; batches?: boolean; trials?: boolean };
export type ShowFlags = BackendFlags & { diff?: boolean };
export type PurgeFlags = BackendFlags & { olderThan: string; dryRun?: boolean };

const BATCHES_SHOWN = 5;

export const listRuns = (flags: ListFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const { runs, batches, trials } = backend;
    const { status, limit, cursor, json } = flags;
    if (flags.trials) {
      return printPage(
        await trials.list({ limit, cursor }),
        {
          Trial: (trial) => trial.trialId,
          'Started (UTC)': (trial) => shortTime(trial.createdAt),
          Status: (trial) => trial.status,
          Model: (trial) => trial.model,
          Prompt: (trial) => oneLine(trial.excerpt, 50),
        },
        { json, empty: 'No trials.' },
      );
    }
    if (flags.batches) return printBatches(await batches.list({ limit, cursor }), json);
    const batchId = flags.batch && (await fullId(backend, flags.batch, 'batch'));
    const page = await runs.list({ status, batchId, limit, cursor });
    const latest = json || batchId || cursor ? [] : (await batches.list({ limit: BATCHES_SHOWN })).items;
    printPage(
      page,
      {
        Run: (run) => run.id,
        'Started (UTC)': (run) => shortTime(run.createdAt),
        Status: (run) => run.status,
        Provider: (run) => run.options.provider,
        Prompt: (run) => oneLine(run.excerpt, 50),
      },
      {
        json,
        empty:
          latest.length > 0
            ? `Any ${status ? 'such ' : ''}runs are in batches, of which these are the latest:`
            : 'No runs.',
      },
    );
    if (latest.length === 0) return;
    if (page.items.length === 0) latest.forEach(({ id, status, name }) => hint(`  ${id}  ${status}  ${oneLine(name)}`));
    hint("`sayso batches` lists the batches, and `sayso runs --batch ID` a batch's runs.");
  });

export const showRun = (given: string, flags: ShowFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const { runs, trials } = backend;
    const id = await fullId(backend, given, 'run', 'trial');
    if (id.startsWith('trial_')) return printTrial(await trials.get(id), flags.json);
    const run = await runs.get(id);
    if (run.altered) {
      process.exitCode = 1;
      hint(alteredText('this run', run.altered));
    }
    if (flags.json) return printJson(run);
    const result = requireResult(run);
    if (flags.diff) printChanges(result);
    (flags.diff ? printWrapped : printPrompt)(result.output);
    summaryOf([result], flags.diff).forEach(hint);
  });

export const cancel = (given: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const { runs, batches, trials } = backend;
    const id = await fullId(backend, given, 'run', 'batch', 'trial');
    const cancelled = await (id.startsWith('batch_') ? batches : id.startsWith('trial_') ? trials : runs).cancel(id);
    if (flags.json) printJson(cancelled);
    else print(`Cancelled ${id}.`);
  });

export const purge = (flags: PurgeFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const { olderThan, dryRun = false } = flags;
    const purged = await backend.purge({ olderThan, dryRun });
    if (flags.json) return printJson(purged);
    print(
      `${dryRun ? 'Would delete' : 'Deleted'} ${plural(purged.runs, 'run')}${purged.trials ? `, ${plural(purged.trials, 'trial')}` : ''} and ${plural(purged.batches, 'batch', 'batches')}.`,
    );
    if (purged.kept) keptLines(purged.kept, flags.server).forEach(hint);
  });
