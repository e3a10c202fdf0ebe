// Apart from options.ts, so that the compiler can have the defaults without loading zod.
import type { GATES, PROVIDERS } from './vocabulary.js';

export const DEFAULT_OPTIONS = {
  provider: 'catalog' as (typeof PROVIDERS)[number],
  model: null as string | null,
  gate: 'skip' as (typeof GATES)[number],
  minConfidence: 0.8,
  reviewTimeoutMs: 7 * 24 * 60 * 60 * 1000,
  reviewUnresolved: false,
  prohibitions: 'replace' as 'replace' | 'keep',
  cache: true,
};
