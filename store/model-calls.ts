import { sql } from 'kysely';
import type { EventData } from '../schemas/audit.js';
import type { ModelReply } from '../schemas/model.js';
import type { Usage } from '../schemas/span.js';
import { link } from './chain.js';
import { putDocument } from './documents.js';
import { chunksOf, insertAll, iso, locking } from './sql.js';
import type { Database, Db } from './tables.js';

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

/** Model calls, as audit events that can be found again by their request. */
export class ModelCalls {
  private readonly savedInstructions = new Map<string, string>();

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
      const rows = await this.withEvents()
        .where('model_calls.run_id', 'in', chunk)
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
    const { db, engine } = this.database;
    for (const chunk of chunksOf(calls)) {
      await db.transaction().execute(async (trx) => {
        const heads = trx
          .selectFrom('runs')
          .select(['id', 'batch_id', 'audit_count', 'audit_head'])
          .where('id', 'in', [...new Set(chunk.map(({ runId }) => runId))])
          .orderBy('id');
        const runs = await locking(engine, heads).execute();
        for (const run of runs) {
          const own = chunk.filter(({ runId }) => runId === run.id);
          await append(trx, run.id, { count: run.audit_count, hash: run.audit_head }, own);
        }
        for (const batchId of new Set(runs.flatMap(({ batch_id }) => batch_id ?? []))) {
          const members = new Set(runs.filter(({ batch_id }) => batch_id === batchId).map(({ id }) => id));
          const usage = totalOf(chunk.filter(({ runId }) => members.has(runId)));
          if (usage.calls > 0) await trx.updateTable('batches').set(plus(usage)).where('id', '=', batchId).execute();
        }
        await settleReservations(trx, chunk);
      });
    }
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

async function append(db: Db, runId: string, head: Parameters<typeof link>[1], calls: CallRecord[]): Promise<void> {
  const nowMs = Date.now();
  const events = calls.map(({ data }) => ({ type: 'model_call' as const, data }));
  const rows = link(runId, head, events, iso(nowMs));
  const index = calls.map(({ key, data }, position) => ({
    run_id: runId,
    seq: rows[position]!.seq,
    attempt: data.attempt,
    key,
    shareable: Number(data.problem === null && data.reusedFrom === null),
  }));
  await insertAll(db, 'audit_events', rows);
  await insertAll(db, 'model_calls', index);
  await db
    .updateTable('runs')
    .set({ audit_count: head.count, audit_head: head.hash, updated_at: nowMs, ...plus(totalOf(calls)) })
    .where('id', '=', runId)
    .execute();
}

async function settleReservations(db: Db, calls: CallRecord[]): Promise<void> {
  const released = calls.flatMap(({ release }) => release ?? []);
  const forfeited = calls.flatMap(({ forfeit }) => forfeit ?? []);
  if (released.length > 0) await db.deleteFrom('reservations').where('id', 'in', released).execute();
  if (forfeited.length > 0)
    await db.updateTable('reservations').set('expires_at', 0).where('id', 'in', forfeited).execute();
}

function totalOf(calls: CallRecord[]): Usage {
  const sum = (field: keyof Usage): number => calls.reduce((total, { data }) => total + data.usage[field], 0);
  return {
    calls: sum('calls'),
    inputTokens: sum('inputTokens'),
    outputTokens: sum('outputTokens'),
    costUsd: sum('costUsd'),
  };
}

const plus = (usage: Usage) => ({
  calls: sql<number>`calls + ${usage.calls}`,
  input_tokens: sql<number>`input_tokens + ${usage.inputTokens}`,
  output_tokens: sql<number>`output_tokens + ${usage.outputTokens}`,
  cost_usd: sql<number>`cost_usd + ${usage.costUsd}`,
});
