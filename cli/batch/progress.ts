import type { Batch } from '../../schemas/batch.js';
import { follow as followWork, type Progress } from '../progress.js';

function progressOf({ runs, usage, options }: Batch): Progress {
  return { done: runs.total - runs.running, total: runs.total, noun: 'prompts', usage: options.model ? usage : null };
}

/** Shows a batch's progress until it stops running or `signal` fires, and gives it as it is then. */
export const follow = (get: () => Promise<Batch>, signal: AbortSignal): Promise<Batch> =>
  followWork(get, progressOf, signal);
