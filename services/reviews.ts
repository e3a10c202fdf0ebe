import { decideSpan, expireOverdue, type Refusal } from '../compiler/run/decide.js';
import { fitDirective } from '../compiler/run/fit.js';
import { mechanicalFailures } from '../compiler/run/stages.js';
import type { RuleFailure } from '../schemas/audit.js';
import type { BulkDecision, BulkOutcome, ReviewPage } from '../schemas/http.js';
import { type Decision, parseReviewId, type Review, reviewIdOf } from '../schemas/review.js';
import type { Store } from '../store/index.js';
import type { ReviewFilter } from '../store/reviews.js';
import type { Paging } from '../store/sql.js';
import { type Access, requireOwnMemories } from './access.js';
import type { ServiceContext } from './context.js';
import { notFound, ServiceError } from './errors.js';

/** Which other pending reviews with the same span and directive a decision settles. A single run is its own batch. */
export type IdenticalScope = 'batch' | 'all';

const SETTLED_AT_ONCE = 500;

/** What can be known of reviews from the store alone, with no Temporal server. */
export class ReviewReader {
  constructor(private readonly store: Store) {}

  async get(id: string): Promise<Review> {
    const review = await this.store.reviews.get(id);
    if (!review) throw notFound('review', id);
    return review;
  }

  /** Oldest first. `total` counts all the reviews that match; `grouped` lists one of each set of identical ones. */
  async list(
    query: ReviewFilter & Paging & { grouped?: boolean | undefined; rules?: boolean | undefined },
  ): Promise<ReviewPage> {
    const { reviews } = this.store;
    const page = await (query.grouped ? reviews.listGroups(query) : reviews.list(query));
    return {
      ...page,
      total: await reviews.count(query),
      ...(query.rules && { rules: await reviews.countByRule(query) }),
    };
  }

  /** What the mechanical rules would say to an edit, and the wording that would be applied. */
  async check(id: string, edit: string): Promise<{ ok: boolean; directive: string; failures: RuleFailure[] }> {
    const { span } = await this.get(id);
    const directive = fitDirective(span.text, edit);
    const failures = mechanicalFailures(span.text, directive);
    return { ok: failures.length === 0, directive, failures };
  }
}

export class ReviewService extends ReviewReader {
  constructor(private readonly context: ServiceContext) {
    super(context.store);
  }

  /**
   * Returns once the decision is in the store, whether or not a worker is up. The first decision wins: the same one
   * again changes nothing, and another is refused. `settled` counts the reviews that this call decided.
   */
  async decide(
    id: string,
    decision: Decision,
    by: string,
    identical?: IdenticalScope,
    access?: Access,
  ): Promise<Review & { settled: number }> {
    const { runId } = await this.get(id);
    if (decision.remember) await requireOwnMemories(this.context.store, access, runId);
    const outcome = await this.settle([id], decision, by);
    const review = await this.get(id);
    const { refusal } = outcome;
    if (refusal?.code === 'not_pending' && !repeats(review, decision)) throw conflictOver(review);
    if (refusal && refusal.code !== 'not_pending') {
      const { code, message, failures } = refusal;
      throw new ServiceError(
        422,
        code,
        message,
        failures && { failures, fails: [...new Set(failures.map(({ rule }) => rule))] },
      );
    }
    const others = identical
      ? await this.settleIdentical(review, { ...decision, remember: false }, by, identical, access)
      : 0;
    return { ...review, settled: outcome.decided.length + others };
  }

  /** One decision for many reviews, in one transaction. Any that it can't settle are skipped. */
  async decideMany({ ids, ...decision }: BulkDecision, by: string, access?: Access): Promise<BulkOutcome> {
    const { store } = this.context;
    const { items } = await store.reviews.list({
      ids,
      status: 'pending',
      submitters: access?.team?.members,
      limit: ids.length,
    });
    if (decision.remember)
      for (const runId of new Set(items.map((item) => item.runId))) await requireOwnMemories(store, access, runId);
    const settled = new Set(
      (
        await this.settle(
          items.map(({ id }) => id),
          decision,
          by,
        )
      ).decided,
    );
    return { settled: settled.size, skipped: ids.filter((id) => !settled.has(id)) };
  }

  private async settleIdentical(
    like: Review,
    decision: Decision,
    by: string,
    scope: IdenticalScope,
    access?: Access,
  ): Promise<number> {
    const within = scope === 'all' ? {} : like.batchId ? { batchId: like.batchId } : { runId: like.runId };
    const query = {
      ...within,
      submitters: access?.team?.members,
      group: like.group,
      status: 'pending',
      limit: SETTLED_AT_ONCE,
    } as const;
    // A run is loaded and saved whole, so all its reviews are settled at once.
    for (let settled = 0, cursor: string | undefined; ;) {
      const ids = await this.context.store.reviews.idsByWholeRuns({ ...query, cursor });
      if (ids.length === 0) return settled;
      settled += (await this.settle(ids, decision, by)).decided.length;
      cursor = ids.at(-1);
    }
  }

  private async settle(
    ids: string[],
    decision: Decision,
    by: string,
  ): Promise<{ decided: string[]; refusal?: Refusal }> {
    const { store, dispatcher } = this.context;
    const refusals: Refusal[] = [];
    const decided: string[] = [];
    const spansByRun = new Map<string, number[]>();
    for (const { runId, spanId } of ids.flatMap((id) => parseReviewId(id) ?? [])) {
      if (!spansByRun.has(runId)) spansByRun.set(runId, []);
      spansByRun.get(runId)!.push(spanId);
    }
    const runs = await store.runs.change({ ids: [...spansByRun.keys()] }, (run, nowMs) => {
      expireOverdue(run, nowMs);
      for (const spanId of spansByRun.get(run.id)!) {
        const refusal = decideSpan(run, spanId, decision, { by, via: 'request' });
        if (refusal) refusals.push(refusal);
        else decided.push(reviewIdOf(run.id, spanId));
      }
    });
    // Only a run's last decision gives its workflow anything to do, and a workflow takes only so many signals.
    const ready = runs.filter(({ fresh, state }) => fresh.length > 0 && state.status === 'running');
    await Promise.all([...new Set(ready.map(({ workflowId }) => workflowId))].map((id) => dispatcher.wake(id)));
    return { decided, refusal: refusals[0] };
  }
}

function repeats({ decided, span }: Review, { decision, directive = '' }: Decision): boolean {
  return (
    decided?.decision === decision && (decision !== 'edit' || decided.directive === fitDirective(span.text, directive))
  );
}

function conflictOver(review: Review): ServiceError {
  const { status, decided } = review;
  if (decided) return new ServiceError(409, 'already_decided', `${decided.by} has ${status} this already`, { review });
  const why = status === 'expired' ? 'the review has timed out, and the original text stays' : 'its run has ended';
  return new ServiceError(409, `review_${status}`, why, { review });
}
