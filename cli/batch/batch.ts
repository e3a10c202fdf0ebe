import { estimate } from '../../services/estimate.js';
import { recordsOf } from '../../services/batch-loader.js';
import { batchSetupOf } from '../../services/batches.js';
import type { Estimate } from '../../schemas/batch.js';
import { InputError } from '../../schemas/errors.js';
import { interruptible } from '../interrupt.js';
import { reportPassedOver } from '../passed-over.js';
import { loadEnvironment, requireKey } from '../settings.js';
import { grouped, hint, plural, print, printJson } from '../terminal.js';
import { type BatchFlags, jobOf, targetOf } from './job.js';
import { report } from './summary.js';

export async function batchCommand(input: string, flags: BatchFlags): Promise<void> {
  const job = await jobOf(input, flags);
  const environment = await loadEnvironment(flags);
  const { sources, corpus, economy } = job;
  if (flags.dryRun) {
    const setup = batchSetupOf(environment.setupFor, job);
    printEstimate(await estimate(recordsOf(sources, corpus), setup, economy), flags.json);
    return reportPassedOver(job.passedOver);
  }

  const target = await targetOf(job, flags, environment.setupFor().options.provider !== 'catalog');
  const { server } = flags;
  if (!server) {
    batchSetupOf(environment.setupFor, job);
    requireKey(environment);
  }
  // Whatever is wrong with the file as a whole shows at its first record, before any server starts.
  const records = recordsOf(sources, corpus);
  if ((await records.next()).done) {
    reportPassedOver(job.passedOver);
    throw new InputError(`${input}: there is no prompt in it`);
  }
  await records.return(undefined);

  await interruptible(async (interrupted) => {
    const outcome = server
      ? await (await import('./remote.js')).batchRemotely(server, job, target, environment, interrupted)
      : await (await import('./local.js')).batchLocally(job, target, environment, interrupted);
    if (!report(outcome, target, flags) && !interrupted.aborted) process.exitCode = 1;
    reportPassedOver(job.passedOver);
  });
}

function printEstimate(found: Estimate, json: boolean | undefined): void {
  if (json) return printJson(found);
  const { prompts, distinctPrompts, badRecords, spans, calls, costUsd } = found;
  const unreadable = badRecords > 0 ? `, and ${plural(badRecords, 'record')} that can't be read` : '';
  print(
    `${plural(prompts, 'prompt')} (${grouped(distinctPrompts)} distinct) with ${plural(spans, 'span')}${unreadable}.`,
  );
  if (calls === 0) return print('No model calls, and no cost.');
  print(
    `About ${plural(calls, 'model call')}${costUsd === null ? ', cost unknown' : `, costing about $${costUsd.toFixed(2)}`}.`,
  );
  if (costUsd === null) hint('For a cost, add the model under "prices" in sayso.config.yaml.');
  hint('This assumes a strong model, and that no reply is stored already.');
}
