import type { ClientSettings, Provider } from '../provider.js';

const DEFAULT_BASE_URL = 'https://api.openai.com/v1';
const KEY_OR_SERVER = 'OPENAI_API_KEY (or OPENAI_BASE_URL, for a server that needs none)';

const baseUrlIn = (env: ClientSettings['env']): string =>
  env.OPENAI_BASE_URL?.trim().replace(/\/+$/, '') || DEFAULT_BASE_URL;

/** Any server that speaks Chat Completions. */
export const openai: Provider = {
  defaultModel: null,
  envPrefix: 'OPENAI_',
  maxBatchBytes: 0,
  serverOf: baseUrlIn,
  // One name is a paid model on one server and a free one on the next.
  listPrice: () => null,

  rates: ({ input, output, cacheWrite = input, cacheRead = input }) => ({ input, output, cacheWrite, cacheRead }),

  missingKey: (env) => (env.OPENAI_API_KEY || baseUrlIn(env) !== DEFAULT_BASE_URL ? null : KEY_OR_SERVER),

  async connect(settings) {
    const { createOpenAiClient } = await import('./client.js');
    return createOpenAiClient(settings, DEFAULT_BASE_URL);
  },
};
