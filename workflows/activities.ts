import { proxyActivities, proxyLocalActivities, workflowInfo } from '@temporalio/workflow';
import type { Roles } from '../activities/roles.js';
import type { Steps } from '../activities/steps.js';
import { modelQueueOf } from './definitions.js';

/** Steps that touch only the store. Each is safe to repeat, and they outlast any outage of the store. */
const STEP_OPTIONS = {
  startToCloseTimeout: '5 minutes',
  retry: { initialInterval: '200 ms', maximumInterval: '5 s' },
} as const;

export const steps = proxyLocalActivities<Steps>(STEP_OPTIONS);

/** How often one model call may fail in a way that is worth retrying: a 429, a 5xx, a timeout. */
export const TRIES_PER_CALL = 8;

export function modelRoles(): Roles {
  return proxyActivities<Roles>({
    taskQueue: modelQueueOf(workflowInfo().taskQueue),
    // A page of calls can wait long for its turn; the heartbeat is what notices a dead worker.
    startToCloseTimeout: '12 hours',
    heartbeatTimeout: '10 s',
    // Crashed workers and other prompts of the page use up attempts too, so this is only a backstop to TRIES_PER_CALL.
    retry: { initialInterval: '500 ms', maximumInterval: '20 s', maximumAttempts: 200 },
  });
}
