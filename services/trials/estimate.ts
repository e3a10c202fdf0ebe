import { costOf, estimateTokens, ratesAt, tokensIn } from '../../models/pricing.js';
import { rubricRequest } from '../../models/rubric.js';
import type { TrialEstimate, TrialInput, TrialPlan } from '../../schemas/trial.js';
import { judgedIn, modelsIn } from './models.js';

const USUAL_RESPONSE_TOKENS = 400;

export function callsOf(plan: TrialPlan): Pick<TrialEstimate, 'responses' | 'judgements' | 'calls'> {
  const responses = 2 * plan.inputs * plan.samples;
  const judgements = responses * judgedIn(plan).length;
  return { responses, judgements, calls: responses + judgements };
}

/** What a trial would take, with no model call. A prompt counts as uncached, since its variables may differ each time. */
export function estimateTrial(plan: TrialPlan, inputs: TrialInput[]): TrialEstimate {
  const { prompts, responder, judge, samples } = plan;
  const calls = callsOf(plan);
  const message = inputs.reduce((sum, input) => sum + tokensIn(input.message), 0) / inputs.length;
  const output = Math.min(plan.maxTokens, USUAL_RESPONSE_TOKENS);
  const asked = { input: tokensIn(prompts.before + prompts.after) / 2 + message, cacheWrite: 0, cacheRead: 0, output };
  let perResponse = costOf(asked, ratesAt(responder.provider, responder.price));
  for (const constraint of judgedIn(plan)) {
    const { input, cacheRead, ...rest } = estimateTokens(
      rubricRequest(judge.model, { ...constraint, response: '' }),
      1,
    );
    // The judge's instructions are too short for a provider to cache.
    const tokens = { ...rest, input: input + cacheRead + message + output, cacheRead: 0 };
    perResponse += costOf(tokens, ratesAt(judge.provider, judge.price));
  }
  return {
    inputs: inputs.length,
    samples,
    ...calls,
    costUsd: modelsIn(plan).every(({ price }) => price) ? Number((perResponse * calls.responses).toFixed(6)) : null,
    constraints: plan.constraints.map(({ check, sentence, spanIds, ...wordings }) => wordings),
  };
}
