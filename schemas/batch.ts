import { z } from 'zod';
import { RunError } from './audit.js';
import { Options } from './options.js';
import { Usage } from './span.js';
import { CATEGORIES, RUN_STATUSES, SPAN_STATUSES } from './vocabulary.js';

/** `stopped`: a cap was reached, or the model account refused; the batch can be resumed. */
export const BATCH_STATUSES = ['running', 'awaiting_review', 'stopped', 'completed', 'cancelled'] as const;
export type BatchStatus = (typeof BATCH_STATUSES)[number];

/** Hard stops on what a batch spends over its whole life, retries and resumptions included. */
export const Caps = z.strictObject({
  maxCalls: z
    .number()
    .int()
    .nonnegative()
    .max(2 ** 31 - 1)
    .optional(),
  maxCost: z.number().nonnegative().optional(),
});
export type Caps = z.infer<typeof Caps>;

const count = z.number().int();

export const Batch = z.object({
  id: z.string(),
  name: z.string(),
  status: z.enum(BATCH_STATUSES),
  submittedBy: z.string(),
  /** A local `sayso batch` started it, so only a command can resume it. */
  byCommand: z.literal(true).optional(),
  createdAt: z.string(),
  options: Options,
  economy: z.boolean(),
  caps: Caps,
  /** Prompts in the corpus, repeats included. */
  prompts: count,
  /** Records that could not be read, and pass through unchanged. */
  badRecords: count,
  /** One run for each distinct prompt. */
  runs: z.object({ total: count, ...Object.fromEntries(RUN_STATUSES.map((status) => [status, count])) } as Record<
    'total' | (typeof RUN_STATUSES)[number],
    typeof count
  >),
  /** The spans of its completed runs. `precise`: how many of an `unresolved` count are precise prohibitions, if any. */
  spans: z.array(
    z.object({ category: z.enum(CATEGORIES), status: z.enum(SPAN_STATUSES), count, precise: count.optional() }),
  ),
  /** Its failed runs by cause, with the first message of each kind. */
  failures: z.array(RunError.extend({ count })),
  usage: Usage,
  stopReason: RunError.nullable(),
});
export type Batch = z.infer<typeof Batch>;

/** What a dry run reports. The calls and cost assume a strong model, and that nothing is stored. */
export const Estimate = z.object({
  prompts: count,
  distinctPrompts: count,
  badRecords: count,
  spans: count,
  calls: count,
  /** Null where the model's price is unknown. */
  costUsd: z.number().nullable(),
});
export type Estimate = z.infer<typeof Estimate>;

/** Where an entry stands in its corpus, and for a record that could not be read, why not. */
export interface Origin {
  file: string;
  line: number;
  place: string;
  problem?: string;
}
