import { z } from 'zod';

export const Role = z.enum(['reviewer', 'writer', 'judge']);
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
