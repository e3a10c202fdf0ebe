import type { History } from '@temporalio/common/proto-utils';
import { Worker } from '@temporalio/worker';
import { checkAgainstTrail } from '../activities/rebuild.js';
import type { Replay } from '../schemas/audit.js';
import { messageOf } from '../schemas/errors.js';
import type { Trail } from '../store/audit.js';
import type { StoredRun } from '../store/stored-run.js';
import { workflowBundle } from './runtime.js';

/** What keeps these executions of a workflow from replaying on today's code; null if nothing does. */
export async function historyProblem(workflowId: string, executions: History[]): Promise<string | null> {
  const histories = executions.map((history) => ({ workflowId, history }));
  try {
    for await (const { error } of Worker.runReplayHistories({ workflowBundle: workflowBundle() }, histories)) {
      if (error) return error.message;
    }
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

/** Checks a run against its trail and its Temporal history. It calls no model and changes nothing. */
export async function replayRun(run: StoredRun, trail: Trail, executions: History[]): Promise<Replay> {
  const { output, differences } = checkAgainstTrail(run, trail);
  const problem = executions.length > 0 ? await historyProblem(run.workflowId, executions) : null;
  if (problem)
    differences.push({ kind: 'history', seq: null, message: `the Temporal history does not replay: ${problem}` });
  const history = executions.length === 0 ? 'unavailable' : problem ? 'diverged' : 'replayed';
  return { identical: differences.length === 0, output, differences, events: trail.events.length, history };
}
