import type { Options } from './options.js';

export const DEFAULT_OPTIONS: Options = {
  provider: 'catalog',
  model: null,
  gate: 'skip',
  minConfidence: 0.8,
  reviewTimeoutMs: 7 * 24 * 60 * 60 * 1000,
  reviewUnresolved: false,
  prohibitions: 'replace',
  cache: true,
};
