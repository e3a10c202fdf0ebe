import type { Trial, TrialRequest } from '../../schemas/trial.js';
import { TRIAL_LIMITS } from '../../schemas/vocabulary.js';
import { inputOf } from '../../services/trials/inputs.js';
import type { TrialJob } from '../../services/trials/plan.js';
import { reportOf } from '../../services/trials/report.js';
import { readInputs } from '../../sources/inputs.js';
import type { PromptFlags } from '../flags.js';
import { pathOf, readPrompt } from '../input.js';
import { interruptible } from '../interrupt.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import { fullId } from '../ids.js';
import { checkReport, requireUndecided, writeReport } from '../report-file.js';
import { loadEnvironment } from '../settings.js';
import { hint } from '../terminal.js';
import { printEstimate, printTrial } from './summary.js';

export type TrialFlags = PromptFlags &
  BackendFlags &
  Omit<TrialRequest, 'prompt' | 'runId' | 'inputs'> & {
    run?: string;
    inputs: string;
    report?: string;
    dryRun?: boolean;
  };

async function jobOf(text: string | undefined, flags: TrialFlags): Promise<TrialJob> {
  const { file, against, run, encoding, field } = flags;
  const runId = run && (await withBackend(flags, (backend) => fullId(backend, run, 'run')));
  const { judgeProvider, judgeModel, judgeMaxTokens, samples, maxTokens, only, decide, maxCalls, maxCost } = flags;
  const needsPrompt = runId === undefined || text !== undefined || file !== undefined;
  return {
    prompt: needsPrompt ? (await readPrompt(text, flags)).text : undefined,
    against: against === undefined ? undefined : (await readPrompt(undefined, { ...flags, file: against })).text,
    inputs: (await readInputs(flags.inputs, { field, encoding }, TRIAL_LIMITS.inputs)).map(inputOf),
    ...{ runId, judgeProvider, judgeModel, judgeMaxTokens, samples, maxTokens, only, decide, maxCalls, maxCost },
  };
}

const isFailure = ({ status, constraints, responses }: Trial): boolean =>
  status !== 'completed' ||
  responses.before.complete + responses.after.complete === 0 ||
  constraints.some(({ verdict }) => verdict === 'worse');

export async function trialCommand(text: string | undefined, flags: TrialFlags): Promise<void> {
  const { server, report } = flags;
  const environment = await loadEnvironment(flags);
  const job = await jobOf(text, flags);
  const runner = server
    ? (await import('./remote.js')).remoteTrials(server, environment)
    : (await import('./local.js')).localTrials(environment);
  if (flags.dryRun) return printEstimate(await runner.estimate(job), flags.json);
  if (report) {
    await checkReport(report, [pathOf(text, flags), flags.against, flags.inputs], `the trial reads ${report}`);
    await requireUndecided(environment.home, report);
  }

  await interruptible(async (interrupted) => {
    const trial = await runner.run(job, interrupted);
    printTrial(trial, flags.json);
    if (trial.status === 'stopped' || trial.status === 'running') hint(runner.howToResume(trial));
    else if (report && trial.status === 'completed') {
      await writeReport(environment.home, report, [Buffer.from(await reportOf(trial))]);
      hint(`Wrote ${report}.`);
    }
    if (isFailure(trial) && !interrupted.aborted) process.exitCode = 1;
  });
}
