import { decideSpan, expireOverdue, type Refusal } from '../compiler/run/decide.js';
import { fitDirective } from '../compiler/run/fit.js';
import { mechanicalFailures } from '../compiler/run/stages.js';
import type { RuleFailure } from '../schemas/audit.js';
import type { BulkDecision, BulkOutcome, CheckedReview, ReviewPage } from '../schemas/http.js';
import { type Decision, parseReviewId, type Review, reviewIdOf } from '../schemas/review.js';
import type { SpanState } from '../schemas/run.js';
import type { Store } from '../store/index.js';
import type { ReviewFilter } from '../store/reviews.js';
import type { Paging } from '../store/sql.js';
import { type Access, requireOwnMemories } from './access.js';
import type { ServiceContext } from './context.js';
import { notFound, ServiceError } from './errors.js';
import { inspect } from './integrity.js';

/** Which other pending reviews with the same span and directive a decision settles. A single run is its own batch. */
export type IdenticalScope = 'batch' | 'all';

const SETTLED_AT_ONCE = 500;
const ALTERED = {
  code: 'review_altered',
  message: "the stored review was altered, and its words are not its run's, so it can only be rejected",
} as const;

/** What can be known of reviews from the store alone, with no Temporal server. */
export class ReviewReader {
  constructor(private readonly store: Store) {}

  /** The review, with what has been altered in it or in its run. */
  async get(id: string): Promise<CheckedReview> {
    const review = await this.stored(id);
    const { differences } = await inspect(this.store, review.runId);
    return differences.length > 0 ? { ...review, altered: differences } : review;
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
    const { span } = await this.stored(id);
    const directive = fitDirective(span.text, edit);
    const failures = mechanicalFailures(span.text, directive);
    return { ok: failures.length === 0, directive, failures };
  }

  protected async stored(id: string): Promise<Review> {
    const review = await this.store.reviews.get(id);
    if (!review) throw notFound('review', id);
    return review;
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
    const shown = await this.stored(id);
    if (decision.remember) await requireOwnMemories(this.context.store, access, shown.runId);
    const outcome = await this.settle(new Map([[id, shown]]), decision, by);
    const review = await this.stored(id);
    const { refusal } = outcome;
    if (refusal?.code === 'not_pending' && !repeats(review, decision)) throw conflictOver(review);
    if (refusal?.code === 'review_altered') throw new ServiceError(409, refusal.code, refusal.message);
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
    const shown = new Map(items.map((item) => [item.id, item]));
    const settled = new Set((await this.settle(shown, decision, by)).decided);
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
      settled += (await this.settle(new Map(ids.map((id) => [id, like])), decision, by)).decided.length;
      cursor = ids.at(-1);
    }
  }

  /** `shown` has, by the id of each review to decide, the one that the reviewer was shown for it. */
  private async settle(
    shown: Map<string, Review>,
    decision: Decision,
    by: string,
  ): Promise<{ decided: string[]; refusal?: Refusal | typeof ALTERED }> {
    const { store, dispatcher } = this.context;
    const refusals: (Refusal | typeof ALTERED)[] = [];
    const decided: string[] = [];
    const spansByRun = new Map<string, number[]>();
    for (const { runId, spanId } of [...shown.keys()].flatMap((id) => parseReviewId(id) ?? [])) {
      if (!spansByRun.has(runId)) spansByRun.set(runId, []);
      spansByRun.get(runId)!.push(spanId);
    }
    const runs = await store.runs.change({ ids: [...spansByRun.keys()] }, (run, nowMs) => {
      expireOverdue(run, nowMs);
      for (const spanId of spansByRun.get(run.id)!) {
        const id = reviewIdOf(run.id, spanId);
        const isBlind = decision.decision !== 'reject' && misstates(shown.get(id)!, run.state.spans[spanId]);
        const refusal = isBlind ? ALTERED : decideSpan(run, spanId, decision, { by, via: 'request' });
        if (refusal) refusals.push(refusal);
        else decided.push(id);
      }
    });
    // Only a run's last decision gives its workflow anything to do, and a workflow takes only so many signals.
    const ready = runs.filter(({ fresh, state }) => fresh.length > 0 && state.status === 'running');
    await Promise.all([...new Set(ready.map(({ workflowId }) => workflowId))].map((id) => dispatcher.wake(id)));
    return { decided, refusal: refusals[0] };
  }
}

/** Case does not count, as it does not among identical reviews. */
function misstates(shown: Review, span: SpanState | undefined): boolean {
  const differs = (one: string | null, other: string | null): boolean => one?.toLowerCase() !== other?.toLowerCase();
  return (
    span?.status === 'pending' && (differs(shown.span.text, span.text) || differs(shown.directive, span.directive))
  );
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
