import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Difference } from '../schemas/audit.js';
import type { TrialAuditEvent, TrialAuditPage, TrialCall, TrialEvent, TrialPlan } from '../schemas/trial.js';
import { parse } from './audit.js';
import { canonicalJson, firstBreak, link } from './chain.js';
import { GroupCommit } from './group-commit.js';
import { type CallRecord, countUnpriced, plus, settleReservations, totalOf } from './model-calls.js';
import { insertAll, iso, locking, sha256 } from './sql.js';
import type { Database, Db, Engine, TrialRow } from './tables.js';

export interface TrialCallRecord extends Pick<CallRecord, 'release' | 'forfeit'> {
  trialId: string;
  page: number;
  data: TrialCall;
  /** How many of the trial's planned calls it settles. */
  settles: number;
}

const CALLS_PER_COMMIT = 500;
const VERIFIED_AT_ONCE = 500;

export const lockTrial = (db: Db, engine: Engine, id: string): Promise<TrialRow | undefined> =>
  locking(engine, db.selectFrom('trials').selectAll().where('id', '=', id)).executeTakeFirst();

/** Appends events to the hash chain of a trial whose row is locked. */
export async function appendEvents(db: Db, trial: TrialRow, events: (TrialEvent & { page?: number })[]): Promise<void> {
  const nowMs = Date.now();
  const head = { count: trial.audit_count, hash: trial.audit_head };
  const rows = link(trial.id, head, events, iso(nowMs)).map(({ run_id, ...row }, index) => {
    return { ...row, trial_id: run_id, page: events[index]!.page ?? null };
  });
  await insertAll(db, 'trial_events', rows);
  await db
    .updateTable('trials')
    .set({ audit_count: head.count, audit_head: head.hash, updated_at: nowMs })
    .where('id', '=', trial.id)
    .execute();
}

/** A trial's audit trail, which is also where its replies are kept. */
export class TrialEvents {
  private readonly commits = new GroupCommit<TrialCallRecord>(
    (calls) => writeCalls(this.database, calls),
    CALLS_PER_COMMIT,
  );

  constructor(private readonly database: Database) {}

  /** Appends the calls to their trials' trails, and adds their usage to the trials. */
  record(calls: TrialCallRecord[]): Promise<void> {
    return this.commits.add(calls);
  }

  /** Every try of a page's calls, in order. */
  async callsOf(trialId: string, page: number): Promise<TrialCall[]> {
    const rows = await this.of(trialId).select('data').where('page', '=', page).execute();
    return rows.map(({ data }) => JSON.parse(data) as TrialCall);
  }

  /** The events after `afterSeq`, verified. Null for an unknown trial. */
  async page(trialId: string, afterSeq: number, limit: number): Promise<TrialAuditPage | null> {
    const { db } = this.database;
    const trial = await db
      .selectFrom('trials')
      .select(['audit_count', 'audit_head'])
      .where('id', '=', trialId)
      .executeTakeFirst();
    if (!trial) return null;
    const last = Math.min(afterSeq + limit, trial.audit_count);
    const selection = this.of(trialId).select(['trial_id as run_id', 'seq', 'at', 'type', 'hash', 'data']);
    const rows = await selection.where('seq', '>=', afterSeq).where('seq', '<=', last).execute();
    const start = { count: Math.min(afterSeq, last), hash: rows[0]?.seq === afterSeq ? rows.shift()!.hash : '' };
    const isEnd = last === trial.audit_count;
    const head = { count: last, hash: isEnd ? trial.audit_head : (rows.at(-1)?.hash ?? '') };
    return {
      items: rows.flatMap((row) => parse<TrialAuditEvent>(row)),
      nextCursor: isEnd ? null : String(last),
      damage: firstBreak(rows, head, start) ?? (isEnd ? await this.mismatchIn(trialId) : null),
    };
  }

  /** The first thing that is wrong with the whole trail, or with what is stored beside it. */
  async damageIn(trialId: string): Promise<Difference | null> {
    for (let afterSeq = 0; ; afterSeq += VERIFIED_AT_ONCE) {
      const page = await this.page(trialId, afterSeq, VERIFIED_AT_ONCE);
      if (!page?.nextCursor || page.damage) return page?.damage ?? null;
      await yieldToOthers();
    }
  }

  /** Compares what is served of a trial with the hashes in its trail. */
  async mismatchIn(trialId: string): Promise<Difference | null> {
    const eventOf = (type: TrialEvent['type']) => this.of(trialId).select('data').where('type', '=', type).limit(1);
    // One statement, since the trial may complete between two.
    const row = await this.database.db
      .selectFrom('trials')
      .leftJoin('trial_plans', 'trial_plans.trial_id', 'trials.id')
      .select(['state', 'submitted_by', 'brief', 'plan', 'outcome'])
      .select([eventOf('submitted').as('submitted'), eventOf('completed').as('completed')])
      .where('id', '=', trialId)
      .executeTakeFirst();
    if (!row) return null;
    const [plan, submitted, completed] = [row.plan, row.submitted, row.completed].map(objectOf);
    const hash = completed?.outcomeSha256;
    const isPlanSound = sha256(canonicalJson(plan)) === submitted?.planSha256;
    const agrees = {
      plan: isPlanSound,
      summary: isPlanSound && isBriefOf(plan as unknown as TrialPlan, objectOf(row.brief)),
      submitter: row.submitted_by === submitted?.by,
      status: (row.state === 'completed') === (completed !== null),
      outcome: hash === undefined || hash === sha256(row.outcome ?? ''),
    };
    const [name] = Object.entries(agrees).find(([, isSame]) => !isSame) ?? [];
    return name
      ? { kind: 'output', seq: null, message: `the stored ${name} is not the one that the trail gives` }
      : null;
  }

  private of(trialId: string) {
    return this.database.db.selectFrom('trial_events').where('trial_id', '=', trialId).orderBy('seq');
  }
}

function isBriefOf({ responder, judge, inputs, samples }: TrialPlan, brief: Record<string, unknown> | null): boolean {
  const planned = { model: responder.model, judgeModel: judge.model, inputs, samples };
  return Object.entries(planned).every(([name, value]) => brief?.[name] === value);
}

/** What has been altered may no longer be JSON. */
function objectOf(json: string | null): Record<string, unknown> | null {
  try {
    return JSON.parse(json ?? 'null') as Record<string, unknown> | null;
  } catch {
    return null;
  }
}

function writeCalls({ db, engine }: Database, calls: TrialCallRecord[]): Promise<void> {
  return db.transaction().execute(async (trx) => {
    // In one order everywhere, so that two workers can't deadlock on these rows.
    for (const id of [...new Set(calls.map(({ trialId }) => trialId))].sort()) {
      const trial = await lockTrial(trx, engine, id);
      // A cancelled trial may be purged while its last replies are on their way.
      if (!trial) continue;
      const own = calls.filter(({ trialId }) => trialId === id);
      await appendEvents(
        trx,
        trial,
        own.map(({ data, page }) => ({ type: 'model_call', data, page })),
      );
      const done = own.reduce((sum, { settles }) => sum + settles, trial.done);
      await trx
        .updateTable('trials')
        .set({ done, ...plus(totalOf(own)) })
        .where('id', '=', id)
        .execute();
    }
    await settleReservations(trx, calls, 'trial_reservations');
    await countUnpriced(trx, calls);
    await trx
      .updateTable('totals')
      .set(plus(totalOf(calls)))
      .where('shard', '=', 0)
      .execute();
  });
}
