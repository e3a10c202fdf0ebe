import { z } from 'zod';
import { DEFAULT_OPTIONS } from './defaults.js';
import { Price } from './model.js';
import { Rule } from './rule.js';
import { GATES, PROVIDERS } from './vocabulary.js';

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const DURATION = /^(\d{1,9}(?:\.\d+)?) ?(ms|s|m|h|d)?$/;
const DURATION_HELP = 'expected seconds, or a duration such as 90s, 30m, 12h or 7d, up to 3650d';

/** A number of seconds, or a number with a unit, in milliseconds. NaN for anything else. */
export function durationMs(duration: string | number): number {
  const [, amount, unit = 's'] = DURATION.exec(String(duration)) ?? [];
  return Math.round(Number(amount) * UNIT_MS[unit as keyof typeof UNIT_MS]);
}

export const Duration = z
  .union([z.string(), z.number()], DURATION_HELP)
  .refine((duration) => durationMs(duration) <= 3650 * UNIT_MS.d, DURATION_HELP);

/** What a flag, a variable, the config file or a request may say about a run. */
export const RunOptions = z
  .strictObject({
    provider: z.enum(PROVIDERS),
    model: z.string().regex(/^[\w.:/@-]{1,200}$/, 'expected a model id of up to 200 letters, digits and .:/@_-'),
    gate: z.enum(GATES),
    minConfidence: z.number().min(0).max(1),
    reviewTimeout: Duration,
    reviewUnresolved: z.boolean(),
    prohibitions: z.enum(['replace', 'keep']),
    /** Whether a stored reply to an equal request stands in for a model call. */
    cache: z.boolean(),
  })
  .partial();
export type RunOptions = z.infer<typeof RunOptions>;

/** A run's options with nothing left open. */
export const Options = RunOptions.required().omit({ reviewTimeout: true }).extend({
  model: z.string().nullable(),
  reviewTimeoutMs: z.number(),
  /** The settings' `minConfidence`, where the request asked for a lower one. */
  usualMinConfidence: z.number().optional(),
});
export type Options = z.infer<typeof Options>;

/** Everything that a worker on another machine needs in order to treat a prompt as its submitter meant. */
export const Setup = z.object({
  options: Options,
  rules: z.array(Rule),
  disabledRules: z.array(z.string()),
  /** Null for the catalog, and for a model whose price is unknown. */
  price: Price.nullable(),
  /** The caller of the HTTP API whose daily spend its calls count in. */
  payer: z.string().optional(),
  /** It shares stored replies and remembered decisions only with the runs that have the same one, or likewise none. */
  team: z.string().optional(),
});
export type Setup = z.infer<typeof Setup>;

/** Lays options over the defaults; a later layer wins wherever it says something. */
export function resolveOptions(...layers: RunOptions[]): Options {
  const options: Record<string, unknown> = { ...DEFAULT_OPTIONS } satisfies Options;
  for (const { reviewTimeout, ...layer } of layers) {
    if (reviewTimeout !== undefined) options.reviewTimeoutMs = durationMs(reviewTimeout);
    for (const [name, value] of Object.entries(layer)) {
      if (name in options && value !== undefined) options[name] = value;
    }
  }
  return options as Options;
}
