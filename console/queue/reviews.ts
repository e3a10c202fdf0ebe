import type { BulkOutcome, ReviewPage, SettledReview } from '../../schemas/http.js';
import type { Decision, Review } from '../../schemas/review.js';
import type { Page } from '../../schemas/run.js';
import { ApiError, post, type Query, send, withQuery } from '../lib/http.js';

export type Filter = Partial<
  Record<'batchId' | 'runId' | 'category' | 'rule' | 'search' | 'minConfidence' | 'maxConfidence', string>
>;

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

const AT_ONCE = 1000;

export async function listPending(filter: Filter, query: Query): Promise<Page<Shown> & { total: number }> {
  const response = await send('GET', withQuery('reviews', { ...filter, ...query, status: 'pending' }));
  const page = (await response.json()) as ReviewPage;
  // The header is cut to whole seconds.
  const seenAtMs = Date.parse(response.headers.get('date') ?? '') + 1000 || Infinity;
  return { ...page, items: page.items.map(({ count = 1, ...review }) => ({ review, count, filter, seenAtMs })) };
}

/** Decides the reviews that were shown, and no others: a twin that a filter hid, or that came later, stays. */
export async function settle(shown: Shown[], decision: Decision): Promise<Outcome> {
  const ids = await membersOf(shown);
  // One item's first review goes by itself, to be remembered once, and so that a refusal gives its reason.
  const outcome = shown.length === 1 ? await decide(ids.shift() ?? shown[0]!.review.id, decision) : { settled: 0 };
  while (ids.length > 0) {
    const some = { ...decision, remember: false, ids: ids.splice(0, AT_ONCE) };
    outcome.settled += (await post<BulkOutcome>('reviews', some)).settled;
  }
  return outcome;
}

async function membersOf(shown: Shown[]): Promise<string[]> {
  const groups = shown.filter(({ count }) => count > 1);
  const members = new Map(groups.map(({ review }): [string, Review[]] => [review.group, []]));
  for (let cursor: string | null = '', [first] = groups; first && cursor !== null;) {
    const group = groups.length === 1 ? first.review.group : null;
    const page: Page<Shown> = await listPending(first.filter, { group, cursor, limit: AT_ONCE });
    for (const { review } of page.items) members.get(review.group)?.push(review);
    cursor = page.nextCursor;
  }
  return shown.flatMap(({ review, count, seenAtMs }) =>
    (count > 1 ? members.get(review.group)! : [review])
      .filter(({ createdAt }) => Date.parse(createdAt) < seenAtMs)
      .sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt))
      .slice(0, count)
      .map(({ id }) => id),
  );
}

async function decide(id: string, decision: Decision): Promise<Outcome> {
  try {
    const { settled, ...review } = await post<SettledReview>(`reviews/${id}`, decision);
    return settled > 0 ? { settled } : { settled, missed: review };
  } catch (error) {
    if (error instanceof ApiError && error.problem.review) return { settled: 0, missed: error.problem.review };
    throw error;
  }
}
