import type { Price } from '../../schemas/model.js';
import type { Provider } from '../provider.js';

/** List prices of December 2026. The `prices` setting overrides and extends them. */
const PRICES = new Map<string, Price>([
  ['claude-fable-5-2', { input: 8, output: 40, cacheRead: 0.2 }],
  ['claude-opus-5-5', { input: 4, output: 20, cacheRead: 0.2 }],
  ['claude-sonnet-5-5', { input: 2, output: 10, cacheRead: 0.1 }],
  ['claude-haiku-5-5', { input: 0.1, output: 0.5 }],
]);

const CACHE_WRITE_FACTOR = 1.25;
const CACHE_READ_FACTOR = 0.1;
const ECONOMY_FACTOR = 0.5;

/** The Messages API. */
export const anthropic: Provider = {
  defaultModel: 'claude-sonnet-5-5',
  envPrefix: 'ANTHROPIC_',
  // Well under the API's 256 MB.
  maxBatchBytes: 100_000_000,
  ownsUnnamedKeys: true,
  // A Claude model is the same behind every gateway.
  serverOf: (env, model) => (model.startsWith('claude-') ? null : env.ANTHROPIC_BASE_URL || null),
  listPrice: (model) => PRICES.get(model) ?? null,

  rates({ input, output, cacheWrite = input * CACHE_WRITE_FACTOR, cacheRead = input * CACHE_READ_FACTOR }, economy) {
    const share = economy ? ECONOMY_FACTOR : 1;
    return {
      input: input * share,
      output: output * share,
      cacheWrite: cacheWrite * share,
      cacheRead: cacheRead * share,
    };
  },

  missingKey: (env) => (env.ANTHROPIC_API_KEY || env.ANTHROPIC_AUTH_TOKEN ? null : 'ANTHROPIC_API_KEY'),

  async connect(settings) {
    const { createAnthropicClient } = await import('./client.js');
    return createAnthropicClient(settings);
  },
};
