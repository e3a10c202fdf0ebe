import type { Setup } from '../schemas/options.js';
import type { Draft, Run } from '../schemas/run.js';
import type { RunStatus } from '../schemas/vocabulary.js';
import type { Head } from './chain.js';

export interface StoredRun extends Draft, Pick<Run, 'id' | 'batchId' | 'submittedBy' | 'usage'> {
  workflowId: string;
  setup: Setup;
  head: Head;
  /** The status when it was read. */
  storedStatus: RunStatus;
  /** The run as lists show it, when it was read. */
  summary(): Run;
}
