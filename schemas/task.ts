import { z } from 'zod';
import { Role } from './model.js';

/** A model call that the `agent` provider hands to whoever is calling sayso. */
export const Task = z.object({
  id: z.string(),
  role: Role,
  /** What a model would get as its system prompt. */
  instructions: z.string(),
  /** The prompt and its spans, as delimited data. */
  input: z.string(),
  /** The reply's JSON Schema. */
  schema: z.record(z.string(), z.unknown()),
});
export type Task = z.infer<typeof Task>;
