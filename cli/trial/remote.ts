import { randomUUID } from 'node:crypto';
import type { TrialRequest } from '../../schemas/trial.js';
import type { TrialJob } from '../../services/trials/plan.js';
import { remoteClient } from '../remote.js';
import type { Environment } from '../settings.js';
import { hint } from '../terminal.js';
import { followTrial, type TrialRunner } from './runner.js';

/** A name that no variable can have, so the message never takes the place of a field. */
const MESSAGE_FIELD = '(message)';

export function remoteTrials(url: string, { settings: { provider, model } }: Environment): TrialRunner {
  const { trials } = remoteClient(url);
  const requestOf = ({ inputs, ...job }: TrialJob): TrialRequest => ({
    ...job,
    provider,
    model,
    field: MESSAGE_FIELD,
    inputs: inputs.map(({ message, fields }) => ({ ...fields, [MESSAGE_FIELD]: message })),
  });
  return {
    estimate: (job) => trials.estimate(requestOf(job)),
    async run(job, interrupted) {
      const { trialId } = await trials.submit(requestOf(job), { idempotencyKey: randomUUID() });
      hint(`Started ${trialId} on ${url}.`);
      await followTrial(() => trials.get(trialId), interrupted);
      return trials.get(trialId);
    },
    howToResume: ({ trialId, status }) =>
      status === 'running'
        ? `It goes on at ${url}: see it with sayso runs show ${trialId}, or end it with sayso runs cancel.`
        : `Every reply so far is kept. Resume it in the console, or with POST /v1/trials/${trialId}/retry.`,
  };
}
