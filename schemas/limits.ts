import { z } from 'zod';
import { GATES, PROVIDERS } from './vocabulary.js';

const MODEL_PATTERN = /^[\w.:/@-]{1,200}\*?$/;

/** What callers of the HTTP API may do. A limit that is left out allows everything. */
export const Limits = z
  .strictObject({
    ownRuns: z.boolean().describe('The key sees only what it or its team submitted'),
    providers: z.array(z.enum(PROVIDERS)).min(1).describe('The catalog is always allowed'),
    models: z
      .array(z.string().regex(MODEL_PATTERN, "expected a model's id, or its beginning and a *"))
      .min(1)
      .describe('Ids, or beginnings of ids followed by `*`'),
    loosestGate: z.enum(GATES).describe('From strict to loose: `ask`, `skip`, `accept`'),
    dailySpend: z.number().min(0).describe('US dollars for each day of UTC'),
  })
  .partial();
export type Limits = z.infer<typeof Limits>;

export const KeyLimits = Limits.extend({
  team: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]{0,99}$/u, 'expected up to 100 letters, digits, spaces and ._-')
    .optional()
    .describe("The keys of a team see each other's work, and nobody else's"),
});
export type KeyLimits = z.infer<typeof KeyLimits>;
