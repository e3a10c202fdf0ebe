import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import type { History } from '@temporalio/common/proto-utils';
import { endRun } from '../compiler/run/state.js';
import { messageOf } from '../schemas/errors.js';
import type { Options } from '../schemas/options.js';
import type { Store } from '../store/index.js';
import type { Expectation } from '../store/workflows.js';
import {
  ANSWERED_SIGNAL,
  DECIDED_SIGNAL,
  PARKED,
  REFINE,
  type RefineInput,
  sharedQueueOf,
} from '../workflows/definitions.js';
import { fetchExecutions, isClosed, isNotFound, packExecutions, unpackExecutions } from './histories.js';

const CALL_TIMEOUT_MS = 5000;
const SEE_OFF_POLL_MS = 15;
/** Until the next look at a workflow that is about to end, and at one that is working or waiting. */
const LOOK_AGAIN_MS = { soon: 5000, later: 10 * 60_000 };

export interface DispatcherOptions {
  store: Store;
  client: Client;
  /** The client shares its connection with a worker, which can then be handed a new workflow directly. */
  eager?: boolean | undefined;
  warn: (message: string) => void;
}

/**
 * Makes Temporal do what the store says. The store is written first, and each call here only hurries things along:
 * if it fails, or the process dies before it, `reconcile` does the same later.
 */
export class Dispatcher {
  readonly sharedQueue: string;

  constructor(private readonly options: DispatcherOptions) {
    this.sharedQueue = sharedQueueOf(options.store.id);
  }

  inputFor({ provider }: Options, taskQueue: string): RefineInput {
    if (provider === 'agent') return { usesModel: true, agent: true };
    return { usesModel: provider !== 'catalog', ...(taskQueue !== this.sharedQueue && { waitOn: this.sharedQueue }) };
  }

  start(workflowId: string, taskQueue: string, input: RefineInput): Promise<void> {
    return this.tell(`start ${workflowId}`, ({ workflow }) =>
      workflow.start(REFINE, { workflowId, taskQueue, args: [input], requestEagerStart: this.options.eager ?? false }),
    );
  }

  wake(workflowId: string, signal = DECIDED_SIGNAL): Promise<void> {
    return this.tell(`signal ${workflowId}`, ({ workflow }) => workflow.getHandle(workflowId).signal(signal));
  }

  cancel(workflowId: string): Promise<void> {
    return this.tell(`cancel ${workflowId}`, ({ workflow }) => workflow.getHandle(workflowId).cancel());
  }

  /** Makes a call whose failure a later sweep makes good. */
  async tell(what: string, call: (client: Client) => Promise<unknown>): Promise<void> {
    try {
      await this.timely(call);
    } catch (error) {
      if (error instanceof WorkflowExecutionAlreadyStartedError || isNotFound(error)) return;
      this.options.warn(`Temporal could not ${what} yet: ${messageOf(error)}`);
    }
  }

  /** The saved history, or else the one that Temporal has now. */
  async executionsOf(workflowId: string): Promise<History[]> {
    const saved = await this.options.store.workflows.history(workflowId);
    return saved ? unpackExecutions(saved) : this.timely((client) => fetchExecutions(client, workflowId));
  }

  /**
   * For a command that is about to stop its worker. The store has a result a moment before its workflow closes, or
   * moves to the shared queue to wait, or waits for a task; this waits for that, and saves the history.
   */
  async seeOff(workflowId: string): Promise<void> {
    await this.tell(`close ${workflowId}`, async ({ workflow }) => {
      for (;;) {
        const { status, taskQueue, raw } = await workflow.getHandle(workflowId).describe();
        const runs = (await this.options.store.workflows.get(workflowId))?.runs ?? [];
        const waits = taskQueue === this.sharedQueue && runs.some((run) => run.status === 'awaiting_review');
        const asks = !raw.pendingWorkflowTask && (await this.options.store.tasks.of(workflowId, 'open', 1)).length > 0;
        if (status.name !== 'RUNNING' || waits || asks) return this.reconcile(workflowId);
        await sleep(SEE_OFF_POLL_MS);
      }
    });
  }

  /** Compares a workflow with its runs, and starts, wakes, cancels or archives it as they require. */
  async reconcile(workflowId: string): Promise<void> {
    const { store } = this.options;
    // The history is read first: runs that were unfinished before it closed would make a sound end look like a crash.
    const executions = await this.timely((client) => fetchExecutions(client, workflowId));
    const expected = await store.workflows.get(workflowId);
    if (!expected) return;
    const unfinished = expected.runs.filter(({ stage }) => stage !== 'ended');

    if (executions.length > 0 && !isClosed(executions)) {
      const urgent = await this.nudge(expected, unfinished, executions.at(-1)!);
      return store.workflows.lookAgain(expected, Date.now() + LOOK_AGAIN_MS[urgent ? 'soon' : 'later']);
    }
    if (unfinished.length > 0 && (await this.revive(expected, unfinished, executions))) {
      return store.workflows.lookAgain(expected, Date.now() + LOOK_AGAIN_MS.soon);
    }
    if (executions.length > 0 && unfinished.length === 0)
      await store.workflows.saveHistory(workflowId, packExecutions(executions));
    else await store.workflows.lookAgain(expected, null);
  }

  /** For an open workflow. True if it should move soon. */
  private async nudge(
    { id, batchId, runs }: Expectation,
    unfinished: Expectation['runs'],
    latest: History,
  ): Promise<boolean> {
    const isDecided = ({ stage, status }: Expectation['runs'][number]): boolean =>
      stage === 'gated' && status === 'running';
    const shouldMove = unfinished.length === 0 || unfinished.some(isDecided);
    if (unfinished.length === 0 && runs.some(({ status }) => status === 'cancelled')) await this.cancel(id);
    else if (shouldMove) await this.wake(id);
    else if ((await this.options.store.tasks.of(id, 'answered', 1)).length > 0) await this.wake(id, ANSWERED_SIGNAL);

    if (!(await this.isStranded(latest))) return shouldMove;
    // A batch's page stays, for when its command is run again.
    if (batchId) return false;
    if (unfinished[0]?.stage === 'gated') {
      const options = {
        workflowId: id,
        taskQueue: this.sharedQueue,
        workflowIdConflictPolicy: 'TERMINATE_EXISTING',
      } as const;
      await this.tell(`move ${id}`, ({ workflow }) => workflow.start(REFINE, { ...options, args: [PARKED] }));
    } else {
      await this.end(unfinished, 'interrupted', 'the command that started it ended before it did');
      await this.tell(`end ${id}`, ({ workflow }) => workflow.getHandle(id).terminate('its command is gone'));
    }
    return true;
  }

  /** For a workflow that is gone while runs still need it. True if there is more to look for. */
  private async revive(
    expected: Expectation,
    unfinished: Expectation['runs'],
    executions: History[],
  ): Promise<boolean> {
    if (executions.at(-1)?.events?.at(-1)?.workflowExecutionTerminatedEventAttributes) {
      await this.end(unfinished, 'terminated', 'its workflow was terminated in Temporal');
      return true;
    }
    const { id, taskQueue, batchId } = expected;
    if (unfinished.every(({ stage }) => stage === 'gated')) {
      await this.start(id, this.sharedQueue, PARKED);
      return true;
    }
    // Only its batch starts a page's work: a stopped or interrupted batch must spend nothing.
    const run = batchId ? null : await this.options.store.runs.get(unfinished[0]!.id);
    if (run) await this.start(id, taskQueue, this.inputFor(run.options, taskQueue));
    return run !== null;
  }

  private async end(runs: Expectation['runs'], code: string, message: string): Promise<void> {
    const ids = runs.map(({ id }) => id);
    await this.options.store.runs.change({ ids }, (run) => endRun(run, { type: 'failed', data: { code, message } }));
  }

  /** The shared queue gets a worker sooner or later. A command's own has one only while that command lives. */
  private async isStranded({ events }: History): Promise<boolean> {
    const name = events?.[0]?.workflowExecutionStartedEventAttributes?.taskQueue?.name;
    const ageMs = Date.now() - 1000 * Number(events?.[0]?.eventTime?.seconds ?? 0);
    if (name === this.sharedQueue || ageMs < LOOK_AGAIN_MS.later) return false;
    const { pollers } = await this.timely(({ workflowService, options: { namespace } }) =>
      workflowService.describeTaskQueue({ namespace, taskQueue: { name } }),
    );
    return pollers.length === 0;
  }

  private timely<Result>(call: (client: Client) => Promise<Result>): Promise<Result> {
    const { client } = this.options;
    return client.withDeadline(Date.now() + CALL_TIMEOUT_MS, () => call(client));
  }
}
