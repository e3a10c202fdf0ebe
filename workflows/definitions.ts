// What a client needs in order to start and signal the workflows. It loads no workflow code.

export const REFINE = 'refine';
export const REFINE_BATCH = 'refineBatch';
export const TRIAL = 'trial';
export const DELIVER_WEBHOOK = 'deliverWebhook';

/** Carries a `DecisionSignal`. */
export const DECIDE_SIGNAL = 'decide';
/** Says that decisions were written straight to the store. It has no payload, so no user's text enters the history. */
export const DECIDED_SIGNAL = 'decided';
/** Says that a task's answer is in the store. It has no payload either. */
export const ANSWERED_SIGNAL = 'answered';
/** From a page to its batch: all that is left is waiting for people. */
export const PARKED_SIGNAL = 'parked';

/** The workflow's id names its runs in the store, so the input needs none of them. */
export interface RefineInput {
  usesModel: boolean;
  /**
   * For a workflow on a command's own queue, the shared queue to move to before it waits for decisions.
   * The workflow can't work this out from its own queue's name, which is another when a history is replayed.
   */
  waitOn?: string;
  economy?: boolean;
  /** The calling agent answers the roles' calls, as tasks. */
  agent?: boolean;
  /** The batch workflow that this page reports to. */
  parentId?: string;
  /** It has continued as new, and only the wait for decisions is left. */
  parked?: boolean;
}

export const PARKED: RefineInput = { usesModel: false, parked: true };

export interface BatchInput {
  batchId: string;
  page: RefineInput;
  /** Pages at work at once. */
  window: number;
  pagesPerExecution?: number;
  /** The last page that an earlier execution started. */
  after?: string;
}

export interface TrialWorkflowInput extends Pick<BatchInput, 'window' | 'pagesPerExecution'> {
  trialId: string;
  /** The last page that an earlier execution started. */
  after?: number;
}

export const sharedQueueOf = (storeId: string): string => `sayso-${storeId}`;

/** Model calls have a queue to themselves, so that only a worker with the right key makes them. */
export const modelQueueOf = (taskQueue: string): string => `${taskQueue}-model`;

/** Each receiver has a queue, so that only a process with its address and secret posts to it. */
export const webhookQueueOf = (storeId: string, receiverId: string): string =>
  `${sharedQueueOf(storeId)}-webhook-${receiverId}`;
