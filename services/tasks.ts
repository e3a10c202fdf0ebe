import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { REPLY_CONTRACTS } from '../schemas/model.js';
import type { Run } from '../schemas/run.js';
import type { Task } from '../schemas/task.js';
import type { Store } from '../store/index.js';
import { iso } from '../store/sql.js';
import type { StoredTask } from '../store/tasks.js';
import { ANSWERED_SIGNAL } from '../workflows/definitions.js';
import type { ServiceContext } from './context.js';
import { notFound, ServiceError } from './errors.js';
import { failureOf } from './histories.js';
import { RunReader } from './run-reader.js';

/** What is next for a run: a task to answer, or the run itself once it needs no more. */
export type Turn = { runId: string; task: Task } | { runId: string; run: Run };

export const MAX_REPLY_BYTES = 4 * 1024 * 1024;
const ISSUES_SHOWN = 5;
const POLL_MS = 25;
/** Temporal takes 10 s to notice a worker that was killed in the middle of a step. */
const TURN_TIMEOUT_MS = 45_000;

/** What can be known of tasks from the store alone, with no Temporal server. */
export class TaskReader {
  constructor(protected readonly store: Store) {}

  /** The run that a task's or a run's id stands for. */
  async runIdOf(id: string): Promise<string> {
    if (!id.startsWith('run_')) return (await this.stored(id)).runId;
    if (await this.store.runs.statusOf(id)) return id;
    throw notFound('run', id);
  }

  /** Null while the run needs a worker in order to get to its next task or its end. */
  async turnOf(runId: string): Promise<Turn | null> {
    if ((await this.store.runs.statusOf(runId)) !== 'running')
      return { runId, run: await new RunReader(this.store).get(runId) };
    const [open] = await this.store.tasks.of(runId, 'open', 1);
    if (!open?.request || open.expiresAt <= Date.now()) return null;
    const { role, system: instructions, user: input } = open.request;
    const schema = z.toJSONSchema(REPLY_CONTRACTS[role]);
    return { runId, task: { id: open.id, role, instructions, input, schema } };
  }

  /** Throws unless the task is open and the reply keeps to its schema. */
  async check(id: string, reply: unknown): Promise<StoredTask> {
    const task = await this.requireOpen(id);
    const problem = problemWith(reply, REPLY_CONTRACTS[task.request!.role]);
    if (problem) throw new ServiceError(422, 'invalid_reply', `${problem}. ${id} is still open: answer it again`);
    return task;
  }

  async requireOpen(id: string): Promise<StoredTask> {
    const task = await this.stored(id);
    const { runId, status, expiresAt } = task;
    const closed = (code: string, why: string): ServiceError =>
      new ServiceError(
        409,
        code,
        `${id} ${why}, so this reply was not used`,
        code === 'already_ended' ? {} : { runId },
      );
    if (status === 'answered' || status === 'closed') throw closed('already_answered', 'has been answered already');
    const runStatus = await this.store.runs.statusOf(runId);
    if (runStatus === 'cancelled') throw closed('already_ended', `belongs to ${runId}, which was cancelled`);
    if (runStatus === 'failed') throw closed('already_ended', `belongs to ${runId}, which has failed`);
    if (expiresAt <= Date.now() || status === 'expired') throw closed('expired', `timed out at ${iso(expiresAt)}`);
    return task;
  }

  private async stored(id: string): Promise<StoredTask> {
    if (id.startsWith('run_'))
      throw new ServiceError(400, 'invalid_request', `${id} names a run; give the id of its task`, { runId: id });
    const task = /^task_\w+$/.test(id) ? await this.store.tasks.get(id) : null;
    if (!task) throw notFound('task', id);
    return task;
  }
}

function problemWith(reply: unknown, contract: z.ZodType): string | null {
  const issues = contract.safeParse(reply).error?.issues;
  if (!issues) {
    return Buffer.byteLength(JSON.stringify(reply)) > MAX_REPLY_BYTES ? 'the reply is over the limit of 4 MiB' : null;
  }
  const shown = issues
    .slice(0, ISSUES_SHOWN)
    .map(({ path, message }) => `${z.core.toDotPath(path) || 'reply'}: ${message}`);
  if (issues.length > ISSUES_SHOWN) shown.push(`and ${issues.length - ISSUES_SHOWN} more`);
  return `the reply breaks the task's schema (${shown.join('; ')})`;
}

/** The tasks of `agent` runs. A run moves on only while some process has a worker on the shared queue. */
export class TaskService extends TaskReader {
  constructor(private readonly context: ServiceContext) {
    super(context.store);
  }

  /** Stores the reply and wakes the run, whose id it gives. The first reply to a task wins. */
  async answer(id: string, reply: unknown): Promise<string> {
    const task = await this.check(id, reply);
    if (!(await this.store.tasks.answer(task, JSON.stringify(reply)))) await this.requireOpen(id);
    await this.context.dispatcher.wake(task.runId, ANSWERED_SIGNAL);
    return task.runId;
  }

  async nextTurn(runId: string, timeoutMs = TURN_TIMEOUT_MS): Promise<Turn> {
    for (const deadline = Date.now() + timeoutMs; Date.now() < deadline;) {
      const turn = await this.turnOf(runId);
      if (turn) return turn;
      await sleep(POLL_MS);
    }
    const failure = failureOf(await this.context.dispatcher.executionsOf(runId).catch(() => []));
    const next = failure
      ? `is stuck, as its workflow keeps failing: ${failure}\nInstall or build sayso again, and restart any sayso that ` +
        `is running. Nothing is lost: \`sayso task ${runId}\` then carries on`
      : `is taking long, and nothing is lost. Wait once more with \`sayso task ${runId}\``;
    throw new ServiceError(503, 'still_running', `${runId} ${next}. To give up, \`sayso runs cancel ${runId}\``);
  }
}
