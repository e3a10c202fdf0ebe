import { type ChangedPrompt, withProposals } from '../../compiler/verify/trial/changes.js';
import { RUBRIC_TOKENS } from '../../models/rubric.js';
import { compute } from '../../pool/index.js';
import type { PlannedConstraint, TrialInput, TrialPlan, TrialRequest } from '../../schemas/trial.js';
import { TRIAL_DEFAULTS } from '../../schemas/vocabulary.js';
import { canonicalJson } from '../../store/chain.js';
import type { Store } from '../../store/index.js';
import { sha256 } from '../../store/sql.js';
import type { ServiceContext } from '../context.js';
import { invalidRequest, notFound, requirePrompt, ServiceError } from '../errors.js';
import { requireInputs } from './inputs.js';
import { modelsOf, requirePrices } from './models.js';

/** A request with its inputs read. */
export type TrialJob = Omit<TrialRequest, 'inputs' | 'field'> & { inputs: TrialInput[] };

export interface PlanContext extends Pick<ServiceContext, 'setupFor'> {
  /** Only a trial of a run needs it. */
  store?: Store | undefined;
}

async function promptsOf(job: TrialJob, { store, setupFor }: PlanContext): Promise<[string, ChangedPrompt]> {
  const { prompt, against, runId } = job;
  if (runId !== undefined) {
    if (against !== undefined) throw invalidRequest('try a changed prompt or a run, not both');
    const run = await store?.runs.get(runId);
    if (!run) throw notFound('run', runId);
    const { status } = run.state;
    if (status !== 'completed' && status !== 'awaiting_review')
      throw new ServiceError(409, 'no_result', `${runId} is ${status}, and has no changes to try`);
    if (prompt !== undefined && prompt !== run.text)
      throw invalidRequest(`the prompt is not the one that ${runId} refined`);
    return [run.text, withProposals(run)];
  }
  if (prompt === undefined) throw invalidRequest('a trial needs a prompt or a run');
  requirePrompt(prompt);
  if (against !== undefined) {
    requirePrompt(against);
    const changes = await compute(prompt.length + against.length, { name: 'changesBetween', args: [prompt, against] });
    return [prompt, { text: against, changes }];
  }
  const { options, rules, disabledRules } = setupFor({ provider: 'catalog' });
  const settings = { rules, disabledRules, prohibitions: options.prohibitions };
  return [prompt, await compute(prompt.length, { name: 'previewChanges', args: [prompt, settings] })];
}

function select(constraints: PlannedConstraint[], only: string[] | undefined): PlannedConstraint[] {
  const ids = constraints.map(({ id }) => id);
  const unknown = only?.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw invalidRequest(`neither prompt has a constraint ${unknown}; a dry run lists the ids`);
  const chosen = constraints.filter(({ id }) => only?.includes(id) ?? true);
  if (chosen.some(({ checkedBy }) => checkedBy)) return chosen;
  throw invalidRequest('neither prompt has a constraint that code or a judge can check, so a trial would show nothing');
}

/** Works out what a trial will ask and check. Whatever is wrong with the request shows here, before any call. */
export async function planTrial(job: TrialJob, context: PlanContext): Promise<TrialPlan> {
  const { runId = null, decide = false, inputs } = job;
  if (decide && runId === null) throw invalidRequest('only a trial of a run has reviews to decide');
  if (decide && job.only) throw invalidRequest('a trial that decides has to check every constraint');
  const models = modelsOf(context.setupFor, job);
  const [before, changed] = await promptsOf(job, context);
  if (job.against === undefined && changed.text === before) {
    const refiner = runId ?? 'the catalog';
    throw invalidRequest(
      `${refiner} has no change or proposal for this prompt; give a changed prompt to try it against`,
    );
  }
  const prompts = { before, after: changed.text };
  requireInputs(inputs, prompts);
  const pairs = await compute(before.length + changed.text.length, {
    name: 'pairConstraints',
    args: [before, changed],
  });
  const plan = {
    prompts,
    runId,
    changes: changed.changes.length,
    constraints: select(pairs, job.only),
    ...models,
    inputs: inputs.length,
    samples: job.samples ?? TRIAL_DEFAULTS.samples,
    maxTokens: job.maxTokens ?? TRIAL_DEFAULTS.maxTokens,
    judgeMaxTokens: job.judgeMaxTokens ?? RUBRIC_TOKENS,
    decide,
  };
  requirePrices(plan, job);
  return plan;
}

/** Equal for trials that make the same calls to the same end. Prices and caps may differ. */
export function fingerprintOf({ responder, judge, ...plan }: TrialPlan, inputs: TrialInput[]): string {
  const models = [responder, judge].map(({ provider, model }) => [provider, model]);
  return sha256(canonicalJson([plan, models, inputs.map(({ message, fields }) => [message, fields])]));
}
