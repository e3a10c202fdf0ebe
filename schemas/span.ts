import { z } from 'zod';
import { Check } from './check.js';
import { CATEGORIES, SPAN_STATUSES, STRENGTHS } from './vocabulary.js';

const offset = z.number().int().nonnegative();

/** Offsets count Unicode code points, and `end` is exclusive. */
export const Span = z.object({
  start: offset,
  end: offset,
  text: z.string(),
  type: z.enum(['N', 'V']),
  category: z.enum(CATEGORIES),
  /** Null for a vague span. */
  strength: z.enum(STRENGTHS).nullable(),
  description: z.string(),
  /** The catalog rule that recognised the span. */
  rule: z.string().optional(),
});
export type Span = z.infer<typeof Span>;

export const Scan = z.object({
  text: z.string(),
  spans: z.array(Span),
  unmatched: z.array(Span),
  /** Present when there is something to say, such as text in a language that sayso does not read. */
  notes: z.array(z.string()).optional(),
});
export type Scan = z.infer<typeof Scan>;

export const Replacement = z.object({ start: offset, end: offset, directive: z.string() });
export type Replacement = z.infer<typeof Replacement>;

export const Usage = z.object({
  calls: z.number(),
  inputTokens: z.number(),
  outputTokens: z.number(),
  costUsd: z.number(),
  /** The model has no price, so `costUsd` is 0 whatever the calls cost. */
  costUnknown: z.literal(true).optional(),
});
export type Usage = z.infer<typeof Usage>;

export const ResultSpan = Span.extend({
  status: z.enum(SPAN_STATUSES),
  directive: z.string().nullable(),
  confidence: z.number().nullable(),
  attempts: z.number().int(),
  reason: z.string().nullable(),
  /** On an `unresolved` span: it is a precise prohibition, which is fine as it stands. */
  precise: z.literal(true).optional(),
  /**
   * What `extractChecks` reads from the directive where it stands; empty if there is none. Their offsets are in `output`
   * or, for a directive that is not applied, in the prompt with every directive in place.
   */
  checks: z.array(Check),
});
export type ResultSpan = z.infer<typeof ResultSpan>;

const handled = Span.pick({ type: true, strength: true }).extend({ original: z.string(), directive: z.string() });

export const Result = z.object({
  /** Absent from a preview. */
  runId: z.string().optional(),
  provider: z.string(),
  output: z.string(),
  replacements: z.array(handled.extend({ category: Span.shape.category, description: z.string() })),
  unmatched_handled: z.array(handled),
  spans: z.array(ResultSpan),
  usage: Usage,
  notes: Scan.shape.notes,
});
export type Result = z.infer<typeof Result>;
