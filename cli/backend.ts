import type { BatchReader } from '../services/batch-reader.js';
import type { ReviewReader, ReviewService, IdenticalScope } from '../services/reviews.js';
import type { RunReader } from '../services/run-reader.js';
import type { TrialReader } from '../services/trials/reader.js';
import type { Replay } from '../schemas/audit.js';
import type { Batch } from '../schemas/batch.js';
import type { BulkDecision, BulkOutcome } from '../schemas/http.js';
import type { Decision } from '../schemas/review.js';
import type { Run } from '../schemas/run.js';
import type { Trial } from '../schemas/trial.js';
import type { Memories } from '../store/memories.js';
import type { Purged } from '../store/purge.js';
import type { Tasks } from '../store/tasks.js';

/** What the commands need of sayso, whether it is this machine's store or a running service. */
export interface Backend {
  runs: Pick<RunReader, 'get' | 'wait' | 'list' | 'audit'> & {
    cancel(id: string): Promise<Run>;
    replay(id: string): Promise<Replay>;
  };
  reviews: Pick<ReviewReader, 'get' | 'list' | 'check'> & {
    decide(id: string, decision: Decision & { identical?: IdenticalScope }): ReturnType<ReviewService['decide']>;
    decideMany(decision: BulkDecision): Promise<BulkOutcome>;
  };
  batches: Pick<BatchReader, 'get' | 'list' | 'output' | 'report'> & {
    cancel(id: string): Promise<Batch>;
    /** Only this machine's store knows the paths that a command named. */
    stored?: BatchReader['stored'];
  };
  trials: Pick<TrialReader, 'get' | 'list' | 'audit'> & { cancel(id: string): Promise<Trial> };
  memories: { list: Memories['list']; forget(id: string): Promise<unknown> };
  /** An agent's tasks are on this machine alone. */
  tasks?: Pick<Tasks, 'idsFrom'>;
  purge(request: { olderThan: string; dryRun: boolean }): Promise<Purged>;
}
