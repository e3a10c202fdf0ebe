// Plain values, kept apart from the zod contracts so that quick commands need not load zod.

export const CATEGORY_NAMES = {
  A: 'length',
  B: 'privacy',
  C: 'tone',
  D: 'format',
  E: 'focus',
  F: 'framing',
  G: 'depth',
  H: 'code',
  I: 'media',
  J: 'agents',
  K: 'faithfulness',
  L: 'bias',
  X: 'other',
} as const;
export type Category = keyof typeof CATEGORY_NAMES;
export const CATEGORIES = Object.keys(CATEGORY_NAMES) as [Category, ...Category[]];

export const STRENGTHS = ['MUST_NOT', 'SHOULD_NOT', 'PREFER_NOT'] as const;
export type Strength = (typeof STRENGTHS)[number];

export const SPAN_STATUSES = [
  'applied',
  'pending',
  'withheld',
  'rejected',
  'dismissed',
  'unresolved',
  'protected',
] as const;
export type SpanStatus = (typeof SPAN_STATUSES)[number];

/** What a directive can fail. `selfCheck` runs the first six; `fit`, `conflict` and `check` need the prompt, and `intent` a judge. */
export const RULE_IDS = [
  'negation',
  'unquantified',
  'vague',
  'language',
  'placeholder',
  'number',
  'fit',
  'conflict',
  'check',
  'intent',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

export const PROVIDERS = ['catalog', 'anthropic', 'openai', 'agent'] as const;
/** What a run of the `agent` provider records as its model, which sayso can't know. */
export const AGENT_MODEL = 'agent';
export const GATES = ['ask', 'skip', 'accept'] as const;
export const RUN_STATUSES = ['running', 'awaiting_review', 'completed', 'failed', 'cancelled'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** A review's status after each decision. */
export const DECIDED_AS = { approve: 'approved', edit: 'edited', reject: 'rejected' } as const;

export const MAX_PROMPT_BYTES = 1024 * 1024;
export const MAX_ATTEMPTS = 3;

/** The failure type of a model activity whose batch or trial may spend no more. */
export const BATCH_STOPPED = 'BatchStopped';

export const TRIAL_DEFAULTS = { samples: 3, maxTokens: 4096 };
export const TRIAL_LIMITS = { inputs: 10_000, samples: 50, tokens: 64_000 };
