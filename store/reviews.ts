import { type Expression, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import type { EventData, RunEvent } from '../schemas/audit.js';
import type { Origin } from '../schemas/batch.js';
import { type Review, reviewIdOf, type ReviewOrigin, type ReviewStatus } from '../schemas/review.js';
import type { Draft, Page } from '../schemas/run.js';
import { type Category, DECIDED_AS } from '../schemas/vocabulary.js';
import { columnsIn, searchable } from './review-columns.js';
import type { StoredRun } from './stored-run.js';
import { iso, pageOf, type Paging } from './sql.js';
import type { BySubmitters } from './submitters.js';
import type { Database, ReviewRow, Tables } from './tables.js';

const CONTEXT_POINTS = 240;
/** The place of a prompt that is all of its file. */
const WHOLE_FILE = 'text';
const RECORDS = sql`from batch_records where batch_records.run_id = reviews.run_id`;

export interface ReviewFilter extends BySubmitters {
  status?: ReviewStatus | undefined;
  runId?: string | undefined;
  batchId?: string | undefined;
  category?: Category | undefined;
  group?: string | undefined;
  rule?: string | undefined;
  search?: string | undefined;
  ids?: string[] | undefined;
  minConfidence?: number | undefined;
  /** Spans with no proposal count as confidence 0. */
  maxConfidence?: number | undefined;
}

type Body = Pick<Review, 'workflowId' | 'span' | 'directive' | 'reason' | 'before' | 'after'>;
/** With the first of the batch's records that hold its prompt, and their number. */
type ShownRow = ReviewRow & { record: string | null; records: number };

/** The review queue. Its rows follow from runs' events; a decision goes through `Runs.change`. */
export class Reviews {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<Review | null> {
    const row = await this.shown({ ids: [id] }).executeTakeFirst();
    return row ? reviewOf(row) : null;
  }

  /** Oldest first. */
  async list(query: ReviewFilter & Paging): Promise<Page<Review>> {
    const selection = this.shown(query).where('id', '>', query.cursor ?? '');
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
    const rows = await this.shown({ ids: [...counts.keys()] })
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

  /** The commonest first. */
  countByRule(filter: ReviewFilter): Promise<{ rule: string; count: number }[]> {
    return this.matching({ ...filter, rule: undefined })
      .select(({ fn }) => ['rule', fn.countAll<number>().as('count')])
      .where('rule', 'is not', null)
      .$narrowType<{ rule: string }>()
      .groupBy('rule')
      .orderBy('count', 'desc')
      .orderBy('rule')
      .execute();
  }

  /** For the reviews of single runs. Those of a batch take theirs from its records. */
  async setOrigins(origins: Map<string, ReviewOrigin>): Promise<void> {
    await this.database.db.transaction().execute(async (trx) => {
      for (const [id, origin] of origins)
        await trx.updateTable('reviews').set('origin', JSON.stringify(origin)).where('id', '=', id).execute();
    });
  }

  private shown(filter: ReviewFilter): SelectQueryBuilder<Tables, 'reviews', ShownRow> {
    return this.matching(filter)
      .selectAll()
      .select([
        sql<string | null>`(select origin ${RECORDS} order by position limit 1)`.as('record'),
        sql<number>`(select count(*) ${RECORDS})`.as('records'),
      ]);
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
    if (filter.rule) query = query.where('rule', '=', filter.rule);
    if (filter.ids) query = query.where('id', 'in', ['', ...filter.ids]);
    for (const word of filter.search?.match(/\S+/g) ?? []) query = query.where(mentions(word));
    if (minConfidence) query = query.where('confidence', '>=', minConfidence);
    if (maxConfidence !== undefined) {
      query = query.where((where) => where('confidence', '<=', maxConfidence).or('confidence', 'is', null));
    }
    return query;
  }
}

function mentions(word: string): Expression<SqlBool> {
  const anywhere = `%${searchable(word).replace(/[%_!]/g, '!$&')}%`;
  const inName = sql`lower(origin) like ${`{"file":"${anywhere}","line":%`} escape '!'`;
  return sql`(words like ${anywhere} escape '!' or ${inName} or exists (select 1 ${RECORDS} and ${inName}))`;
}

function originOf({ origin, record, records, line: lineInPrompt }: ShownRow): ReviewOrigin | null {
  if (!record) return JSON.parse(origin ?? 'null') as ReviewOrigin | null;
  const { file, line, place } = JSON.parse(record) as Origin;
  const where = place === WHOLE_FILE ? { line: line + lineInPrompt - 1 } : { line, place };
  return { file, ...where, ...(records > 1 && { repeats: records - 1 }) };
}

function reviewOf(row: ShownRow): Review {
  const body = JSON.parse(row.body) as Body;
  return {
    id: row.id,
    runId: row.run_id,
    batchId: row.batch_id,
    status: row.status === 'pending' && row.expires_at <= Date.now() ? 'expired' : row.status,
    ...body,
    span: { ...body.span, ...(row.rule !== null && { rule: row.rule }) },
    line: row.line,
    origin: originOf(row),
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
  const columnsOf = columnsIn(points);
  return run.state.spans
    .filter(({ status }) => status === 'pending')
    .map(({ id, start, end, text, type, category, strength, description, directive, confidence, reason, rule }) => {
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
        ...columnsOf({ start, text, directive, rule }),
        origin: null,
        created_at: nowMs,
        expires_at: Date.parse(run.state.expiresAt ?? ''),
        body: JSON.stringify(body),
        decided: null,
      };
    });
}
