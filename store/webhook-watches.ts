// A watch says that a receiver is owed word of a run, batch or trial. It is written in the transaction that starts the
// work, and stays until the end is told, so it doesn't matter which process ends the work, or who crashes when.
import type { RunError } from '../schemas/audit.js';
import type { WebhookEvent } from '../schemas/webhook.js';
import { describe } from './batch-summary.js';
import type { Database, Db, Tables } from './tables.js';

export type Watch = Tables['webhook_watches'];

/** Watched work whose status its receiver has not been told. */
export interface News {
  watch: Watch;
  kind: 'run' | 'batch' | 'trial';
  data: WebhookEvent['data'];
}

/** Has this process's receivers told of work that starts, or starts again. */
export async function watch(trx: Db, { receivers = [] }: Database, subject: string): Promise<void> {
  if (receivers.length === 0) return;
  await trx
    .insertInto('webhook_watches')
    .values(receivers.map(({ id }) => ({ subject, receiver: id, told: 'running', round: 0 })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** For work that is resumed: its next stop is news again, to whoever watched it before as well. */
export async function watchAgain(trx: Db, database: Database, subject: string): Promise<void> {
  await trx
    .updateTable('webhook_watches')
    .set((eb) => ({ told: 'running', round: eb('round', '+', 1) }))
    .where('subject', '=', subject)
    .execute();
  await watch(trx, database, subject);
}

const watchesOf = (db: Db, receiver: string) =>
  db.selectFrom('webhook_watches').selectAll('webhook_watches').where('receiver', '=', receiver).orderBy('subject');

async function runNews(db: Db, receiver: string): Promise<News[]> {
  const rows = await watchesOf(db, receiver)
    .innerJoin('runs', 'runs.id', 'subject')
    .select(['status', 'submitted_by as submittedBy', 'error_code as reason'])
    .where('status', '!=', 'running')
    .whereRef('status', '!=', 'told')
    .execute();
  return rows.map(({ status, submittedBy, reason, ...watch }) => {
    return { watch, kind: 'run', data: { id: watch.subject, status, submittedBy, reason } };
  });
}

async function trialNews(db: Db, receiver: string): Promise<News[]> {
  const rows = await watchesOf(db, receiver)
    .innerJoin('trials', 'trials.id', 'subject')
    .select(['state as status', 'submitted_by as submittedBy', 'stop_reason'])
    .where('state', '!=', 'running')
    .whereRef('state', '!=', 'told')
    .execute();
  return rows.map(({ status, submittedBy, stop_reason, ...watch }) => {
    const reason = (JSON.parse(stop_reason ?? 'null') as RunError | null)?.code ?? null;
    return { watch, kind: 'trial', data: { id: watch.subject, status, submittedBy, reason } };
  });
}

async function batchNews(db: Db, receiver: string): Promise<News[]> {
  const rows = await watchesOf(db, receiver)
    .innerJoin('batches', 'batches.id', 'subject')
    .selectAll('batches')
    .where('state', 'not in', ['loading', 'running', 'cancelling'])
    .whereRef('state', '!=', 'told')
    // A batch may wait for days, and its runs are not counted every second of them.
    .where((eb) => {
      const waiting = eb.selectFrom('runs').select('runs.id').whereRef('batch_id', '=', 'subject');
      const stillWaits = eb.exists(waiting.where('status', '=', 'awaiting_review'));
      return eb.not(eb('told', '=', 'awaiting_review').and('state', '=', 'done').and(stillWaits));
    })
    .execute();
  const news: News[] = [];
  for (const { subject, told, round, ...row } of rows) {
    const { id, status, submittedBy, stopReason, runs } = await describe(db, row);
    const data = { id, status, submittedBy, reason: stopReason?.code ?? null, runs };
    if (status !== 'running' && status !== told)
      news.push({ watch: { subject, receiver, told, round }, kind: 'batch', data });
  }
  return news;
}

export const newsFor = async (db: Db, receiver: string): Promise<News[]> => [
  ...(await runNews(db, receiver)),
  ...(await batchNews(db, receiver)),
  ...(await trialNews(db, receiver)),
];

/** Deletes the watches of work that is gone. Messages hold no text, and stay until they are delivered. */
export async function purgeWatches(db: Db): Promise<void> {
  let orphans = db.deleteFrom('webhook_watches');
  for (const table of ['runs', 'batches', 'trials'] as const)
    orphans = orphans.where((eb) =>
      eb.not(eb.exists(eb.selectFrom(table).select('id').whereRef('id', '=', 'subject'))),
    );
  await orphans.execute();
}
