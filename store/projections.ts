// The tables that are kept in step with runs' events, in the transaction that appends them.
import { sql } from 'kysely';
import type { EventData } from '../schemas/audit.js';
import { reviewIdOf } from '../schemas/review.js';
import { DECIDED_AS } from '../schemas/vocabulary.js';
import { remember } from './memories.js';
import { reviewRowsOf } from './reviews.js';
import type { StoredRun } from './stored-run.js';
import { insertAll, iso } from './sql.js';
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
      if (type === 'decided') await noteDecision(db, run, data, nowMs);
      if (type === 'tried') await noteEvidence(db, run, data);
      if (type === 'expired') await closePending(db, run, 'expired');
      if ((type === 'cancelled' || type === 'failed') && run.state.expiresAt) await closePending(db, run, 'cancelled');
      if (type === 'retried') await db.deleteFrom('reviews').where('run_id', '=', run.id).execute();
      if (type === 'completed') completed.push(run);
    }
    const lastDecisionCame = run.state.expiresAt && run.state.status === 'running';
    if (run.state.stage === 'ended' || lastDecisionCame) due.add(run.workflowId);
  }
  await insertAll(db, 'reviews', reviews.flat());
  for (const id of [...due].sort()) {
    await db
      .updateTable('workflows')
      .set('due_at', nowMs + SWEEP_DELAY_MS)
      .where('id', '=', id)
      .execute();
  }
  await tally(db, completed);
}

async function noteDecision(db: Db, run: StoredRun, data: EventData<'decided'>, nowMs: number): Promise<void> {
  const { id, via, ...decided } = data;
  await db
    .updateTable('reviews')
    .set({ status: DECIDED_AS[data.decision], decided: JSON.stringify({ ...decided, at: iso(nowMs) }) })
    .where('id', '=', reviewIdOf(run.id, id))
    .execute();
  if (data.remember) await remember(db, run.state.spans[id]!.text, decided, nowMs);
}

async function noteEvidence(db: Db, run: StoredRun, { spans }: EventData<'tried'>): Promise<void> {
  const pending = db
    .selectFrom('reviews')
    .select(['id', 'body'])
    .where('run_id', '=', run.id)
    .where('status', '=', 'pending');
  for (const { id, body } of await pending.execute()) {
    const evidence = spans.find((span) => reviewIdOf(run.id, span.id) === id)?.evidence;
    if (!evidence) continue;
    const withEvidence = JSON.stringify({ ...(JSON.parse(body) as object), evidence });
    await db.updateTable('reviews').set('body', withEvidence).where('id', '=', id).execute();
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
