import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { Purged } from '../schemas/http.js';
import { deleteBatch } from './batches.js';
import { keptIn } from './kept.js';
import { chunksOf } from './sql.js';
import type { Db, Tables } from './tables.js';
import { purgeTrials } from './trials.js';
import { purgeWatches } from './webhook-watches.js';

export type { Purged };

/** A batch that is loading and has stored nothing for this long has lost its process. */
const ABANDONED_AFTER_MS = 3_600_000;

type OfBatch = ExpressionBuilder<Tables, 'batches'>;

const runsOf = (eb: OfBatch) => eb.selectFrom('runs').select('runs.id').whereRef('runs.batch_id', '=', 'batches.id');

const isStillSince = (eb: OfBatch, ms: number): Expression<SqlBool> =>
  eb('created_at', '<', ms).and(eb.not(eb.exists(runsOf(eb).where('updated_at', '>=', ms))));

const isOverSince =
  (beforeMs: number) =>
  (eb: OfBatch): Expression<SqlBool> =>
    eb.or([
      eb('state', '=', 'loading').and(isStillSince(eb, Math.min(beforeMs, Date.now() - ABANDONED_AFTER_MS))),
      eb('state', 'in', ['done', 'stopped', 'cancelled'])
        .and(isStillSince(eb, beforeMs))
        .and(eb.not(eb.exists(runsOf(eb).where('status', '=', 'awaiting_review')))),
    ]);

/** Deletes the runs, batches and trials that ended or stopped before the given time, with their prompts, trails and stored replies. */
export async function purge(db: Db, beforeMs: number, dryRun: boolean): Promise<Purged> {
  const runs = await db
    .selectFrom('runs')
    .select('workflow_id as id')
    .where('batch_id', 'is', null)
    .where('stage', '=', 'ended')
    .where('updated_at', '<', beforeMs)
    .execute();
  const over = await db.selectFrom('batches').select('id').where(isOverSince(beforeMs)).execute();

  // In small transactions, so that a running service is never locked out for long.
  for (const chunk of dryRun ? [] : chunksOf(runs.map(({ id }) => id))) {
    await db.deleteFrom('workflows').where('id', 'in', chunk).execute();
    await yieldToOthers();
  }
  const batches: string[] = [];
  for (const { id } of over) if (dryRun || (await deleteIfOver(db, id, beforeMs))) batches.push(id);
  const trials = await purgeTrials(db, beforeMs, dryRun);
  if (!dryRun) await purgeWatches(db);
  const kept = await keptIn(db, beforeMs, new Set(batches));
  return { runs: runs.length, batches: batches.length, ...(trials > 0 && { trials }), ...(kept && { kept }) };
}

/** It may have been retried since it was chosen. Once it is hidden, it no longer can be. */
async function deleteIfOver(db: Db, id: string, beforeMs: number): Promise<boolean> {
  await yieldToOthers();
  const hiding = db.updateTable('batches').set({ state: 'loading' }).where('id', '=', id).where(isOverSince(beforeMs));
  if ((await hiding.executeTakeFirst()).numUpdatedRows === 0n) return false;
  await deleteBatch(db, id);
  return true;
}
