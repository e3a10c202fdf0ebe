import type { SelectQueryBuilder } from 'kysely';
import type { EventData, RunEvent } from '../schemas/audit.js';
import { type Review, reviewIdOf, type ReviewStatus } from '../schemas/review.js';
import type { Draft, Page } from '../schemas/run.js';
import { type Category, DECIDED_AS } from '../schemas/vocabulary.js';
import type { StoredRun } from './stored-run.js';
import { iso, pageOf, type Paging, sha256 } from './sql.js';
import type { BySubmitters } from './submitters.js';
import type { Database, ReviewRow, Tables } from './tables.js';

const CONTEXT_POINTS = 240;

export interface ReviewFilter extends BySubmitters {
  status?: ReviewStatus | undefined;
  runId?: string | undefined;
  batchId?: string | undefined;
  category?: Category | undefined;
  group?: string | undefined;
  minConfidence?: number | undefined;
  /** Spans with no proposal count as confidence 0. */
  maxConfidence?: number | undefined;
}

type Body = Pick<Review, 'workflowId' | 'span' | 'directive' | 'reason' | 'before' | 'after'>;

/** The review queue. Its rows follow from runs' events; a decision goes through `Runs.change`. */
export class Reviews {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<Review | null> {
    const row = await this.matching({}).selectAll().where('id', '=', id).executeTakeFirst();
    return row ? reviewOf(row) : null;
  }

  /** Oldest first. */
  async list(query: ReviewFilter & Paging): Promise<Page<Review>> {
    const selection = this.matching(query)
      .selectAll()
      .where('id', '>', query.cursor ?? '');
    const rows = await selection
      .orderBy('id')
      .limit(query.limit + 1)
      .execute();
    return pageOf(rows.map(reviewOf), query.limit);
  }

  /** The first of each group of identical reviews, oldest first, with the size of its group. */
  async listGroups(query: ReviewFilter & Paging): Promise<Page<Review & { count: number }>> {
    const groups = await this.matching(query)
      .select(({ fn }) => [fn.min('id').as('first'), fn.countAll<number>().as('count')])
      .groupBy('group_key')
      .having(({ fn }) => fn.min('id'), '>', query.cursor ?? '')
      .orderBy('first')
      .limit(query.limit + 1)
      .execute();
    const counts = new Map(groups.map(({ first, count }) => [first, count]));
    const rows = await this.matching({})
      .selectAll()
      .where('id', 'in', ['', ...counts.keys()])
      .orderBy('id')
      .execute();
    return pageOf(
      rows.map((row) => ({ ...reviewOf(row), count: counts.get(row.id) ?? 1 })),
      query.limit,
    );
  }

  /** The ids of the first `limit` after the cursor, and of the rest of the last one's run. */
  async idsByWholeRuns(query: ReviewFilter & Paging): Promise<string[]> {
    const after = (filter: ReviewFilter, id: string) =>
      this.matching(filter).select(['id', 'run_id']).where('id', '>', id).orderBy('id');
    const first = await after(query, query.cursor ?? '')
      .limit(query.limit)
      .execute();
    const last = first.at(-1);
    const rest = last ? await after({ ...query, runId: last.run_id }, last.id).execute() : [];
    return [...first, ...rest].map(({ id }) => id);
  }

  /** A run's reviews just as they are stored, for comparing with its trail. */
  rowsOf(runId: string): Promise<ReviewRow[]> {
    return this.matching({ runId }).selectAll().orderBy('id').execute();
  }

  async count(filter: ReviewFilter): Promise<number> {
    const row = await this.matching(filter)
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .executeTakeFirstOrThrow();
    return row.count;
  }

  private matching(filter: ReviewFilter): SelectQueryBuilder<Tables, 'reviews', object> {
    const { status, runId, batchId, category, group, minConfidence, maxConfidence, submitters } = filter;
    const nowMs = Date.now();
    let query = this.database.db.selectFrom('reviews');
    // A review is over at its deadline, even if no worker is up to say so.
    if (status === 'pending') query = query.where('status', '=', 'pending').where('expires_at', '>', nowMs);
    else if (status === 'expired')
      query = query.where('status', 'in', ['pending', 'expired']).where('expires_at', '<=', nowMs);
    else if (status) query = query.where('status', '=', status);
    if (submitters) {
      query = query.where((where) =>
        where.exists(
          where
            .selectFrom('runs')
            .select('runs.id')
            .whereRef('runs.id', '=', 'reviews.run_id')
            .where('submitted_by', 'in', submitters),
        ),
      );
    }
    if (runId) query = query.where('run_id', '=', runId);
    if (batchId) query = query.where('batch_id', '=', batchId);
    if (category) query = query.where('category', '=', category);
    if (group) query = query.where('group_key', '=', group);
    if (minConfidence) query = query.where('confidence', '>=', minConfidence);
    if (maxConfidence !== undefined) {
      query = query.where((where) => where('confidence', '<=', maxConfidence).or('confidence', 'is', null));
    }
    return query;
  }
}

function reviewOf(row: ReviewRow): Review {
  return {
    id: row.id,
    runId: row.run_id,
    batchId: row.batch_id,
    status: row.status === 'pending' && row.expires_at <= Date.now() ? 'expired' : row.status,
    ...(JSON.parse(row.body) as Body),
    confidence: row.confidence,
    group: row.group_key,
    createdAt: iso(row.created_at),
    expiresAt: iso(row.expires_at),
    decided: JSON.parse(row.decided ?? 'null') as Review['decided'],
  };
}

export function decidedColumns(data: EventData<'decided'>, at: string): Pick<ReviewRow, 'status' | 'decided'> {
  const { id, via, ...decided } = data;
  return { status: DECIDED_AS[data.decision], decided: JSON.stringify({ ...decided, at }) };
}

export const withEvidence = (body: string, evidence: Review['evidence']): string =>
  JSON.stringify({ ...(JSON.parse(body) as Body), evidence });

/** What an event makes of its run's pending reviews, if anything. */
export const closesReviewsAs = (type: RunEvent['type']): 'expired' | 'cancelled' | null =>
  type === 'expired' ? type : type === 'cancelled' || type === 'failed' ? 'cancelled' : null;

export type ReviewedRun = Pick<StoredRun, 'id' | 'workflowId' | 'batchId' | keyof Draft>;

/** A row for each span that the gate has just held. */
export function reviewRowsOf(run: ReviewedRun, nowMs: number): ReviewRow[] {
  const points = [...run.text];
  return run.state.spans
    .filter(({ status }) => status === 'pending')
    .map(({ id, start, end, text, type, category, strength, description, directive, confidence, reason }) => {
      const body: Body = {
        workflowId: run.workflowId,
        span: { start, end, text, type, category, strength, description },
        directive,
        reason: reason ?? '',
        before: points.slice(Math.max(0, start - CONTEXT_POINTS), start).join(''),
        after: points.slice(end, end + CONTEXT_POINTS).join(''),
      };
      return {
        id: reviewIdOf(run.id, id),
        run_id: run.id,
        batch_id: run.batchId,
        status: 'pending',
        category,
        confidence,
        group_key: sha256(JSON.stringify([text, directive])).slice(0, 32),
        created_at: nowMs,
        expires_at: Date.parse(run.state.expiresAt ?? ''),
        body: JSON.stringify(body),
        decided: null,
      };
    });
}
