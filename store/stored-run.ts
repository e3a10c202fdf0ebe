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
  /** What its `completed` event says of its output, if that is in its pack. */
  packedOutputSha256: string | undefined;
  /** The run as lists show it, when it was read. */
  summary(): Run;
}

export class UnreadableRun extends Error {
  constructor(id: string, options?: ErrorOptions) {
    super(`the stored result of ${id} has been altered, and can't be read; sayso audit shows its trail`, options);
  }
}

/** A prompt's first words, for lists. */
export const excerptOf = (text: string): string =>
  text
    .trimStart()
    .slice(0, 120)
    .replace(/[\ud800-\udbff]$/, '');
