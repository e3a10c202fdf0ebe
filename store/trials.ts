import type { ExpressionBuilder, Updateable } from 'kysely';
import type { RunError } from '../schemas/audit.js';
import type { Caps } from '../schemas/batch.js';
import type { Page } from '../schemas/run.js';
import type { TrialEvent, TrialInput, TrialOutcome, TrialPlan, TrialStatus, TrialSummary } from '../schemas/trial.js';
import { type BatchLimits, limitColumns } from './batches.js';
import { Budgets } from './budgets.js';
import { canonicalJson } from './chain.js';
import { chunksOf, insertAll, iso, lockName, newId, pageOf, type Paging, sha256, UNUSED, usageOf } from './sql.js';
import type { BySubmitters } from './submitters.js';
import type { Database, Db, Tables, TrialRow } from './tables.js';
import { appendEvents, lockTrial, TrialEvents } from './trial-events.js';
import { watch, watchAgain } from './webhook-watches.js';

export interface NewTrial {
  plan: TrialPlan;
  inputs: TrialInput[];
  inputsPerPage: number;
  /** Responses and judgements. */
  plannedCalls: number;
  limits: BatchLimits;
  taskQueue: string;
  submittedBy: string;
  fingerprint: string;
  idempotencyKey?: string | undefined;
}

export type StoredTrial = TrialSummary & { taskQueue: string; fingerprint: string };

/** An input with its number in the trial, from 0. */
export type NumberedInput = TrialInput & { index: number };

/** What a list shows of a plan, which itself may be large. */
function briefOf({ prompts, runId, constraints, responder, judge, inputs, samples, maxTokens }: TrialPlan) {
  const excerpt = [...prompts.before.trimStart().slice(0, 240)].slice(0, 120).join('');
  const models = {
    provider: responder.provider,
    model: responder.model,
    judgeProvider: judge.provider,
    judgeModel: judge.model,
  };
  const costUnknown = !responder.price || (!judge.price && constraints.some(({ checkedBy }) => checkedBy === 'judge'));
  return { excerpt, runId, ...models, inputs, samples, maxTokens, costUnknown };
}

const capsOf = ({ max_calls, max_cost }: Pick<TrialRow, 'max_calls' | 'max_cost'>): Caps => ({
  ...(max_calls !== null && { maxCalls: max_calls }),
  ...(max_cost !== null && { maxCost: max_cost }),
});

const stopReasonOf = (row: TrialRow): RunError | null => JSON.parse(row.stop_reason ?? 'null') as RunError | null;

function summaryOf(row: TrialRow): TrialSummary {
  const { costUnknown, ...brief } = JSON.parse(row.brief) as ReturnType<typeof briefOf>;
  return {
    trialId: row.id,
    status: row.state,
    submittedBy: row.submitted_by,
    createdAt: iso(row.created_at),
    ...brief,
    caps: capsOf(row),
    progress: { done: Math.min(row.done, row.total), total: row.total },
    calls: row.calls,
    usage: { ...usageOf(row), ...(costUnknown && { costUnknown }) },
    stopReason: stopReasonOf(row),
  };
}

const storedOf = (row: TrialRow): StoredTrial => ({
  ...summaryOf(row),
  taskQueue: row.task_queue,
  fingerprint: row.fingerprint,
});

const OPEN: TrialStatus[] = ['running', 'stopped'];

export class Trials {
  readonly events: TrialEvents;
  readonly budgets: Budgets;

  constructor(private readonly database: Database) {
    this.events = new TrialEvents(database);
    this.budgets = new Budgets(database, 'trial');
  }

  /** Stores all of a trial or nothing. Throws if another has its idempotency key. Without a key, it gives the id of
   * the same trial if its submitter has one running. */
  async create({ plan, inputs, limits, ...trial }: NewTrial): Promise<string> {
    const id = newId('trial');
    const nowMs = Date.now();
    const row: TrialRow = {
      id,
      state: 'running',
      task_queue: trial.taskQueue,
      submitted_by: trial.submittedBy,
      fingerprint: trial.fingerprint,
      idempotency_key: trial.idempotencyKey ?? null,
      stop_reason: null,
      ...limitColumns(limits),
      ...{ admitted: 0, spacing_ms: 0, paused_until: 0, next_call_at: 0, ...UNUSED },
      done: 0,
      total: trial.plannedCalls,
      audit_count: 0,
      audit_head: '',
      created_at: nowMs,
      updated_at: nowMs,
      brief: JSON.stringify(briefOf(plan)),
    };
    const numbered = inputs.map((input, index): NumberedInput => ({ ...input, index }));
    const pages = [...chunksOf(numbered, trial.inputsPerPage)].map((own, page) => {
      return { trial_id: id, page, done: 0, inputs: JSON.stringify(own) };
    });
    const hashes = { planSha256: sha256(canonicalJson(plan)), inputsSha256: sha256(canonicalJson(inputs)) };
    const { db, engine } = this.database;
    return db.transaction().execute(async (trx) => {
      await lockName({ db: trx, engine }, row.fingerprint);
      const same = { fingerprint: row.fingerprint, submitted_by: row.submitted_by, state: row.state };
      const twins = trx
        .selectFrom('trials')
        .select('id')
        .where((eb) => eb.and(same));
      const twin = !trial.idempotencyKey && (await twins.executeTakeFirst());
      if (twin) return twin.id;
      await trx.insertInto('trials').values(row).execute();
      await trx
        .insertInto('trial_plans')
        .values({ trial_id: id, plan: JSON.stringify(plan) })
        .execute();
      await insertAll(trx, 'trial_pages', pages);
      await watch(trx, this.database, id);
      await appendEvents(trx, row, [
        { type: 'submitted', data: { by: trial.submittedBy, ...hashes, caps: capsOf(row) } },
      ]);
      return id;
    });
  }

  /** The newest trial with this id, idempotency key or fingerprint. */
  async find(column: 'id' | 'idempotency_key' | 'fingerprint', value: string): Promise<StoredTrial | null> {
    const row = await this.newestFirst().where(column, '=', value).executeTakeFirst();
    return row ? storedOf(row) : null;
  }

  async runningOn(taskQueue: string): Promise<StoredTrial[]> {
    return (await this.newestFirst().where('state', '=', 'running').where('task_queue', '=', taskQueue).execute()).map(
      storedOf,
    );
  }

  async list({ limit, cursor, submitters }: Paging & BySubmitters): Promise<Page<TrialSummary>> {
    let query = cursor ? this.newestFirst().where('id', '<', cursor) : this.newestFirst();
    if (submitters) query = query.where('submitted_by', 'in', submitters);
    const { items, nextCursor } = pageOf(await query.limit(limit + 1).execute(), limit);
    return { items: items.map(summaryOf), nextCursor };
  }

  /** The outcome is null until the trial is completed. */
  async contents(id: string): Promise<{ plan: TrialPlan; outcome: TrialOutcome | null } | null> {
    const row = await this.database.db
      .selectFrom('trial_plans')
      .selectAll()
      .where('trial_id', '=', id)
      .executeTakeFirst();
    if (!row) return null;
    return {
      plan: JSON.parse(row.plan) as TrialPlan,
      outcome: JSON.parse(row.outcome ?? 'null') as TrialOutcome | null,
    };
  }

  /** None past the last page. */
  async inputsOf(id: string, page: number): Promise<NumberedInput[]> {
    const row = await this.pages(id).select('inputs').where('page', '=', page).executeTakeFirst();
    return JSON.parse(row?.inputs ?? '[]') as NumberedInput[];
  }

  /** The next pages that have calls left to make. */
  async openPages(id: string, after: number, limit: number): Promise<number[]> {
    const open = this.pages(id).select('page').where('done', '=', 0).where('page', '>', after);
    return (await open.orderBy('page').limit(limit).execute()).map(({ page }) => page);
  }

  async closePage(id: string, page: number): Promise<void> {
    await this.database.db
      .updateTable('trial_pages')
      .set('done', 1)
      .where('trial_id', '=', id)
      .where('page', '=', page)
      .execute();
  }

  /** Sets it running again under new limits, unless it has ended. */
  resume(id: string, limits: BatchLimits, by: string): Promise<void> {
    const columns = limitColumns(limits);
    return this.move(id, { state: 'running', stop_reason: null, ...columns }, (row) => {
      return { type: 'resumed', data: { by, caps: capsOf(columns), stopReason: stopReasonOf(row) } };
    });
  }

  cancel(id: string, by: string): Promise<void> {
    return this.move(id, { state: 'cancelled', stop_reason: null }, () => ({ type: 'cancelled', data: { by } }));
  }

  complete(id: string, outcome: TrialOutcome): Promise<void> {
    const verdicts = outcome.constraints.map((row) => ({ id: row.id, verdict: row.verdict }));
    return this.move(
      id,
      { state: 'completed', stop_reason: null },
      () => ({ type: 'completed', data: { verdicts, outcomeSha256: sha256(JSON.stringify(outcome)) } }),
      outcome,
    );
  }

  /** Changes a trial that has not ended, and records the change. */
  private move(
    id: string,
    columns: Updateable<TrialRow>,
    eventOf: (row: TrialRow) => TrialEvent,
    outcome?: TrialOutcome,
  ): Promise<void> {
    const { db, engine } = this.database;
    return db.transaction().execute(async (trx) => {
      const row = await lockTrial(trx, engine, id);
      if (!row || !OPEN.includes(row.state)) return;
      await trx.updateTable('trials').set(columns).where('id', '=', id).execute();
      if (outcome)
        await trx
          .updateTable('trial_plans')
          .set('outcome', JSON.stringify(outcome))
          .where('trial_id', '=', id)
          .execute();
      if (columns.state === 'running') await watchAgain(trx, this.database, id);
      await appendEvents(trx, row, [eventOf(row)]);
    });
  }

  private newestFirst() {
    return this.database.db.selectFrom('trials').selectAll().orderBy('id', 'desc');
  }

  private pages(id: string) {
    return this.database.db.selectFrom('trial_pages').where('trial_id', '=', id);
  }
}

/** Deletes the trials that ended or stopped before the given time, with their inputs and replies. Gives their number. */
export async function purgeTrials(db: Db, beforeMs: number, dryRun: boolean): Promise<number> {
  const isOver = (eb: ExpressionBuilder<Tables, 'trials'>) =>
    eb('state', '!=', 'running').and('updated_at', '<', beforeMs);
  const old = await db.selectFrom('trials').select('id').where(isOver).execute();
  if (dryRun) return old.length;
  let deleted = 0;
  for (const { id } of old) {
    // It may have been resumed since it was chosen.
    const result = await db.deleteFrom('trials').where('id', '=', id).where(isOver).executeTakeFirst();
    deleted += Number(result.numDeletedRows);
  }
  return deleted;
}
