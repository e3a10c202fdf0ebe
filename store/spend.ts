import { sql } from 'kysely';
import type { RunError } from '../schemas/audit.js';
import type { Request } from './budgets.js';
import { GroupCommit } from './group-commit.js';
import { limitsOf } from './keys.js';
import { iso } from './sql.js';
import type { Database, Db, Tables } from './tables.js';

/** What a call was counted as before it was sent. Zero where no limit applies. */
export interface Charge {
  day: string;
  payer: string;
  usd: number;
}

export type Charging = { kind: 'go'; charge: Charge } | { kind: 'wait' } | { kind: 'stop'; reason: RunError };

type Row = Tables['spend'];

/** A call waits for the true cost of others for this long, or for as long as its own reply may take. */
const PATIENCE_MS = 3_600_000;
const SETTLED_PER_COMMIT = 500;

const today = (): string => iso(Date.now()).slice(0, 10);

/** What each caller of the HTTP API has spent on models, by day of UTC, and the daily limits on that. */
export class Spend {
  private readonly commits = new GroupCommit<Row>((rows) => this.write(rows), SETTLED_PER_COMMIT);

  constructor(private readonly database: Database) {}

  /** It is kept in the store, so that every worker holds to it whatever its own settings. */
  async limitService(dailyUsd: number | undefined): Promise<void> {
    await this.database.db
      .updateTable('service_limits')
      .set('daily_spend', dailyUsd ?? null)
      .execute();
  }

  /** Today's, by payer. Calls in flight count at their worst. */
  async byPayer(): Promise<Map<string, number>> {
    return new Map((await rowsOf(this.database.db, today())).map(({ payer, usd }) => [payer, Math.max(0, usd)]));
  }

  /** Counts a call at its worst cost before it is sent, so that neither a race nor a crash can pass a limit. */
  async charge(payer: string, { worstUsd, leaseMs }: Pick<Request, 'worstUsd' | 'leaseMs'>): Promise<Charging> {
    const { db, engine } = this.database;
    const day = today();
    const limits = await this.limitsOn(payer);
    if (limits.length === 0 || worstUsd === 0) return { kind: 'go', charge: { day, payer, usd: 0 } };
    return db.transaction().execute(async (trx): Promise<Charging> => {
      if (engine === 'postgres') await trx.selectFrom('service_limits').selectAll().forUpdate().execute();
      const [all, nowMs] = [await rowsOf(trx, day), Date.now()];
      const settlesSoon = ({ in_flight, held_until }: Row): boolean =>
        in_flight > 0 && held_until > nowMs && held_until <= nowMs + Math.max(leaseMs, PATIENCE_MS);
      for (const { whose, usd, counts } of limits) {
        const rows = all.filter(counts);
        if (rows.reduce((sum, row) => sum + row.usd, worstUsd) <= usd) continue;
        if (worstUsd <= usd && rows.some(settlesSoon)) return { kind: 'wait' };
        const message = `the next call could cost $${worstUsd.toFixed(4)} and pass ${whose} daily limit of $${usd}; a day begins at 00:00 UTC`;
        return { kind: 'stop', reason: { code: 'daily_spend', message } };
      }
      await add(trx, { day, payer, usd: worstUsd, in_flight: 1, held_until: nowMs + leaseMs });
      return { kind: 'go', charge: { day, payer, usd: worstUsd } };
    });
  }

  /** Replaces a charge with what its call really cost. */
  settle({ day, payer, usd }: Charge, costUsd: number): Promise<void> {
    if (usd === 0 && costUsd === 0) return Promise.resolve();
    return this.commits.add([{ day, payer, usd: costUsd - usd, in_flight: usd > 0 ? -1 : 0, held_until: 0 }]);
  }

  private async limitsOn(payer: string): Promise<{ whose: string; usd: number; counts: (row: Row) => boolean }[]> {
    const { db } = this.database;
    const { daily_spend: service, limits } = await db
      .selectFrom('service_limits')
      .select(['daily_spend', db.selectFrom('api_keys').select('limits').where('name', '=', payer).as('limits')])
      .executeTakeFirstOrThrow();
    const own = limitsOf({ limits: limits ?? '{}' }).dailySpend;
    return [
      ...(own === undefined ? [] : [{ whose: "the key's", usd: own, counts: (row: Row) => row.payer === payer }]),
      ...(service === null ? [] : [{ whose: "the service's", usd: service, counts: () => true }]),
    ];
  }

  private write(rows: Row[]): Promise<void> {
    // In one order everywhere, so that two workers can't deadlock on these rows.
    const sorted = rows.toSorted((a, b) => (a.day + a.payer < b.day + b.payer ? -1 : 1));
    return this.database.db.transaction().execute(async (trx) => {
      for (const row of sorted) await add(trx, row);
    });
  }
}

const rowsOf = (db: Db, day: string): Promise<Row[]> =>
  db.selectFrom('spend').selectAll().where('day', '=', day).execute();

async function add(db: Db, row: Row): Promise<void> {
  await db
    .insertInto('spend')
    .values(row)
    .onConflict((conflict) =>
      conflict.columns(['day', 'payer']).doUpdateSet({
        usd: sql`spend.usd + excluded.usd`,
        in_flight: sql`spend.in_flight + excluded.in_flight`,
        held_until: sql`case when spend.in_flight = 0 or excluded.held_until > spend.held_until
          then excluded.held_until else spend.held_until end`,
      }),
    )
    .execute();
}
