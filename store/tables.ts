// Times are milliseconds since 1970, and flags are 0 or 1, which both databases take alike.
// Users' text is always stored as JSON: that keeps a NUL or a lone surrogate, which neither would.
import type { Kysely } from 'kysely';
import type { KeyRole } from '../schemas/keys.js';
import type { ReviewStatus } from '../schemas/review.js';
import type { Stage } from '../schemas/run.js';
import type { TrialStatus } from '../schemas/trial.js';
import type { Category, RunStatus, SpanStatus } from '../schemas/vocabulary.js';

export interface UsageColumns {
  calls: number;
  input_tokens: number;
  output_tokens: number;
  cost_usd: number;
}

export interface RunRow extends UsageColumns {
  id: string;
  workflow_id: string;
  batch_id: string | null;
  setup: string;
  status: RunStatus;
  stage: Stage;
  error_code: string | null;
  submitted_by: string;
  idempotency_key: string | null;
  /** Of the request for a single run, and of the prompt within a batch. */
  fingerprint: string;
  created_at: number;
  updated_at: number;
  /** The length and last hash of the audit chain, which show when its end has been cut off. */
  audit_count: number;
  audit_head: string;
  excerpt: string;
  state: string;
  prompt: string;
}

/** The caps and pace of a batch or a trial. */
export interface BudgetColumns extends UsageColumns {
  max_calls: number | null;
  max_cost: number | null;
  /** Calls let through, those still in flight and those lost in a crash included. */
  admitted: number;
  requests_per_minute: number | null;
  /** The gap between calls that 429s have imposed. */
  spacing_ms: number;
  paused_until: number;
  next_call_at: number;
}

export interface BatchRow extends BudgetColumns {
  id: string;
  state: 'loading' | 'running' | 'stopped' | 'cancelling' | 'cancelled' | 'done';
  /** `BatchPlan`, as JSON. */
  plan: string;
  setup: string;
  task_queue: string;
  fingerprint: string | null;
  idempotency_key: string | null;
  stop_reason: string | null;
  prompts: number;
  bad_records: number;
  created_at: number;
}

export interface TrialRow extends BudgetColumns {
  id: string;
  state: TrialStatus;
  task_queue: string;
  submitted_by: string;
  /** Of the request for a service's trial, and of the plan and inputs for a command's. */
  fingerprint: string;
  idempotency_key: string | null;
  stop_reason: string | null;
  /** Responses and judgements. */
  done: number;
  total: number;
  audit_count: number;
  audit_head: string;
  created_at: number;
  updated_at: number;
  brief: string;
}

export interface ReviewRow {
  id: string;
  run_id: string;
  batch_id: string | null;
  status: ReviewStatus;
  category: Category;
  confidence: number | null;
  group_key: string;
  rule: string | null;
  /** The span and the directive, for searching. */
  words: string;
  /** Within the prompt. */
  line: number;
  /** A `ReviewOrigin` as JSON, where `sayso refine` read the prompt from a file. It is not in the trail. */
  origin: string | null;
  created_at: number;
  expires_at: number;
  body: string;
  decided: string | null;
}

export interface WorkflowRow {
  id: string;
  task_queue: string;
  batch_id: string | null;
  /** When to compare it with Temporal next; null when there is nothing to look for. */
  due_at: number | null;
  history: Uint8Array | null;
}

export interface KeyRow {
  name: string;
  sha256: string;
  role: KeyRole;
  created_at: number;
  revoked_at: number | null;
  /** `KeyLimits`, as JSON. */
  limits: string;
}

export interface TaskRow {
  id: string;
  run_id: string;
  /** `answered` becomes `closed` once the run's trail holds the reply. */
  status: 'open' | 'answered' | 'closed' | 'expired';
  position: number;
  expires_at: number;
  request: string | null;
  reply: string | null;
}

export interface Tables {
  schema_migrations: { version: number; applied_at: number };
  identity: { id: string };
  documents: { sha256: string; body: string };
  workflows: WorkflowRow;
  runs: RunRow;
  audit_events: { run_id: string; seq: number; at: string; type: string; hash: string; data: string };
  run_packs: { run_id: string; bytes: Uint8Array };
  model_calls: { run_id: string; seq: number; attempt: number; key: string; shareable: number };
  reviews: ReviewRow;
  memories: { id: string; body: string };
  batches: BatchRow;
  batch_chunks: { batch_id: string; position: number; bytes: Uint8Array };
  batch_records: { batch_id: string; position: number; run_id: string | null; origin: string };
  batch_tallies: { batch_id: string; category: Category; status: SpanStatus; count: number; precise: number };
  /** One row, which counts the answered calls to models with no price. */
  unpriced: { calls: number };
  reservations: { id: string; batch_id: string; call: string; usd: number; expires_at: number };
  submissions: { id: string; workflow_id: string; done: number; created_at: number; body: string };
  tasks: TaskRow;
  deliveries: { run_id: string; body: string };
  trials: TrialRow;
  trial_plans: { trial_id: string; plan: string; outcome: string | null };
  trial_pages: { trial_id: string; page: number; done: number; inputs: string };
  /** `page` is set on a model call. */
  trial_events: Omit<Tables['audit_events'], 'run_id'> & { trial_id: string; page: number | null };
  trial_reservations: Omit<Tables['reservations'], 'batch_id'> & { trial_id: string };
  api_keys: KeyRow;
  /** `usd` counts the calls that are `in_flight` at their worst. Their replies are due by `held_until`. */
  spend: { day: string; payer: string; usd: number; in_flight: number; held_until: number };
  /** One row. */
  service_limits: { daily_spend: number | null };
  /** Kept by triggers on `runs`, and never reduced by a purge. The sum over the shards is what counts. */
  totals: UsageColumns & { shard: number; completed: number; failed: number; cancelled: number };
  /** `told` is the last status told, and `round` counts resumptions. */
  webhook_watches: { subject: string; receiver: string; told: string; round: number };
  webhook_messages: { id: string; receiver: string; body: string; tries: number; due_at: number };
}

export type Db = Kysely<Tables>;
export type Engine = 'sqlite' | 'postgres';

export interface Database {
  db: Db;
  engine: Engine;
  /** Who is to be told of the work that this process starts. */
  receivers?: { id: string }[] | undefined;
}
