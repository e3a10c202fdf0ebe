import type { EventData, RuleFailure } from '../../schemas/audit.js';
import type { Decision } from '../../schemas/review.js';
import type { Draft } from '../../schemas/run.js';
import { fitDirective } from './fit.js';
import { mechanicalFailures } from './stages.js';
import { record, spansIn } from './state.js';

export interface Refusal {
  code: 'not_pending' | 'invalid_decision' | 'self_check_failed';
  message: string;
  failures?: RuleFailure[];
}

/** Ends the reviews that nobody decided in time; their spans keep the original text. */
export function expireOverdue(draft: Draft, nowMs: number): void {
  const { status, expiresAt } = draft.state;
  if (status !== 'awaiting_review' || !expiresAt || Date.parse(expiresAt) > nowMs) return;
  record(draft, { type: 'expired', data: { ids: spansIn(draft, 'pending').map(({ id }) => id) } });
}

/** Records a person's decision on a pending span, or says why it can't. The first decision wins. */
export function decideSpan(
  draft: Draft,
  id: number,
  { decision, directive: edit, note, override, remember = false }: Decision,
  { by, via }: Pick<EventData<'decided'>, 'by' | 'via'>,
): Refusal | null {
  const span = draft.state.spans[id];
  if (draft.state.status !== 'awaiting_review' || span?.status !== 'pending') {
    return { code: 'not_pending', message: 'this span is not waiting for a decision' };
  }
  const invalid = (message: string): Refusal => ({ code: 'invalid_decision', message });
  let directive = decision === 'reject' ? null : span.directive;
  if (decision === 'approve' && directive === null) return invalid('there is no proposal to approve; edit or reject');
  if (decision === 'approve' && edit !== undefined && edit !== directive) {
    return invalid('approve takes the proposal as it is; to change the directive, decide "edit"');
  }
  if (decision === 'edit') {
    if (!edit?.trim()) return invalid('an edit needs a directive');
    directive = fitDirective(span.text, edit);
    const failures = mechanicalFailures(span.text, directive);
    if (failures.length > 0 && !override) {
      const reasons = failures.map(({ rule, message }) => `${rule}: ${message}`).join('; ');
      return { code: 'self_check_failed', message: `the edit fails the self-check (${reasons})`, failures };
    }
  }
  const data = { id, via, decision, directive, by, note: note ?? null, override: override ?? null, remember };
  record(draft, { type: 'decided', data });
  return null;
}
