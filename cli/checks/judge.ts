import type { NumberedConstraint } from '../../compiler/export/constraints.js';
import { createConnector } from '../../models/providers.js';
import type { CheckResult } from '../../schemas/check.js';
import { judgeChecks } from '../../services/judge-checks.js';
import { callableModel } from '../../services/trials/models.js';
import { loadEnvironment, requireKeyFor, type SettingFlags } from '../settings.js';

/** Each response's results, with the model that the flags name judging what code can't. */
export async function judged(
  constraints: NumberedConstraint[],
  responses: string[],
  flags: SettingFlags,
): Promise<CheckResult[][]> {
  const environment = await loadEnvironment(flags);
  const { provider, model } = callableModel(environment.setupFor, {}, 'judge responses');
  requireKeyFor(provider, environment);
  const client = await createConnector(environment.model)(provider);
  return judgeChecks(constraints, responses, { client, model, concurrency: environment.model.concurrency });
}
