import { z } from 'zod';

export const CorpusFormat = z.enum([
  'csv',
  'tsv',
  'json',
  'jsonl',
  'yaml',
  'toml',
  'xlsx',
  'promptfoo',
  'text',
  'template',
  'python',
  'typescript',
  'javascript',
]);
export type CorpusFormat = z.infer<typeof CorpusFormat>;

/** The chat messages that may be refined. Assistant turns and tool calls always stay as they are. */
export const ChatRole = z.enum(['system', 'developer', 'user']);
export type ChatRole = z.infer<typeof ChatRole>;

export const CorpusOptions = z.strictObject({
  /** By default, the file's extension decides. */
  format: CorpusFormat.optional(),
  /** A column or key, or a dotted path to a nested key. By default, it is found by its usual names. */
  field: z.string().min(1).max(200).optional(),
  /** By default, system and developer. */
  roles: z.array(ChatRole).min(1).optional(),
  /** By default, it is detected. A byte-order mark overrules it. */
  encoding: z.string().min(1).max(40).optional(),
});
export type CorpusOptions = z.infer<typeof CorpusOptions>;
