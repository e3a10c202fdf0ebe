import { type RawBuilder, sql } from 'kysely';
import type { EventData } from '../schemas/audit.js';
import type { ModelReply } from '../schemas/model.js';
import type { Usage } from '../schemas/span.js';
import { type EventRow, link } from './chain.js';
import { putDocument } from './documents.js';
import { GroupCommit } from './group-commit.js';
import { chunksOf, insertAll, iso, locking, totalUsage, updateRuns, USAGE_COLUMNS } from './sql.js';
import type { Database, Db, RunRow, Tables, UsageColumns } from './tables.js';

export interface CallRecord {
  runId: string;
  /** The hash of the request. */
  key: string;
  data: EventData<'model_call'>;
  /** A reservation that this call's true cost replaces. */
  release?: string | undefined;
  /** A reservation that stays spent, because the call may have been billed without a reply. */
  forfeit?: string | undefined;
}

export interface PastCall {
  runId: string;
  attempt: number;
  key: string;
  reply: ModelReply | null;
}

const CALLS_PER_COMMIT = 500;
const RUN_COLUMNS = ['id', 'batch_id', 'audit_count', 'audit_head', ...USAGE_COLUMNS] as const;

/** Model calls, as audit events that can be found again by their request. */
export class ModelCalls {
  private readonly savedInstructions = new Map<string, string>();
  private readonly commits = new GroupCommit<CallRecord>((calls) => writeCalls(this.database, calls), CALLS_PER_COMMIT);

  constructor(private readonly database: Database) {}

  /** Stores a role's fixed instructions, and gives their hash. */
  async saveInstructions(system: string): Promise<string> {
    const key = this.savedInstructions.get(system) ?? (await putDocument(this.database.db, system));
    this.savedInstructions.set(system, key);
    return key;
  }

  /** What these runs were told before, for any of these requests. */
  async made(runIds: string[], keys: Set<string>): Promise<PastCall[]> {
    const calls: PastCall[] = [];
    for (const chunk of chunksOf(runIds)) {
      // Nearly always there is none, and the events of the runs' other calls are large.
      const all = this.database.db.selectFrom('model_calls').select(['run_id', 'key']).where('run_id', 'in', chunk);
      const told = new Set((await all.execute()).flatMap(({ run_id, key }) => (keys.has(key) ? run_id : [])));
      if (told.size === 0) continue;
      const rows = await this.withEvents()
        .where('model_calls.run_id', 'in', [...told])
        .orderBy('model_calls.seq')
        .execute();
      for (const row of rows) if (keys.has(row.key)) calls.push(pastCall(row));
    }
    return calls;
  }

  /** Usable replies that any run was given, by request. */
  async shared(keys: string[]): Promise<Map<string, PastCall>> {
    const calls = new Map<string, PastCall>();
    for (const chunk of chunksOf(keys)) {
      const rows = await this.withEvents().where('key', 'in', chunk).where('shareable', '=', sql.lit(1)).execute();
      for (const row of rows) calls.set(row.key, pastCall(row));
    }
    return calls;
  }

  /** Appends the calls to their runs' trails, and adds their usage to the runs and their batch. */
  async record(calls: CallRecord[]): Promise<void> {
    for (const chunk of chunksOf(calls, CALLS_PER_COMMIT)) await this.commits.add(chunk);
  }

  private withEvents() {
    return this.database.db
      .selectFrom('model_calls')
      .innerJoin('audit_events', (join) =>
        join.onRef('audit_events.run_id', '=', 'model_calls.run_id').onRef('audit_events.seq', '=', 'model_calls.seq'),
      )
      .select(['model_calls.run_id', 'attempt', 'key', 'data']);
  }
}

function pastCall(row: { run_id: string; attempt: number; key: string; data: string }): PastCall {
  const { reply } = JSON.parse(row.data) as EventData<'model_call'>;
  return { runId: row.run_id, attempt: row.attempt, key: row.key, reply };
}

function writeCalls({ db, engine }: Database, calls: CallRecord[]): Promise<void> {
  return db.transaction().execute(async (trx) => {
    const heads = trx
      .selectFrom('runs')
      .select(RUN_COLUMNS)
      .where('id', 'in', [...new Set(calls.map(({ runId }) => runId))])
      .orderBy('id');
    const runs = await locking(engine, heads).execute();
    await append(trx, runs, calls);
    // In one order everywhere, so that two workers can't deadlock on these rows.
    for (const batchId of [...new Set(runs.flatMap(({ batch_id }) => batch_id ?? []))].sort()) {
      const members = new Set(runs.filter(({ batch_id }) => batch_id === batchId).map(({ id }) => id));
      const usage = totalOf(calls.filter(({ runId }) => members.has(runId)));
      if (usage.calls > 0) await trx.updateTable('batches').set(plus(usage)).where('id', '=', batchId).execute();
    }
    await settleReservations(trx, calls);
    await countUnpriced(trx, calls);
  });
}

/** `runs` must be locked: their usage is written as read, plus the calls'. */
async function append(db: Db, runs: Pick<RunRow, (typeof RUN_COLUMNS)[number]>[], calls: CallRecord[]): Promise<void> {
  const nowMs = Date.now();
  const events: EventRow[] = [];
  const index: Tables['model_calls'][] = [];
  const updates: [string, Partial<RunRow>][] = [];
  for (const { id, ...run } of runs) {
    const head = { count: run.audit_count, hash: run.audit_head };
    const own = calls.filter(({ runId }) => runId === id);
    for (const { key, data } of own) {
      events.push(...link(id, head, [{ type: 'model_call', data }], iso(nowMs)));
      const shareable = Number(data.problem === null && data.reusedFrom === null);
      index.push({ run_id: id, seq: head.count, attempt: data.attempt, key, shareable });
    }
    const usage = totalOf(own);
    const columns = {
      audit_count: head.count,
      audit_head: head.hash,
      updated_at: nowMs,
      calls: run.calls + usage.calls,
      input_tokens: run.input_tokens + usage.inputTokens,
      output_tokens: run.output_tokens + usage.outputTokens,
      cost_usd: run.cost_usd + usage.costUsd,
    };
    updates.push([id, columns]);
  }
  await updateRuns(db, updates);
  await insertAll(db, 'audit_events', events);
  await insertAll(db, 'model_calls', index);
}

export async function settleReservations(
  db: Db,
  calls: Pick<CallRecord, 'release' | 'forfeit'>[],
  table: 'reservations' | 'trial_reservations' = 'reservations',
): Promise<void> {
  const released = calls.flatMap(({ release }) => release ?? []);
  const forfeited = calls.flatMap(({ forfeit }) => forfeit ?? []);
  if (released.length > 0) await db.deleteFrom(table).where('id', 'in', released).execute();
  if (forfeited.length > 0) await db.updateTable(table).set('expires_at', 0).where('id', 'in', forfeited).execute();
}

type Charged = { data: { usage: Usage } };

export async function countUnpriced(db: Db, calls: Charged[]): Promise<void> {
  const count = calls.filter(({ data }) => data.usage.costUnknown).length;
  if (count > 0)
    await db
      .updateTable('unpriced')
      .set('calls', sql<number>`calls + ${count}`)
      .execute();
}

export const totalOf = (calls: Charged[]): Usage => totalUsage(calls.map(({ data }) => data.usage));

export const plus = (usage: Usage): Record<keyof UsageColumns, RawBuilder<number>> => ({
  calls: sql<number>`calls + ${usage.calls}`,
  input_tokens: sql<number>`input_tokens + ${usage.inputTokens}`,
  output_tokens: sql<number>`output_tokens + ${usage.outputTokens}`,
  cost_usd: sql<number>`cost_usd + ${usage.costUsd}`,
});
