import type { Trial, TrialEstimate, TrialSummary } from '../../schemas/trial.js';
import type { TrialJob } from '../../services/trials/plan.js';
import { follow } from '../progress.js';

/** Where a trial runs: on a worker of this process, or on a service. */
export interface TrialRunner {
  estimate(job: TrialJob): Promise<TrialEstimate>;
  /** Gives the trial once it has stopped running, or as it is when `interrupted` fires. */
  run(job: TrialJob, interrupted: AbortSignal): Promise<Trial>;
  howToResume(trial: Trial): string;
}

export const followTrial = (get: () => Promise<TrialSummary>, signal: AbortSignal): Promise<TrialSummary> =>
  follow(get, ({ progress, usage }) => ({ ...progress, noun: 'responses and judgements', usage }), signal);
