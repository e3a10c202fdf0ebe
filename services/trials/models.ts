import { providerOf } from '../../models/providers.js';
import type { Caps } from '../../schemas/batch.js';
import type { RunOptions } from '../../schemas/options.js';
import type { TrialModel, TrialPlan, TrialRequest } from '../../schemas/trial.js';
import type { ServiceContext } from '../context.js';
import { invalidRequest, ServiceError } from '../errors.js';

type SetupFor = ServiceContext['setupFor'];

const REFUSALS: Partial<Record<TrialModel['provider'], string>> = {
  catalog: 'the catalog is rules, and has no model',
  agent: 'the calling agent sees both prompts and its own earlier answers, so its replies are no independent samples',
};

/** A model that can be called again and again. `purpose` completes "can't …". */
export function callableModel(
  setupFor: SetupFor,
  chosen: Pick<RunOptions, 'provider' | 'model'>,
  purpose: string,
): TrialModel {
  const { options, price, payer } = setupFor(chosen);
  const { provider, model } = options;
  if (model !== null && !REFUSALS[provider]) return { provider, model, price, ...(payer !== undefined && { payer }) };
  throw invalidRequest(`the ${provider} provider can't ${purpose}: ${REFUSALS[provider]}; name anthropic or openai`);
}

/** Unless another is named, the model that answers also judges. */
export function modelsOf(
  setupFor: SetupFor,
  {
    provider,
    model,
    judgeProvider,
    judgeModel,
  }: Pick<TrialRequest, 'provider' | 'model' | 'judgeProvider' | 'judgeModel'>,
): Pick<TrialPlan, 'responder' | 'judge'> {
  const responder = callableModel(setupFor, { provider, model }, "answer a trial's inputs");
  const judge = { provider: judgeProvider ?? responder.provider, model: judgeModel ?? responder.model };
  if (judgeModel === undefined && judge.provider !== responder.provider && !REFUSALS[judge.provider]) {
    const { defaultModel } = providerOf(judge.provider);
    if (!defaultModel)
      throw invalidRequest(`the ${judge.provider} provider has no default model: name the judge's model`);
    judge.model = defaultModel;
  }
  return { responder, judge: callableModel(setupFor, judge, 'judge responses') };
}

export const judgedIn = ({ constraints }: TrialPlan): TrialPlan['constraints'] =>
  constraints.filter(({ checkedBy }) => checkedBy === 'judge');

/** The models that the trial will call. */
export const modelsIn = (plan: TrialPlan): TrialModel[] =>
  judgedIn(plan).length > 0 ? [plan.responder, plan.judge] : [plan.responder];

export function requirePrices(plan: TrialPlan, { maxCost }: Caps): void {
  const unpriced = modelsIn(plan).find(({ price }) => !price);
  if (maxCost === undefined || !unpriced) return;
  const message = `a cost cap needs the price of ${unpriced.model}; add it under "prices" in sayso.config.yaml`;
  throw new ServiceError(400, 'unknown_price', message);
}
