import type { Kept } from '../schemas/http.js';
import type { Db } from './tables.js';

const IDS_NAMED = 10;

function someOf(...lists: { id: string }[][]): Kept['running'] {
  const ids = lists.flat().map(({ id }) => id);
  return { count: ids.length, ids: ids.slice(0, IDS_NAMED) };
}

/** What a purge leaves of that which began before the given time and has not ended. Undefined if there is nothing. */
export async function keptIn(db: Db, beforeMs: number, purged: Set<string>): Promise<Kept | undefined> {
  const old = (table: 'runs' | 'batches' | 'trials') =>
    db.selectFrom(table).select('id').where('created_at', '<', beforeMs).orderBy('id');
  const singles = old('runs').where('batch_id', 'is', null);
  const waitedIn = db.selectFrom('runs').select('batch_id').where('status', '=', 'awaiting_review');
  const running = someOf(
    await old('batches').where('state', 'in', ['running', 'cancelling']).execute(),
    await old('trials').where('state', '=', 'running').execute(),
    await singles.where('status', '=', 'running').execute(),
  );
  const awaitingReview = someOf(
    await old('batches').where('state', 'in', ['done', 'stopped']).where('id', 'in', waitedIn).execute(),
    await singles.where('status', '=', 'awaiting_review').execute(),
  );
  const loading = (await old('batches').where('state', '=', 'loading').execute()).filter(({ id }) => !purged.has(id));
  const { memories } = await db
    .selectFrom('memories')
    .select(({ fn }) => fn.countAll<number>().as('memories'))
    .executeTakeFirstOrThrow();
  const total = running.count + awaitingReview.count + loading.length + memories;
  return total > 0 ? { running, awaitingReview, loading: loading.length, memories } : undefined;
}
