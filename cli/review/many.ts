import type { Decision } from '../../schemas/review.js';
import type { ReviewFilter } from '../../store/reviews.js';
import type { Backend } from '../backend.js';

export type QueueFilter = Pick<
  ReviewFilter,
  'runId' | 'batchId' | 'category' | 'rule' | 'search' | 'minConfidence' | 'group'
>;

const AT_ONCE = 500;

/** Decides every pending review that matches. `skipped` counts those that the decision does not suit, or that are over. */
export async function decideMatching(
  reviews: Backend['reviews'],
  filter: QueueFilter,
  decision: Decision,
): Promise<{ settled: number; skipped: number }> {
  const total = { settled: 0, skipped: 0 };
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await reviews.list({ ...filter, status: 'pending', limit: AT_ONCE, cursor });
    if (items.length === 0) break;
    const { settled, skipped } = await reviews.decideMany({ ...decision, ids: items.map(({ id }) => id) });
    total.settled += settled;
    total.skipped += skipped.length;
    cursor = nextCursor ?? undefined;
  } while (cursor);
  return total;
}
