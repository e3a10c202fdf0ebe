import { setImmediate } from 'node:timers/promises';
import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { Batch, Caps } from '../schemas/batch.js';
import type { Setup } from '../schemas/options.js';
import { BEFORE_GATE, type Page, type Stage } from '../schemas/run.js';
import { type BatchPlan, describe } from './batch-summary.js';
import { getSetup, putDocument } from './documents.js';
import { lockName, newId, pageOf, type Paging, UNUSED } from './sql.js';
import { batchSubmitter, type BySubmitters } from './submitters.js';
import type { BatchRow, Database, Db, Tables } from './tables.js';
import { watch, watchAgain } from './webhook-watches.js';

export interface StoredBatch {
  id: string;
  state: BatchRow['state'];
  plan: BatchPlan;
  setup: Setup;
  setupKey: string;
  taskQueue: string;
  fingerprint: string | null;
}

export type BatchLimits = Caps & { requestsPerMinute?: number | undefined };

/** A page at work is looked at this long after it starts, in case Temporal has lost it. */
const FIRST_LOOK_MS = 10 * 60_000;

export const limitColumns = ({
  maxCalls,
  maxCost,
  requestsPerMinute,
}: BatchLimits): Pick<BatchRow, 'max_calls' | 'max_cost' | 'requests_per_minute'> => ({
  max_calls: maxCalls ?? null,
  max_cost: maxCost ?? null,
  requests_per_minute: requestsPerMinute ?? null,
});

const hasRunsIn =
  (stages: Stage[]) =>
  (eb: ExpressionBuilder<Tables, 'workflows'>): Expression<SqlBool> =>
    eb.exists(
      eb.selectFrom('runs').select('runs.id').whereRef('workflow_id', '=', 'workflows.id').where('stage', 'in', stages),
    );

export class Batches {
  constructor(private readonly database: Database) {}

  /** A batch that nobody sees or runs until `activate`, so that a crash while it loads leaves no half batch. */
  async begin(plan: BatchPlan, setup: Setup, taskQueue: string, limits: BatchLimits): Promise<StoredBatch> {
    const { db } = this.database;
    const id = newId('batch');
    const setupKey = await putDocument(db, JSON.stringify(setup));
    const zeroes = {
      prompts: 0,
      bad_records: 0,
      admitted: 0,
      spacing_ms: 0,
      paused_until: 0,
      next_call_at: 0,
      ...UNUSED,
    };
    await db
      .insertInto('batches')
      .values({
        id,
        state: 'loading',
        plan: JSON.stringify(plan),
        setup: setupKey,
        task_queue: taskQueue,
        created_at: Date.now(),
        ...limitColumns(limits),
        ...zeroes,
      })
      .execute();
    return { id, state: 'loading', plan, setup, setupKey, taskQueue, fingerprint: null };
  }

  /**
   * Gives the id of the batch to run: this one, or a twin that was activated while it loaded. Throws if another batch
   * has taken the idempotency key meanwhile.
   */
  async activate(
    id: string,
    fingerprint: string,
    idempotencyKey: string | undefined,
    isTwin: (other: StoredBatch) => boolean = () => false,
  ): Promise<string> {
    const { db, engine } = this.database;
    return db.transaction().execute(async (trx) => {
      await lockName({ db: trx, engine }, fingerprint);
      const batches = new Batches({ db: trx, engine });
      const twin = (await batches.withFingerprint(fingerprint)).find(isTwin);
      if (twin) return twin.id;
      await batches
        .update(id)
        .set({ state: 'running', fingerprint, idempotency_key: idempotencyKey ?? null })
        .execute();
      await watch(trx, this.database, id);
      return id;
    });
  }

  /** Newest first. */
  async withFingerprint(fingerprint: string): Promise<StoredBatch[]> {
    const rows = await this.visible().where('fingerprint', '=', fingerprint).orderBy('id', 'desc').execute();
    return Promise.all(rows.map((row) => this.stored(row)));
  }

  discard(id: string): Promise<void> {
    return deleteBatch(this.database.db, id);
  }

  /** The batch with this id or idempotency key. */
  async find(column: 'id' | 'idempotency_key', value: string): Promise<StoredBatch | null> {
    const row = await this.visible().where(column, '=', value).executeTakeFirst();
    return row ? this.stored(row) : null;
  }

  async inState(state: BatchRow['state']): Promise<StoredBatch[]> {
    return Promise.all((await this.visible().where('state', '=', state).execute()).map((row) => this.stored(row)));
  }

  async get(id: string): Promise<Batch | null> {
    const row = await this.visible().where('id', '=', id).executeTakeFirst();
    return row ? describe(this.database.db, row) : null;
  }

  /** Newest first. */
  async list({ limit, cursor, submitters }: Paging & BySubmitters): Promise<Page<Batch>> {
    let query = cursor ? this.visible().where('id', '<', cursor) : this.visible();
    if (submitters) query = query.where(batchSubmitter(this.database.engine), 'in', submitters);
    const { items, nextCursor } = pageOf(
      await query
        .orderBy('id', 'desc')
        .limit(limit + 1)
        .execute(),
      limit,
    );
    return { items: await Promise.all(items.map((row) => describe(this.database.db, row))), nextCursor };
  }

  /** Sets it running again under new limits, unless it was cancelled. */
  async resume(id: string, limits: BatchLimits): Promise<void> {
    await this.database.db.transaction().execute(async (trx) => {
      await trx
        .updateTable('batches')
        .where('id', '=', id)
        .set({ state: 'running', stop_reason: null, ...limitColumns(limits) })
        .where('state', 'in', ['running', 'stopped', 'done'])
        .execute();
      await watchAgain(trx, this.database, id);
    });
  }

  async move(id: string, from: BatchRow['state'][], to: BatchRow['state']): Promise<void> {
    await this.update(id).set({ state: to }).where('state', 'in', from).execute();
  }

  /** After this, the same input makes a new batch rather than resuming this one. */
  async forgetFingerprint(id: string): Promise<void> {
    await this.update(id).set({ fingerprint: null }).execute();
  }

  async pagesWithRunsIn(id: string, stages: Stage[], after: string, limit: number): Promise<string[]> {
    const pages = this.database.db
      .selectFrom('workflows')
      .select('id')
      .where('batch_id', '=', id)
      .where('id', '>', after);
    return (await pages.where(hasRunsIn(stages)).orderBy('id').limit(limit).execute()).map((page) => page.id);
  }

  /** The next pages to start; none unless the batch is running. */
  async takePages(id: string, after: string, limit: number): Promise<string[]> {
    if ((await this.find('id', id))?.state !== 'running') return [];
    const pages = await this.pagesWithRunsIn(id, BEFORE_GATE, after, limit);
    if (pages.length > 0) {
      await this.database.db
        .updateTable('workflows')
        .set('due_at', Date.now() + FIRST_LOOK_MS)
        .where('id', 'in', pages)
        .execute();
    }
    return pages;
  }

  /** Marks it done if every run has passed the gate. If some have not, a sweep starts its workflow again. */
  async finish(id: string): Promise<void> {
    await this.update(id)
      .set({ state: 'done', stop_reason: null })
      .where('state', 'in', ['running', 'stopped'])
      .where((eb) =>
        eb.not(
          eb.exists(
            eb
              .selectFrom('runs')
              .select('runs.id')
              .where('batch_id', '=', id)
              .where('status', '=', 'running')
              .where('stage', 'in', BEFORE_GATE),
          ),
        ),
      )
      .execute();
  }

  private update(id: string) {
    return this.database.db.updateTable('batches').where('id', '=', id);
  }

  private visible() {
    return this.database.db.selectFrom('batches').selectAll().where('state', '!=', 'loading');
  }

  private async stored({ id, state, plan, setup, task_queue, fingerprint }: BatchRow): Promise<StoredBatch> {
    const parsed = { plan: JSON.parse(plan) as BatchPlan, setup: await getSetup(this.database.db, setup) };
    return { id, state, ...parsed, setupKey: setup, taskQueue: task_queue, fingerprint };
  }
}

/** A page at a time, so that a running service is never locked out for long. */
export async function deleteBatch(db: Db, id: string): Promise<void> {
  await db.updateTable('batches').set({ state: 'loading', idempotency_key: null }).where('id', '=', id).execute();
  for (const page of await db.selectFrom('workflows').select('id').where('batch_id', '=', id).execute()) {
    await db.deleteFrom('workflows').where('id', '=', page.id).execute();
    await setImmediate();
  }
  await db.deleteFrom('batches').where('id', '=', id).execute();
}
