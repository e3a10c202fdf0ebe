import {
  condition,
  defineSignal,
  getExternalWorkflowHandle,
  isCancellation,
  makeContinueAsNewFunc,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import { steps } from './activities.js';
import { DECIDE_SIGNAL, DECIDED_SIGNAL, PARKED, PARKED_SIGNAL, type RefineInput } from './definitions.js';

export interface Inbox {
  /** Payloads as they came. An activity validates them, since an error in a handler would stall the workflow. */
  decisions: unknown[];
  storeChanged: boolean;
}

export function listenForDecisions(): Inbox {
  const inbox: Inbox = { decisions: [], storeChanged: false };
  setHandler(defineSignal<[unknown]>(DECIDE_SIGNAL), (payload) => void inbox.decisions.push(payload ?? null));
  setHandler(defineSignal(DECIDED_SIGNAL), () => void (inbox.storeChanged = true));
  return inbox;
}

/**
 * Waits until every held directive of the page is decided or has timed out, completing each run as it becomes ready.
 * `waitMs` is the time to the next timeout, or null when nothing is held.
 */
export async function awaitDecisions(
  page: string,
  input: RefineInput,
  inbox: Inbox,
  waitMs: number | null,
): Promise<void> {
  if (waitMs !== null && input.parentId) await freeSlot(input.parentId, page);
  const hasNews = (): boolean => inbox.decisions.length > 0 || inbox.storeChanged;

  while (waitMs !== null || inbox.decisions.length > 0) {
    if (!hasNews()) {
      // A command's own queue dies with the command, and the decision may come days later, through any process.
      if (input.waitOn || workflowInfo().continueAsNewSuggested) {
        await makeContinueAsNewFunc({ taskQueue: input.waitOn ?? workflowInfo().taskQueue })(PARKED);
      }
      await condition(hasNews, Math.max(1, waitMs ?? 0));
    }
    inbox.storeChanged = false;
    if (inbox.decisions.length > 0) await steps.decide(page, inbox.decisions.splice(0));
    waitMs = await steps.backfill(page);
  }
}

async function freeSlot(parentId: string, page: string): Promise<void> {
  try {
    await getExternalWorkflowHandle(parentId).signal(PARKED_SIGNAL, page);
  } catch (error) {
    // A batch workflow that is gone has no slot to free.
    if (isCancellation(error)) throw error;
  }
}
