import type { Trial, TrialPlan } from '../../schemas/trial.js';
import { estimateTrial } from '../../services/trials/estimate.js';
import { modelsIn } from '../../services/trials/models.js';
import { fingerprintOf, planTrial, type TrialJob } from '../../services/trials/plan.js';
import { awaitWorkflow } from '../await-workflow.js';
import { LocalBackend } from '../local-backend.js';
import { openSession } from '../session.js';
import { type Environment, localUser, requireKeyFor } from '../settings.js';
import { hint } from '../terminal.js';
import { followTrial, type TrialRunner } from './runner.js';

/** After Ctrl-C, calls in flight get this long to land, so that they need not be paid for again. */
const GRACE_MS = 5000;

/** Where a trial's notices and progress go. */
interface Onlooker {
  warn: (message: string) => void;
  follow: typeof followTrial;
}

export const localTrials = (
  environment: Environment,
  onlooker: Onlooker = { warn: hint, follow: followTrial },
): TrialRunner => ({
  estimate: async (job) => estimateTrial(await planOf(job, environment), job.inputs),
  run: async (job, interrupted) => runLocally(await planOf(job, environment), job, environment, interrupted, onlooker),
  howToResume: ({ stopReason }) =>
    `Every reply so far is kept. Run the same command again to go on${stopReason?.code.startsWith('max_') ? ', with a higher cap' : ''}.`,
});

async function planOf(job: TrialJob, environment: Environment): Promise<TrialPlan> {
  const store =
    job.runId === undefined ? undefined : await (await import('../../store/index.js')).openStore(environment);
  return planTrial(job, { setupFor: environment.setupFor, store }).finally(() => store?.close());
}

/** The queue is named after the trial's plan, so the same command finds it again, and no other ever works on it. */
async function runLocally(
  plan: TrialPlan,
  job: TrialJob,
  environment: Environment,
  interrupted: AbortSignal,
  { warn, follow }: Onlooker,
): Promise<Trial> {
  for (const { provider } of modelsIn(plan)) requireKeyFor(provider, environment);
  const session = await openSession(environment, {
    ownQueue: fingerprintOf(plan, job.inputs).slice(0, 16),
    warn,
  });
  try {
    const { services, store, taskQueue } = session;
    const backend = new LocalBackend(store, () => Promise.resolve(session));
    // The caps are in the store before a worker can make a call.
    const { id, resumed } = await services.trials.createOrResume(plan, job, { by: localUser() });
    warn(`${resumed ? 'Resuming' : 'Started'} ${id}.`);
    const worker = await session.work({ taskQueue, model: environment.model, graceMs: GRACE_MS });

    const died = new AbortController();
    worker.stopped.catch((error: unknown) => died.abort(error));
    const signal = AbortSignal.any([interrupted, died.signal]);
    await follow(() => services.trials.summary(id), signal);
    await awaitWorkflow(session, id, signal);
    if (interrupted.aborted)
      await store.trials.budgets.stop(id, { code: 'interrupted', message: 'the command was interrupted' });
    if (signal.aborted) await worker.stop();
    else await backend.finishChanges();
    return await services.trials.get(id);
  } finally {
    await session.close();
  }
}
