import type { History } from '@temporalio/common/proto-utils';
import type { RunOptions, Setup } from '../schemas/options.js';
import type { Store } from '../store/index.js';
import { sha256 } from '../store/sql.js';
import type { Access } from './access.js';
import type { Dispatcher } from './dispatcher.js';

/** What the services are built on. */
export interface ServiceContext {
  store: Store;
  dispatcher: Dispatcher;
  /** Where new work goes. */
  taskQueue: string;
  /** Lays a request's options over the process's settings, and those over the given defaults. */
  setupFor: (options: RunOptions, defaults?: RunOptions) => Setup;
  /** What a batch's pace is set from. */
  pace: { concurrency: number; requestsPerMinute: number | undefined };
  /** Needs the workflow code, which the API does not load by itself. */
  historyProblem: (workflowId: string, executions: History[]) => Promise<string | null>;
}

/** Who asks, and under which idempotency key. */
export interface Caller {
  by: string;
  idempotencyKey?: string | undefined;
  /** The caller will answer the run's tasks, and so may name the `agent` provider. */
  answersTasks?: boolean;
  /** Over HTTP. A command that opens the store itself has no limits. */
  access?: Access;
}

/** A key belongs to its caller: two callers who pick the same one get a run each. */
export const scopedKeyOf = ({ by, idempotencyKey }: Caller): string | undefined =>
  idempotencyKey === undefined ? undefined : sha256(JSON.stringify([by, idempotencyKey]));
