import type { ModelRequest } from '../schemas/model.js';
import { SWEEP_DELAY_MS } from './projections.js';
import { chunksOf } from './sql.js';
import type { Database, TaskRow } from './tables.js';

export interface StoredTask {
  id: string;
  runId: string;
  status: TaskRow['status'];
  expiresAt: number;
  /** Both are dropped once the run's trail holds them. */
  request: ModelRequest | null;
  reply: string | null;
}

/** The calls of `agent` runs, which wait for whoever is calling sayso. They are deleted with their runs. */
export class Tasks {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<StoredTask | null> {
    const row = await this.database.db.selectFrom('tasks').selectAll().where('id', '=', id).executeTakeFirst();
    return row ? taskOf(row) : null;
  }

  async idsFrom(first: string, limit: number): Promise<string[]> {
    const tasks = this.database.db.selectFrom('tasks').select('id').where('id', '>=', first);
    return (await tasks.orderBy('id').limit(limit).execute()).map(({ id }) => id);
  }

  /** In the order of the prompt. */
  async of(runId: string, status: TaskRow['status'], limit = 1_000_000): Promise<StoredTask[]> {
    const tasks = this.database.db.selectFrom('tasks').selectAll().where('run_id', '=', runId);
    return (await tasks.where('status', '=', status).orderBy('position').limit(limit).execute()).map(taskOf);
  }

  /**
   * Makes these the run's open tasks, and gives the time at which the first expires. One that is there already keeps
   * its time. An open task that is not among them was worded by another release, and is dropped.
   */
  open(runId: string, wanted: { id: string; request: ModelRequest }[], expiresAt: number): Promise<number> {
    return this.database.db.transaction().execute(async (trx) => {
      const ids = wanted.map(({ id }) => id);
      const stale = trx.deleteFrom('tasks').where('run_id', '=', runId).where('status', '=', 'open');
      await stale.where('id', 'not in', ids).execute();
      const known = await trx.selectFrom('tasks').select(['id', 'expires_at']).where('id', 'in', ids).execute();
      const rows = wanted.flatMap(({ id, request }, position): TaskRow[] => {
        if (known.some((row) => row.id === id)) return [];
        const texts = { request: JSON.stringify(request), reply: null };
        return [{ id, run_id: runId, status: 'open', position, expires_at: expiresAt, ...texts }];
      });
      for (const chunk of chunksOf(rows, 256)) {
        await trx
          .insertInto('tasks')
          .values(chunk)
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
      return Math.min(expiresAt, ...known.map((row) => row.expires_at));
    });
  }

  /** Stores the reply, with a note that the workflow is due for a look. False if the task is no longer open. */
  answer({ id, runId }: StoredTask, reply: string): Promise<boolean> {
    return this.database.db.transaction().execute(async (trx) => {
      const nowMs = Date.now();
      const answered = await trx
        .updateTable('tasks')
        .set({ status: 'answered', reply: JSON.stringify(reply) })
        .where('id', '=', id)
        .where('status', '=', 'open')
        .where('expires_at', '>', nowMs)
        .returning('id')
        .executeTakeFirst();
      if (!answered) return false;
      await trx
        .updateTable('workflows')
        .set('due_at', nowMs + SWEEP_DELAY_MS)
        .where('id', '=', runId)
        .execute();
      return true;
    });
  }

  /** Notes that the run's trail holds these tasks' replies. */
  async close(ids: string[]): Promise<void> {
    for (const chunk of chunksOf(ids)) {
      const tasks = this.database.db.updateTable('tasks').where('id', 'in', chunk);
      await tasks.set({ status: 'closed', request: null, reply: null }).execute();
    }
  }

  /** Expires the run's overdue tasks, and gives every one of its tasks that has expired. */
  async expire(runId: string): Promise<StoredTask[]> {
    await this.database.db
      .updateTable('tasks')
      .set('status', 'expired')
      .where('run_id', '=', runId)
      .where('status', '=', 'open')
      .where('expires_at', '<=', Date.now())
      .execute();
    return this.of(runId, 'expired');
  }
}

const taskOf = ({ id, run_id, status, expires_at, request, reply }: TaskRow): StoredTask => ({
  id,
  runId: run_id,
  status,
  expiresAt: expires_at,
  request: JSON.parse(request ?? 'null') as ModelRequest | null,
  reply: JSON.parse(reply ?? 'null') as string | null,
});
