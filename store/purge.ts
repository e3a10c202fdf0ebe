import { deleteBatch } from './batches.js';
import { chunksOf } from './sql.js';
import type { Database } from './tables.js';
import { purgeTrials } from './trials.js';
import { purgeWatches } from './webhook-watches.js';

export interface Purged {
  /** Single runs; a batch's runs go with it. */
  runs: number;
  batches: number;
  /** Present if there are any. */
  trials?: number | undefined;
}

/** Deletes the runs, batches and trials that ended or stopped before the given time, with their prompts, trails and stored replies. */
export async function purge({ db, engine }: Database, beforeMs: number, dryRun: boolean): Promise<Purged> {
  const runs = await db
    .selectFrom('runs')
    .select('workflow_id as id')
    .where('batch_id', 'is', null)
    .where('stage', '=', 'ended')
    .where('updated_at', '<', beforeMs)
    .execute();
  const batches = await db
    .selectFrom('batches')
    .select('id')
    .where('created_at', '<', beforeMs)
    .where('state', 'not in', ['running', 'cancelling'])
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('runs')
            .select('runs.id')
            .whereRef('runs.batch_id', '=', 'batches.id')
            .where((run) => run('status', '=', 'awaiting_review').or('updated_at', '>=', beforeMs)),
        ),
      ),
    )
    .execute();

  if (!dryRun) {
    // In small transactions, so that a running service is never locked out for long.
    for (const chunk of chunksOf(runs.map(({ id }) => id)))
      await db.deleteFrom('workflows').where('id', 'in', chunk).execute();
    for (const { id } of batches) await deleteBatch(db, id);
  }
  const trials = await purgeTrials(db, beforeMs, dryRun);
  if (!dryRun) await purgeWatches(db);
  if (!dryRun && engine === 'sqlite') await (await import('./erase.js')).eraseDeleted(db);
  return { runs: runs.length, batches: batches.length, ...(trials > 0 && { trials }) };
}
