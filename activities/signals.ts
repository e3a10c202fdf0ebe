import { z } from 'zod';
import { decideSpan } from '../compiler/run/decide.js';
import { record } from '../compiler/run/state.js';
import { DecisionSignal, parseReviewId } from '../schemas/review.js';
import type { StoredRun } from '../store/stored-run.js';

const MAX_RECORDED_PAYLOAD = 2000;

/** The run of the page that a `decide` signal is about. One that names none goes on the record of the first. */
export function addresseeOf(payload: unknown, runIds: string[]): string | undefined {
  const { reviewId } = Object(payload) as { reviewId?: unknown };
  const named = typeof reviewId === 'string' ? parseReviewId(reviewId)?.runId : undefined;
  return runIds.find((id) => id === named) ?? runIds[0];
}

/** Applies a `decide` signal to its run, or records why it was ignored. */
export function applySignal(run: StoredRun, payload: unknown): void {
  const problem = tryToDecide(run, payload);
  if (!problem) return;
  const shown = JSON.stringify(payload).slice(0, MAX_RECORDED_PAYLOAD);
  record(run, { type: 'decision_ignored', data: { problem, payload: shown } });
}

function tryToDecide(run: StoredRun, payload: unknown): string | undefined {
  const parsed = DecisionSignal.safeParse(payload);
  if (!parsed.success) {
    return parsed.error.issues
      .map(({ path, message }) => `${z.core.toDotPath(path) || 'payload'}: ${message}`)
      .join('; ');
  }
  const { reviewId, by = 'an unnamed sender', ...decision } = parsed.data;
  const target = parseReviewId(reviewId);
  if (target?.runId !== run.id) return 'reviewId: this workflow has no such review';
  return decideSpan(run, target.spanId, decision, { by, via: 'signal' })?.message;
}
