import { outputOf } from '../compiler/run/result.js';
import { newDraft, record } from '../compiler/run/state.js';
import { directivesIn } from '../models/roles.js';
import type { AuditEvent, Difference } from '../schemas/audit.js';
import { messageOf } from '../schemas/errors.js';
import { reviewIdOf } from '../schemas/review.js';
import type { Draft } from '../schemas/run.js';
import { closesReviewsAs, decidedColumns, type ReviewedRun, reviewRowsOf, withEvidence } from '../store/reviews.js';
import { sha256 } from '../store/sql.js';
import type { ReviewRow } from '../store/tables.js';

export type RunIds = Omit<ReviewedRun, keyof Draft>;

interface Rebuilt {
  /** Null if the events don't add up to a run. */
  draft: Draft | null;
  reviews: Map<string, ReviewRow>;
  differences: Difference[];
}

/**
 * Builds a run and its reviews again from its events alone, with no model call. Each of a model's directives has to be found in a
 * recorded reply, and the output has to have the recorded hash.
 */
export function rebuild(events: AuditEvent[], ids: RunIds | null): Rebuilt {
  const reviews = new Map<string, ReviewRow>();
  const differences: Difference[] = [];
  const replied = new Set<string>();
  let draft: Draft | null = null;
  for (const event of events) {
    const { seq, type, data } = event;
    try {
      draft ??= type === 'submitted' ? newDraft(data.prompt, data.options) : null;
      if (!draft) return { draft, reviews, differences };
      if (
        type === 'decided' &&
        data.decision === 'approve' &&
        data.directive !== draft.state.spans[data.id]?.directive
      ) {
        const message = `event ${seq}: what was approved is not the directive that was proposed for span ${data.id}`;
        differences.push({ kind: 'directive', seq, message });
      }
      record(draft, event);
      if (ids) followReviews(reviews, ids, draft, event);
      if (type === 'model_call' && data.request.role === 'writer' && data.reply) {
        for (const [id, directive] of directivesIn(data.reply))
          replied.add(JSON.stringify([data.attempt, id, directive]));
      }
      if (type === 'transformed' && draft.options.provider !== 'catalog') {
        for (const { id, directive, written = directive } of data.proposals) {
          if (written === null || replied.has(JSON.stringify([data.attempt, id, written]))) continue;
          differences.push({
            kind: 'directive',
            seq,
            message: `event ${seq}: no recorded reply holds span ${id}'s directive`,
          });
        }
      }
      if (type === 'completed' && sha256(outputOf(draft)) !== data.outputSha256) {
        differences.push({ kind: 'output', seq, message: `event ${seq}: the rebuilt output has another hash` });
      }
    } catch (error) {
      differences.push({ kind: 'output', seq, message: `event ${seq} can't be applied: ${messageOf(error)}` });
      return { draft: null, reviews, differences };
    }
  }
  return { draft, reviews, differences };
}

function followReviews(
  reviews: Map<string, ReviewRow>,
  ids: RunIds,
  draft: Draft,
  { type, data, at }: AuditEvent,
): void {
  if (type === 'gated' && data.expiresAt)
    for (const row of reviewRowsOf({ ...ids, ...draft }, Date.parse(at))) reviews.set(row.id, row);
  if (type === 'decided') Object.assign(reviews.get(reviewIdOf(ids.id, data.id)) ?? {}, decidedColumns(data, at));
  for (const { id, evidence } of type === 'tried' ? data.spans : []) {
    const row = reviews.get(reviewIdOf(ids.id, id));
    if (evidence && row?.status === 'pending') row.body = withEvidence(row.body, evidence);
  }
  if (type === 'retried') reviews.clear();
  const status = closesReviewsAs(type);
  if (status) for (const row of reviews.values()) if (row.status === 'pending') row.status = status;
}
