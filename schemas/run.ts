import { z } from 'zod';
import { Difference, type Proposal, RunError, type RunEvent } from './audit.js';
import { Options } from './options.js';
import { Result, type ResultSpan, Usage } from './span.js';
import { RUN_STATUSES, type RunStatus, type SpanStatus } from './vocabulary.js';

/** The last stage that a run has been through. */
export const STAGES = ['submitted', 'scanned', 'reviewed', 'gated', 'ended'] as const;
export type Stage = (typeof STAGES)[number];

export const BEFORE_GATE: Stage[] = ['submitted', 'scanned', 'reviewed'];
export const UNFINISHED: Stage[] = [...BEFORE_GATE, 'gated'];

export const Run = z.object({
  id: z.string(),
  status: z.enum(RUN_STATUSES),
  stage: z.enum(STAGES),
  batchId: z.string().nullable(),
  submittedBy: z.string(),
  createdAt: z.string(),
  updatedAt: z.string(),
  /** The prompt's first words. */
  excerpt: z.string(),
  options: Options,
  usage: Usage,
  /** Lists leave out `prompt` and `result`. */
  prompt: z.string().optional(),
  /** Present once the run is completed, and, as it stands so far, while it awaits review. */
  result: Result.optional(),
  error: RunError.optional(),
  /** From getting one run that is not running, and only if what is stored of it differs from its trail. */
  altered: z.array(Difference).optional(),
});
export type Run = z.infer<typeof Run>;

/** A span on its way: `open` needs a directive, `proposed` the self-check, `checked` the judge, `passed` the gate. */
export interface SpanState extends Omit<ResultSpan, 'status' | 'checks'> {
  id: number;
  status: SpanStatus | 'open' | 'proposed' | 'checked' | 'passed';
  /** Earlier attempts, with the reasons that go back to the writer. */
  rejected: { directive: string | null; reasons: string[] }[];
  /** The code of the language that found it; absent for a span that the reviewer added. */
  language?: string;
  numbers?: Proposal['numbers'];
  acceptance?: Proposal['acceptance'];
  addedByReviewer?: true;
  /** The scan's labels, where the reviewer changed them. */
  scannedAs?: Pick<ResultSpan, 'category' | 'strength'>;
  judgeUnsure?: true;
  /** Whether the judge takes it to be about privacy or an agent's actions; absent if it gave no word that counts. */
  sensitive?: boolean;
  /** Why the writer's or the judge's reply for this directive can't be relied on. */
  doubt?: string;
  /** A remembered decision settled it. */
  recalled?: true;
  /** Why a remembered directive was not reused. */
  recallRefused?: string;
}

/** What a run's events add up to. It is stored as JSON, so a change needs a migration. */
export interface RunState {
  status: RunStatus;
  stage: Stage;
  /** A span's id is its index. */
  spans: SpanState[];
  notes: string[];
  expiresAt?: string;
  error?: RunError;
}

/** A run being worked on. `fresh` holds the events that are in `state` but not yet in the store. */
export interface Draft {
  text: string;
  options: Options;
  state: RunState;
  fresh: RunEvent[];
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}
