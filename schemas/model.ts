import { z } from 'zod';
import { CATEGORIES, STRENGTHS } from './vocabulary.js';

export const Role = z.enum(['reviewer', 'writer', 'judge', 'rubric']);
export type Role = z.infer<typeof Role>;

/** One call, as plain JSON. Equal requests may share a reply. */
export const ModelRequest = z.object({
  role: Role,
  model: z.string(),
  maxTokens: z.number().int(),
  /** The role's fixed instructions, which the API caches. */
  system: z.string(),
  /** The user's prompt and its spans, as delimited data. */
  user: z.string(),
});
export type ModelRequest = z.infer<typeof ModelRequest>;

/** A call for free text, in no role and with no reply schema. `system` may be empty. */
export type TextRequest = Omit<ModelRequest, 'role'>;

export const TokenCounts = z.object({
  input: z.number(),
  cacheWrite: z.number(),
  cacheRead: z.number(),
  output: z.number(),
});
export type TokenCounts = z.infer<typeof TokenCounts>;

/** What came back, before any contract is applied to it. */
export const ModelReply = z.object({
  text: z.string(),
  /** `end_turn`, `refusal`, `max_tokens`, `model_context_window_exceeded`, or the provider's word for another end. */
  stopReason: z.string(),
  /** The API's explanation of a refusal. */
  stopDetail: z.string().nullable(),
  tokens: TokenCounts,
});
export type ModelReply = z.infer<typeof ModelReply>;

/** US dollars per million tokens. */
export const Price = z.strictObject({
  input: z.number().nonnegative(),
  output: z.number().nonnegative(),
  cacheWrite: z.number().nonnegative().optional(),
  cacheRead: z.number().nonnegative().optional(),
});
export type Price = z.infer<typeof Price>;

// The reply contracts. Recorded replies are read through them again on replay, so every released shape must parse.
// A field with a `prefault` is required in the JSON Schema, as strict modes demand, and a reply without it still parses.

const spanId = z.number().int();
const words = z.string().regex(/\S/, 'is blank');

export const ReviewerReply = z.object({
  added: z.array(
    z.object({
      quote: words,
      /** The text just ahead of the quote, which picks one of its repeats. Empty when the quote occurs once. */
      before: z.string(),
      type: z.enum(['N', 'V']),
      category: z.enum(CATEGORIES),
      strength: z.enum(STRENGTHS).nullable(),
    }),
  ),
  dismissed: z.array(z.object({ id: spanId, reason: z.string() })),
  corrected: z
    .array(z.object({ id: spanId, category: z.enum(CATEGORIES), strength: z.enum(STRENGTHS).nullable() }))
    .prefault([]),
});
export type ReviewerReply = z.infer<typeof ReviewerReply>;

export const WriterReply = z.object({
  /** A null directive declines the span, and `reason` says why. */
  directives: z.array(z.object({ id: spanId, directive: words.nullable(), reason: z.string().nullable() })),
});
export type WriterReply = z.infer<typeof WriterReply>;

export const JudgeReply = z.object({
  // Fields are generated in this order, so the verdict follows from the reason.
  verdicts: z.array(
    z.object({
      id: spanId,
      /** Words of the directive, which show that the verdict is about it. */
      quote: z.string(),
      reason: z.string(),
      pass: z.boolean(),
      certain: z.boolean(),
      /** For a fail: whether the writer should try again. */
      retry: z.boolean(),
      /** The span is about privacy or an agent's actions. */
      sensitive: z.boolean(),
    }),
  ),
  /** The numbers of the request's control pairs that mean the same. */
  controls: z.array(z.number().int()),
});
export type JudgeReply = z.infer<typeof JudgeReply>;

export const Format1JudgeReply = z.strictObject({
  verdicts: z.array(JudgeReply.shape.verdicts.element.pick({ id: true, reason: true, pass: true, certain: true })),
});

export const RubricReply = z.object({
  quote: z.string(),
  reason: z.string(),
  verdict: z.enum(['pass', 'fail', 'not_applicable']),
});

export const REPLY_CONTRACTS = { reviewer: ReviewerReply, writer: WriterReply, judge: JudgeReply, rubric: RubricReply };
