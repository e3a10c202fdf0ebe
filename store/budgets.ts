import { sql } from 'kysely';
import type { RunError } from '../schemas/audit.js';
import { locking, newId } from './sql.js';
import type { BudgetColumns, Database, Db } from './tables.js';

export interface Request {
  /** The same for every try of one call. */
  call: string;
  /** The most that it can cost. */
  worstUsd: number;
  /** How long its reply can take. */
  leaseMs: number;
  /** Whether it counts against the request rate. */
  paced: boolean;
}

export type Admission =
  { kind: 'go'; reservation?: string } | { kind: 'wait'; ms: number } | { kind: 'stop'; reason: RunError };

const SETTLE_WAIT_MS = 100;
const SPACING = { first: 20, most: 2000, decay: 0.95, least: 1 };

const OWNERS = {
  batch: { noun: 'batch', table: 'batches', reservations: 'reservations', column: 'batch_id' },
  trial: { noun: 'trial', table: 'trials', reservations: 'trial_reservations', column: 'trial_id' },
} as const;
type Owner = (typeof OWNERS)[keyof typeof OWNERS];
type BudgetRow = BudgetColumns & { id: string; state: string; stop_reason: string | null };

/** The caps and pace of a batch, or in the same way of a trial. They live in its row, so that they hold across all workers. */
export class Budgets {
  private readonly owner: Owner;

  constructor(
    private readonly database: Database,
    owner: keyof typeof OWNERS = 'batch',
  ) {
    this.owner = OWNERS[owner];
  }

  /**
   * Admits calls in order, up to the first that must wait or stop. An admitted call is counted, and its worst cost
   * reserved, before it is sent: neither a race nor a crash can then take a batch past a cap.
   */
  admit(batchId: string, requests: Request[]): Promise<Admission[]> {
    const { db, engine } = this.database;
    return db.transaction().execute(async (trx) => {
      const row = trx.selectFrom(this.owner.table).selectAll().where('id', '=', batchId);
      const batch = await locking(engine, row).executeTakeFirstOrThrow();
      const admissions: Admission[] = [];
      for (const request of requests) {
        admissions.push(await admitOne(trx, this.owner, batch, request));
        if (admissions.at(-1)?.kind !== 'go') break;
      }
      if (admissions[0]?.kind === 'go') {
        const { admitted, next_call_at, spacing_ms } = batch;
        await trx
          .updateTable(this.owner.table)
          .set({ admitted, next_call_at, spacing_ms })
          .where('id', '=', batchId)
          .execute();
      }
      return admissions;
    });
  }

  /** Stops a running batch from making any more calls. The first reason stands. */
  async stop(batchId: string, reason: RunError): Promise<void> {
    await this.database.db
      .updateTable(this.owner.table)
      .set({ state: 'stopped', stop_reason: JSON.stringify(reason) })
      .where('id', '=', batchId)
      .where('state', '=', 'running')
      .execute();
  }

  /** After a 429: pauses every worker, then spaces the calls out. The gap shrinks again as calls go through. */
  async slowDown(batchId: string, pauseMs: number): Promise<void> {
    const { db, engine } = this.database;
    await db.transaction().execute(async (trx) => {
      const row = trx.selectFrom(this.owner.table).select(['paused_until', 'spacing_ms']).where('id', '=', batchId);
      const { paused_until, spacing_ms } = await locking(engine, row).executeTakeFirstOrThrow();
      const nowMs = Date.now();
      // The other calls of one burst are refused too; they are the same news.
      const wider = paused_until > nowMs ? spacing_ms : Math.min(Math.max(2 * spacing_ms, SPACING.first), SPACING.most);
      await trx
        .updateTable(this.owner.table)
        .set({ paused_until: Math.max(paused_until, nowMs + Math.ceil(pauseMs)), spacing_ms: wider })
        .where('id', '=', batchId)
        .execute();
    });
  }
}

async function admitOne(db: Db, owner: Owner, batch: BudgetRow, request: Request): Promise<Admission> {
  if (batch.state !== 'running') {
    const reason = JSON.parse(batch.stop_reason ?? 'null') as RunError | null;
    return { kind: 'stop', reason: reason ?? { code: batch.state, message: `the ${owner.noun} is ${batch.state}` } };
  }
  if (batch.max_calls !== null && batch.admitted >= batch.max_calls) {
    return {
      kind: 'stop',
      reason: { code: 'max_calls', message: `the cap of ${batch.max_calls} model calls is reached` },
    };
  }
  const nowMs = Date.now();
  const waitMs = request.paced ? Math.max(batch.paused_until, batch.next_call_at) - nowMs : 0;
  if (waitMs > 0) return { kind: 'wait', ms: waitMs };

  const admission =
    batch.max_cost === null ? ({ kind: 'go' } as const) : await reserve(db, owner, batch, request, nowMs);
  if (admission.kind !== 'go') return admission;
  batch.admitted++;
  if (request.paced) {
    batch.next_call_at = nowMs + Math.max(batch.spacing_ms, 60_000 / (batch.requests_per_minute ?? Infinity));
    batch.spacing_ms = batch.spacing_ms < SPACING.least ? 0 : batch.spacing_ms * SPACING.decay;
  }
  return admission;
}

async function reserve(
  db: Db,
  { reservations, column }: Owner,
  batch: BudgetRow,
  { call, worstUsd, leaseMs }: Request,
  nowMs: number,
): Promise<Admission> {
  // An earlier try's reservation means that a crash lost its reply. It stays spent, but nobody need wait for it.
  await db
    .updateTable(reservations)
    .set('expires_at', 0)
    .where(sql.ref(column), '=', batch.id)
    .where('call', '=', call)
    .execute();
  const { held, lastExpiry } = await db
    .selectFrom(reservations)
    .select(({ fn }) => [fn.sum<number | null>('usd').as('held'), fn.max<number | null>('expires_at').as('lastExpiry')])
    .where(sql.ref(column), '=', batch.id)
    .executeTakeFirstOrThrow();
  if (batch.cost_usd + (held ?? 0) + worstUsd <= (batch.max_cost ?? 0)) {
    const id = newId('res');
    await db
      .insertInto(reservations)
      .values({ id, [column]: batch.id, call, usd: worstUsd, expires_at: nowMs + leaseMs })
      .execute();
    return { kind: 'go', reservation: id };
  }
  if ((lastExpiry ?? 0) > nowMs) return { kind: 'wait', ms: SETTLE_WAIT_MS };
  const message = `the next call could cost $${worstUsd.toFixed(4)} and pass the cap of $${batch.max_cost}`;
  return { kind: 'stop', reason: { code: 'max_cost', message } };
}
