import type { History } from '@temporalio/common/proto-utils';
import { Worker } from '@temporalio/worker';
import { messageOf } from '../schemas/errors.js';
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
