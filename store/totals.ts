import { sql } from 'kysely';
import type { Usage } from '../schemas/span.js';
import { USAGE_COLUMNS, usageOf } from './sql.js';
import type { Database } from './tables.js';

export interface Totals {
  /** Since the store was made; a purge takes nothing off. */
  ended: Record<'completed' | 'failed' | 'cancelled', number>;
  usage: Usage;
  /** Answered calls that `usage` has no cost for. */
  unpricedCalls: number;
  /** At this moment. */
  open: Record<'running' | 'awaiting_review', number>;
}

const COLUMNS = ['completed', 'failed', 'cancelled', ...USAGE_COLUMNS] as const;

/** What all processes have done together. It reads no run that has ended, so its cost doesn't grow with the store. */
export async function totalsOf({ db }: Database): Promise<Totals> {
  const sums = await db
    .selectFrom('totals')
    .select(({ fn }) => COLUMNS.map((column) => fn.sum<number>(column).as(column)))
    .executeTakeFirstOrThrow();
  const unpriced = await db.selectFrom('unpriced').select('calls').executeTakeFirstOrThrow();
  const rows = await db
    .selectFrom('runs')
    .select(({ fn }) => ['status', fn.countAll<number>().as('count')])
    // A literal, or the partial index would not be used.
    .where('stage', '<>', sql.lit('ended'))
    .groupBy('status')
    .execute();
  const open = (status: string): number => rows.find((row) => row.status === status)?.count ?? 0;
  const { completed, failed, cancelled } = sums;
  return {
    ended: { completed, failed, cancelled },
    usage: usageOf(sums),
    unpricedCalls: unpriced.calls,
    open: { running: open('running'), awaiting_review: open('awaiting_review') },
  };
}
