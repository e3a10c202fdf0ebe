import { z } from 'zod';
import { Evidence } from './evidence.js';
import { Span } from './span.js';

export const DECISIONS = ['approve', 'edit', 'reject'] as const;
export const REVIEW_STATUSES = ['pending', 'approved', 'edited', 'rejected', 'expired', 'cancelled'] as const;
export type ReviewStatus = (typeof REVIEW_STATUSES)[number];

export const Decision = z.strictObject({
  decision: z.enum(DECISIONS),
  /** The wording to use, for `edit`. */
  directive: z.string().max(10_000).optional(),
  note: z.string().max(2000).optional(),
  /** Reuse this decision for the same span in later runs. */
  remember: z.boolean().optional(),
  /** A reason for applying an edit that fails the mechanical rules. */
  override: z.string().trim().min(1).max(2000).optional(),
});
export type Decision = z.infer<typeof Decision>;

/** The payload of the `decide` signal. */
export const DecisionSignal = Decision.extend({ reviewId: z.string(), by: z.string().min(1).max(200).optional() });
export type DecisionSignal = z.infer<typeof DecisionSignal>;

export const RecordedDecision = z.object({
  decision: z.enum(DECISIONS),
  /** What is applied; null for `reject`. */
  directive: z.string().nullable(),
  by: z.string(),
  note: z.string().nullable(),
  override: z.string().nullable(),
  remember: z.boolean(),
});
export type RecordedDecision = z.infer<typeof RecordedDecision>;

/** Where a span was read: its own line of the file or, with `place`, the line on which its record starts. */
export const ReviewOrigin = z.object({
  file: z.string(),
  line: z.number().int(),
  /** The column, path or name that holds the prompt. */
  place: z.string().optional(),
  /** How many more records of the batch hold the same prompt, if any do. */
  repeats: z.number().int().optional(),
});
export type ReviewOrigin = z.infer<typeof ReviewOrigin>;

export const Review = z.object({
  id: z.string(),
  runId: z.string(),
  batchId: z.string().nullable(),
  /** The workflow that takes the `decide` signal. */
  workflowId: z.string(),
  status: z.enum(REVIEW_STATUSES),
  span: Span,
  /** Null for an unresolved span, which needs an edit or a rejection. */
  directive: z.string().nullable(),
  confidence: z.number().nullable(),
  reason: z.string(),
  /** The text around the span. */
  before: z.string(),
  after: z.string(),
  /** The line of the prompt, from 1, on which the span starts. */
  line: z.number().int(),
  /** Null for a prompt that came from no file. */
  origin: ReviewOrigin.nullable(),
  /** Equal for reviews with the same span text and directive, whatever their case. */
  group: z.string(),
  createdAt: z.string(),
  expiresAt: z.string(),
  decided: RecordedDecision.extend({ at: z.string() }).nullable(),
  /** What the latest trial of its run found while it was pending. */
  evidence: Evidence.optional(),
});
export type Review = z.infer<typeof Review>;

/** A decision that is reused wherever the same span comes up. */
export const Memory = RecordedDecision.pick({ decision: true, directive: true, by: true, note: true }).extend({
  id: z.string(),
  text: z.string(),
  at: z.string(),
  /** Absent from a decision that was stored in format version 1. */
  override: RecordedDecision.shape.override.optional(),
  /** `team NAME` or `key NAME`, where only their runs reuse it. */
  team: z.string().optional(),
});
export type Memory = z.infer<typeof Memory>;

export const reviewIdOf = (runId: string, spanId: number): string => `${runId}-${String(spanId).padStart(6, '0')}`;

export function parseReviewId(id: string): { runId: string; spanId: number } | null {
  const [, runId, spanId] = /^(\w+)-(\d{6})$/.exec(id) ?? [];
  return runId ? { runId, spanId: Number(spanId) } : null;
}
