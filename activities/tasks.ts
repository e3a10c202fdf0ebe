import { record } from '../compiler/run/state.js';
import type { ModelReply } from '../schemas/model.js';
import { BEFORE_GATE } from '../schemas/run.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import { CallRecorder, type RunCall } from './calls/call-recorder.js';
import { playRole, type RoleName } from './roles.js';

export interface TaskProgress {
  /** As a role's `open`. */
  open: number;
  /** The time until an open task expires; null when the role has all its answers, or will get no more. */
  waitMs: number | null;
}

const taskIdOf = ({ id }: RunCall): string => `task_${id.slice(0, 20)}`;

const replyOf = (text: string): ModelReply => ({
  text,
  stopReason: 'end_turn',
  stopDetail: null,
  tokens: { input: 0, cacheWrite: 0, cacheRead: 0, output: 0 },
});

/** Plays a role for an `agent` run: takes in the answers that have come, and opens a task for each call that has none. */
export async function askAgent(store: Store, role: RoleName, runId: string, attempt: number): Promise<TaskProgress> {
  const recorder = new CallRecorder(store, { tries: 1, economy: false }, () => undefined);
  // Before the answers are read, so that no task can be answered unseen and then time out its run.
  const expired = await store.tasks.expire(runId);
  if (expired.length > 0) {
    await store.runs.change({ ids: [runId] }, (run) => timeOut(run, expired));
    return { open: 0, waitMs: null };
  }

  const unanswered: RunCall[] = [];
  const answered = await store.tasks.of(runId, 'answered');
  const replies = new Map(answered.map(({ id, reply }) => [id, replyOf(reply ?? '')]));
  const open = await playRole(store, role, runId, attempt, async (asks) => {
    for (const ask of await recorder.answerFromStore(asks)) {
      const reply = replies.get(taskIdOf(ask));
      if (reply) await recorder.record([{ ask, reply }]);
      else unanswered.push(ask);
    }
    const taken = asks.filter(({ parsed }) => parsed).map(taskIdOf);
    await store.tasks.close(taken.filter((id) => replies.has(id)));
  });
  const run = unanswered[0]?.run;
  if (!run) return { open, waitMs: null };
  const tasks = unanswered.map((ask) => ({ id: taskIdOf(ask), request: ask.call.request }));
  const expiresAt = await store.tasks.open(runId, tasks, Date.now() + run.options.reviewTimeoutMs);
  return { open, waitMs: expiresAt - Date.now() };
}

function timeOut(run: StoredRun, expired: { id: string }[]): void {
  const { stage, spans } = run.state;
  const waits = stage === 'scanned' || spans.some(({ status }) => status === 'open' || status === 'checked');
  if (BEFORE_GATE.includes(stage) && waits)
    record(run, { type: 'tasks_expired', data: { taskIds: expired.map(({ id }) => id) } });
}
