// The tables that are kept in step with runs' events, in the transaction that appends them.
import { sql } from 'kysely';
import type { EventData } from '../schemas/audit.js';
import { reviewIdOf } from '../schemas/review.js';
import { remember } from './memories.js';
import { closesReviewsAs, decidedColumns, reviewRowsOf, withEvidence } from './reviews.js';
import type { StoredRun } from './stored-run.js';
import { chunksOf, insertAll, iso } from './sql.js';
import type { Db, ReviewRow, Tables } from './tables.js';

/** Whoever changed a run tells Temporal at once; this is how long until a sweep checks that they did. */
export const SWEEP_DELAY_MS = 2000;

export async function project(db: Db, runs: StoredRun[], nowMs: number): Promise<void> {
  const reviews: ReviewRow[][] = [];
  const completed: StoredRun[] = [];
  const due = new Set<string>();
  for (const run of runs) {
    for (const { type, data } of run.fresh) {
      if (type === 'gated' && data.expiresAt) reviews.push(reviewRowsOf(run, nowMs));
      if (type === 'tried') await noteEvidence(db, run, data);
      if (type === 'decided' && data.remember)
        await remember(db, run.state.spans[data.id]!.text, data, nowMs, run.setup.team);
      const closing = closesReviewsAs(type);
      if (closing && run.state.expiresAt) await closePending(db, run, closing);
      if (type === 'retried') await db.deleteFrom('reviews').where('run_id', '=', run.id).execute();
      if (type === 'completed') completed.push(run);
    }
    const lastDecisionCame = run.state.expiresAt && run.state.status === 'running';
    if (run.state.stage === 'ended' || lastDecisionCame) due.add(run.workflowId);
  }
  await insertAll(db, 'reviews', reviews.flat());
  await noteDecisions(db, runs, iso(nowMs));
  for (const id of [...due].sort()) {
    await db
      .updateTable('workflows')
      .set('due_at', nowMs + SWEEP_DELAY_MS)
      .where('id', '=', id)
      .execute();
  }
  await tally(db, completed);
}

/** Identical decisions share a statement. */
async function noteDecisions(db: Db, runs: StoredRun[], at: string): Promise<void> {
  const groups = new Map<ReviewRow['decided'], { status: ReviewRow['status']; ids: string[] }>();
  for (const run of runs) {
    for (const { type, data } of run.fresh) {
      if (type !== 'decided') continue;
      const { status, decided } = decidedColumns(data, at);
      if (!groups.has(decided)) groups.set(decided, { status, ids: [] });
      groups.get(decided)!.ids.push(reviewIdOf(run.id, data.id));
    }
  }
  for (const [decided, { status, ids }] of groups) {
    for (const chunk of chunksOf(ids))
      await db.updateTable('reviews').set({ status, decided }).where('id', 'in', chunk).execute();
  }
}

async function noteEvidence(db: Db, run: StoredRun, { spans }: EventData<'tried'>): Promise<void> {
  const pending = db
    .selectFrom('reviews')
    .select(['id', 'body'])
    .where('run_id', '=', run.id)
    .where('status', '=', 'pending');
  const evidenceOf = new Map(spans.map(({ id, evidence }) => [reviewIdOf(run.id, id), evidence]));
  for (const { id, body } of await pending.execute()) {
    const evidence = evidenceOf.get(id);
    if (evidence)
      await db.updateTable('reviews').set('body', withEvidence(body, evidence)).where('id', '=', id).execute();
  }
}

async function closePending(db: Db, run: StoredRun, status: 'expired' | 'cancelled'): Promise<void> {
  await db
    .updateTable('reviews')
    .set({ status })
    .where('run_id', '=', run.id)
    .where('status', '=', 'pending')
    .execute();
}

async function tally(db: Db, runs: StoredRun[]): Promise<void> {
  type Tally = Tables['batch_tallies'];
  const tallies = new Map<string, Tally>();
  for (const { batchId, state } of runs) {
    if (!batchId) continue;
    for (const { category, status, precise } of state.spans) {
      const key = `${batchId} ${category} ${status}`;
      if (!tallies.has(key)) tallies.set(key, { batch_id: batchId, category, status, count: 0, precise: 0 } as Tally);
      tallies.get(key)!.count++;
      if (precise && status === 'unresolved') tallies.get(key)!.precise++;
    }
  }
  if (tallies.size === 0) return;
  // In one order everywhere, so that two workers can't deadlock on these rows.
  await db
    .insertInto('batch_tallies')
    .values([...tallies.keys()].sort().map((key) => tallies.get(key)!))
    .onConflict((conflict) =>
      conflict.columns(['batch_id', 'category', 'status']).doUpdateSet({
        count: sql`batch_tallies.count + excluded.count`,
        precise: sql`batch_tallies.precise + excluded.precise`,
      }),
    )
    .execute();
}
