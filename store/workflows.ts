import type { Stage } from '../schemas/run.js';
import type { RunStatus } from '../schemas/vocabulary.js';
import type { Database } from './tables.js';

/** What the store expects of one `refine` workflow. */
export interface Expectation {
  id: string;
  taskQueue: string;
  batchId: string | null;
  dueAt: number | null;
  runs: { id: string; status: RunStatus; stage: Stage }[];
}

/**
 * A row for each `refine` workflow, written in the transaction that stores its runs. Whatever needs Temporal to act
 * makes the row due, so a crash between the write and the call to Temporal loses nothing.
 */
export class Workflows {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<Expectation | null> {
    const { db } = this.database;
    const row = await db
      .selectFrom('workflows')
      .select(['id', 'task_queue as taskQueue', 'batch_id as batchId', 'due_at as dueAt'])
      .where('id', '=', id)
      .executeTakeFirst();
    if (!row) return null;
    const runs = await db.selectFrom('runs').select(['id', 'status', 'stage']).where('workflow_id', '=', id).execute();
    return { ...row, runs };
  }

  /** Takes due workflows, and keeps other processes off them for `leaseMs`. */
  async claimDue(limit: number, leaseMs: number): Promise<string[]> {
    const { db } = this.database;
    const nowMs = Date.now();
    const due = db.selectFrom('workflows').select('id').where('due_at', '<=', nowMs).orderBy('due_at').limit(limit);
    const ids = (await due.execute()).map(({ id }) => id);
    if (ids.length === 0) return [];
    const claimed = await db
      .updateTable('workflows')
      .set('due_at', nowMs + leaseMs)
      .where('id', 'in', ids)
      .where('due_at', '<=', nowMs)
      .returning('id')
      .execute();
    return claimed.map(({ id }) => id);
  }

  /** A batch's pages that have been started and are not archived yet. */
  async outstanding(batchId: string): Promise<string[]> {
    const pages = this.database.db.selectFrom('workflows').select('id').where('batch_id', '=', batchId);
    return (await pages.where('due_at', 'is not', null).execute()).map(({ id }) => id);
  }

  /** Sets the next look, unless something has made the workflow due since `seen` was read. */
  async lookAgain(seen: Expectation, dueAt: number | null): Promise<void> {
    await this.database.db
      .updateTable('workflows')
      .set('due_at', dueAt)
      .where('id', '=', seen.id)
      .where('due_at', seen.dueAt === null ? 'is' : '=', seen.dueAt)
      .execute();
  }

  async saveHistory(id: string, history: Uint8Array): Promise<void> {
    await this.database.db.updateTable('workflows').set({ history, due_at: null }).where('id', '=', id).execute();
  }

  async history(id: string): Promise<Uint8Array | null> {
    const row = await this.database.db
      .selectFrom('workflows')
      .select('history')
      .where('id', '=', id)
      .executeTakeFirst();
    return row?.history ?? null;
  }
}
