import type { Caps } from '../../schemas/batch.js';
import type { Trial, TrialEstimate, TrialPlan, TrialRequest } from '../../schemas/trial.js';
import { canonicalJson } from '../../store/chain.js';
import { sha256 } from '../../store/sql.js';
import { TRIAL, type TrialWorkflowInput } from '../../workflows/definitions.js';
import { type Access, requireChangeable, requireVisible } from '../access.js';
import { type Caller, scopedKeyOf, type ServiceContext } from '../context.js';
import { keyReused, ServiceError } from '../errors.js';
import { limited, requireModel } from '../limits.js';
import { callsOf, estimateTrial } from './estimate.js';
import { inputsOf } from './inputs.js';
import { modelsIn, requirePrices } from './models.js';
import { fingerprintOf, planTrial, type TrialJob } from './plan.js';
import { TrialReader } from './reader.js';

/** A page moves at its slowest call's pace, and Temporal's cost is per page. */
const RESPONSES_PER_PAGE = 32;

const inputsPerPageOf = (samples: number): number => Math.ceil(RESPONSES_PER_PAGE / (2 * samples));
const jobOf = ({ inputs, field, ...rest }: TrialRequest): TrialJob => ({
  ...rest,
  inputs: inputsOf({ inputs, field }),
});

export class TrialService extends TrialReader {
  constructor(private readonly context: ServiceContext) {
    super(context.store);
  }

  /** Stores the trial and starts its workflow. Once this gives the trial's id, the trial survives any crash. */
  async submit(request: TrialRequest, caller: Caller): Promise<string> {
    const fingerprint = sha256(canonicalJson(request));
    const key = scopedKeyOf(caller);
    const earlier = async (): Promise<string | undefined> => {
      const trial = key ? await this.context.store.trials.find('idempotency_key', key) : null;
      if (trial && trial.fingerprint !== fingerprint) throw keyReused();
      return trial?.trialId;
    };
    const job = jobOf(request);
    try {
      return (await earlier()) ?? (await this.create(await this.plan(job, caller.access), job, fingerprint, caller));
    } catch (error) {
      const id = await earlier();
      if (!id) throw error;
      return id;
    }
  }

  async estimate(request: TrialRequest, access?: Access): Promise<TrialEstimate> {
    const job = jobOf(request);
    return estimateTrial(await this.plan(job, access), job.inputs);
  }

  /** Resumes the unfinished trial of this plan and these inputs under the job's caps, or else makes a new one. */
  async createOrResume(plan: TrialPlan, job: TrialJob, caller: Caller): Promise<{ id: string; resumed: boolean }> {
    const fingerprint = fingerprintOf(plan, job.inputs);
    const trial = await this.context.store.trials.find('fingerprint', fingerprint);
    if (trial?.status !== 'running' && trial?.status !== 'stopped')
      return { id: await this.create(plan, job, fingerprint, caller), resumed: false };
    await this.resume(trial, job, caller.by);
    return { id: trial.trialId, resumed: true };
  }

  /** Resumes a stopped trial. A cap that isn't given stays as it was. */
  async retry(id: string, caps: Caps, by: string, access?: Access): Promise<Trial> {
    const trial = await this.stored(id);
    const contents = await this.context.store.trials.contents(id);
    if (access && contents) for (const model of modelsIn(contents.plan)) requireModel(access, model);
    if (trial.status === 'completed' || trial.status === 'cancelled')
      throw new ServiceError(409, 'already_ended', `the trial is ${trial.status}; submit it again`);
    if (trial.taskQueue !== this.context.taskQueue)
      throw new ServiceError(
        409,
        'command_trial',
        'this trial was started by sayso trial; run that command again to resume it',
      );
    await this.resume(
      trial,
      { maxCalls: caps.maxCalls ?? trial.caps.maxCalls, maxCost: caps.maxCost ?? trial.caps.maxCost },
      by,
    );
    return this.get(id);
  }

  /** No call starts afterwards. Cancelling twice is harmless. */
  async cancel(id: string, by: string): Promise<Trial> {
    const { store, dispatcher } = this.context;
    await store.trials.cancel(id, by);
    const trial = await this.get(id);
    if (trial.status !== 'cancelled') throw new ServiceError(409, 'already_ended', 'the trial has completed already');
    await dispatcher.cancel(id);
    return trial;
  }

  /** Keeps this queue's running trials going. Another command's trial is never started. */
  async sweep(): Promise<void> {
    const { store, taskQueue } = this.context;
    for (const { trialId, samples } of await store.trials.runningOn(taskQueue)) await this.start(trialId, samples);
  }

  private async plan(job: TrialJob, access: Access | undefined): Promise<TrialPlan> {
    const { store, setupFor } = this.context;
    if (job.runId !== undefined) await requireVisible(store, access, 'run', job.runId);
    // A trial leaves its evidence on the run.
    if (job.runId !== undefined && access) await requireChangeable(store, access, 'run', job.runId);
    return planTrial(job, { store, setupFor: limited(setupFor, access) });
  }

  private async create(plan: TrialPlan, job: TrialJob, fingerprint: string, caller: Caller): Promise<string> {
    const { store, taskQueue, pace } = this.context;
    const { inputs, maxCalls, maxCost } = job;
    const id = await store.trials.create({
      plan,
      inputs,
      inputsPerPage: inputsPerPageOf(plan.samples),
      plannedCalls: callsOf(plan).calls,
      limits: { maxCalls, maxCost, requestsPerMinute: pace.requestsPerMinute },
      taskQueue,
      submittedBy: caller.by,
      fingerprint,
      idempotencyKey: scopedKeyOf(caller),
    });
    await this.start(id, plan.samples);
    return id;
  }

  private async resume(
    { trialId, samples }: Pick<Trial, 'trialId' | 'samples'>,
    caps: Caps,
    by: string,
  ): Promise<void> {
    const { store, pace } = this.context;
    const contents = await store.trials.contents(trialId);
    if (contents) requirePrices(contents.plan, caps);
    await store.trials.resume(trialId, { ...caps, requestsPerMinute: pace.requestsPerMinute }, by);
    await this.start(trialId, samples);
  }

  private start(trialId: string, samples: number): Promise<void> {
    const { dispatcher, taskQueue, pace } = this.context;
    // Four times the calls in flight, so that pages between their responses and their judge leave no place empty.
    const window = Math.ceil((4 * pace.concurrency) / (2 * samples * inputsPerPageOf(samples))) + 1;
    const input: TrialWorkflowInput = { trialId, window };
    return dispatcher.tell(`start ${trialId}`, ({ workflow }) =>
      workflow.start(TRIAL, { workflowId: trialId, taskQueue, args: [input] }),
    );
  }
}
