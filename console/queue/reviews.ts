import type { ReviewPage, SettledReview } from '../../schemas/http.js';
import type { Decision, Review } from '../../schemas/review.js';
import type { Page } from '../../schemas/run.js';
import { ApiError, post, type Query, send, withQuery } from '../lib/http.js';

export type Filter = Partial<Record<'batchId' | 'runId' | 'category' | 'minConfidence' | 'maxConfidence', string>>;

/** A review as it was shown: it stands for `count` identical ones that matched `filter` at `seenAtMs`. */
export interface Shown {
  review: Review;
  count: number;
  filter: Filter;
  /** By the server's clock. */
  seenAtMs: number;
}

export interface Outcome {
  settled: number;
  /** A review that was over before the decision reached it. */
  missed?: Review;
}

const MEMBERS_PER_PAGE = 1000;

export async function listPending(filter: Filter, query: Query): Promise<Page<Shown> & { total: number }> {
  const response = await send('GET', withQuery('reviews', { ...filter, ...query, status: 'pending' }));
  const page = (await response.json()) as ReviewPage;
  // The header is cut to whole seconds.
  const seenAtMs = Date.parse(response.headers.get('date') ?? '') + 1000 || Infinity;
  return { ...page, items: page.items.map(({ count = 1, ...review }) => ({ review, count, filter, seenAtMs })) };
}

/**
 * Decides the reviews that were shown, and no others. The API's `identical` reaches every twin in a batch or in the
 * whole queue, hidden or newly arrived, so it is used only where that comes to the same.
 */
export async function settle(shown: Shown, decision: Decision): Promise<Outcome> {
  if (shown.count === 1) return decide(shown.review.id, decision);
  const { batchId } = shown.filter;
  const [first, ...others] = await membersOf(shown);
  if (!first) return decide(shown.review.id, decision);
  const { total } = await listPending({ batchId }, { group: first.group, limit: 1 });
  const atOnce = total === others.length + 1;
  const outcome = await decide(first.id, decision, atOnce ? (batchId ? 'batch' : 'all') : undefined);
  if (atOnce && !outcome.missed) return outcome;
  for (const { id } of others) {
    const { settled, missed } = await decide(id, { ...decision, remember: false });
    outcome.settled += settled;
    outcome.missed ??= missed;
  }
  return outcome;
}

async function membersOf({ review: { group }, count, filter, seenAtMs }: Shown): Promise<Review[]> {
  const members: Review[] = [];
  let cursor: string | null = null;
  do {
    const page = await listPending(filter, { group, cursor, limit: MEMBERS_PER_PAGE });
    members.push(...page.items.map(({ review }) => review));
    cursor = page.nextCursor;
  } while (cursor);
  return members
    .filter(({ createdAt }) => Date.parse(createdAt) < seenAtMs)
    .sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt))
    .slice(0, count);
}

async function decide(id: string, decision: Decision, identical?: 'batch' | 'all'): Promise<Outcome> {
  try {
    const { settled, ...review } = await post<SettledReview>(`reviews/${id}`, {
      ...decision,
      identical,
    });
    return settled > 0 ? { settled } : { settled, missed: review };
  } catch (error) {
    if (error instanceof ApiError && error.problem.review) return { settled: 0, missed: error.problem.review };
    throw error;
  }
}
