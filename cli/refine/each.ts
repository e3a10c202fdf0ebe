import pLimit from 'p-limit';
import type { Run } from '../../schemas/run.js';

const RUNS_AT_ONCE = 8;

/** Runs a file's prompts, a few at a time. After Ctrl-C or a failure, no more are started. */
export async function runEach(
  prompts: string[],
  interrupted: AbortSignal,
  run: (prompt: string) => Promise<Run>,
): Promise<Run[]> {
  let hasFailed = false;
  const runs = await pLimit(RUNS_AT_ONCE).map(prompts, async (prompt, nth) => {
    if (nth > 0 && (interrupted.aborted || hasFailed)) return [];
    const ended = await run(prompt);
    hasFailed ||= !ended.result;
    return [ended];
  });
  return runs.flat();
}
