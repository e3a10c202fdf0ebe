import { AGENT_MODEL } from '../../schemas/vocabulary.js';
import { ModelError } from '../errors.js';
import type { Provider } from '../provider.js';

/** The coding agent that is calling sayso. It has no client: each of a run's calls becomes a task for it to answer. */
export const agent: Provider = {
  defaultModel: AGENT_MODEL,
  envPrefix: 'SAYSO_',
  maxBatchBytes: 0,
  listPrice: () => ({ input: 0, output: 0 }),
  rates: () => ({ input: 0, output: 0, cacheWrite: 0, cacheRead: 0 }),
  missingKey: () => null,
  connect: () =>
    Promise.reject(
      new ModelError('bad_request', 'the agent provider only answers the tasks of sayso refine', { scope: 'account' }),
    ),
};
