import { z } from 'zod';
import { Limits } from './limits.js';
import { LintConfig } from './lint.js';
import { Price } from './model.js';
import { Duration, durationMs, RunOptions } from './options.js';
import { Rule } from './rule.js';
import { WebhookConfig } from './webhook.js';

/** Settings that a flag, a `SAYSO_*` variable and the config file can all give. */
export const Settings = RunOptions.extend({
  /** Model calls in flight, per worker. */
  concurrency: z.number().int().min(1).max(4096).optional(),
  /** Model calls a minute, for a batch across all workers. */
  requestsPerMinute: z.number().positive().optional(),
  /** A service purges what ended longer ago than this. */
  retention: Duration.refine((duration) => durationMs(duration) >= 1000, 'expected at least 1s').optional(),
});
export type Settings = z.infer<typeof Settings>;

/** sayso.config.yaml */
export const ConfigFile = Settings.extend({
  rules: z.array(Rule).optional(),
  disabledRules: z.array(z.string()).optional(),
  prices: z.record(z.string(), Price).optional(),
  limits: Limits.optional(),
  lint: LintConfig.optional(),
  webhooks: z
    .array(WebhookConfig)
    .refine((list) => new Set(list.map(({ url }) => url)).size === list.length, 'expected each address once')
    .optional()
    .describe('Used only from a file that --config or SAYSO_CONFIG names'),
});
export type ConfigFile = z.infer<typeof ConfigFile>;
