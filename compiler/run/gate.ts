import type { EventData } from '../../schemas/audit.js';
import type { Options } from '../../schemas/options.js';
import type { Draft, SpanState } from '../../schemas/run.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { record } from './state.js';

// Confidence in hundredths. docs/reviewing.md lists these signals; keep the two in step.
const CATALOG = { none: 95, task: 90, default: 85 };
const MODEL = 90;
const PER_FAILED_ATTEMPT = 10;
const JUDGE_UNSURE = 15;
const ADDED_BY_REVIEWER = 5;
const HIGH_STAKES_CAP = 50;

interface Assessment {
  confidence: number;
  /** Why it counts as low; null when it doesn't. */
  doubt: string | null;
}

function assess(span: SpanState, { provider, minConfidence }: Options): Assessment {
  const signals: string[] = [];
  let points = provider === 'catalog' ? CATALOG[span.numbers ?? 'default'] : MODEL;
  const deduct = (amount: number, signal: string): void => {
    points -= amount;
    signals.push(signal);
  };
  if (span.numbers === 'default') signals.push("its numbers are the rule's defaults");
  if (span.attempts > 1) deduct(PER_FAILED_ATTEMPT * (span.attempts - 1), `it took ${span.attempts} attempts`);
  if (span.judgeUnsure) deduct(JUDGE_UNSURE, 'the judge was unsure');
  if (span.addedByReviewer) deduct(ADDED_BY_REVIEWER, 'only the model saw this span');

  const stakes = provider === 'catalog' ? null : stakesOf(span);
  if (stakes) return { confidence: Math.min(points, HIGH_STAKES_CAP) / 100, doubt: `a model rewrote ${stakes}` };
  const confidence = points / 100;
  if (confidence >= minConfidence) return { confidence, doubt: null };
  const why = signals.length > 0 ? `: ${signals.join(', ')}` : '';
  return { confidence, doubt: `confidence ${confidence} is under ${minConfidence}${why}` };
}

function stakesOf({ strength, category }: SpanState): string | null {
  if (strength === 'MUST_NOT') return 'a hard prohibition (MUST_NOT)';
  return category === 'B' || category === 'J' ? `a constraint on ${CATEGORY_NAMES[category]}` : null;
}

const LOW_BECOMES = { ask: 'pending', skip: 'withheld', accept: 'applied' } as const;

/** Applies the confident directives, and does with the others what the run's gate says. */
export function gateRun(draft: Draft, submittedBy: string, nowMs: number): void {
  const { gate, reviewUnresolved, reviewTimeoutMs } = draft.options;
  const outcomes: EventData<'gated'>['outcomes'] = [];
  for (const span of draft.state.spans) {
    if (span.status === 'passed') {
      const { confidence, doubt } = assess(span, draft.options);
      outcomes.push({ id: span.id, status: doubt ? LOW_BECOMES[gate] : 'applied', confidence, reason: doubt });
    } else if (span.status === 'unresolved' && gate === 'ask' && reviewUnresolved) {
      outcomes.push({ id: span.id, status: 'pending', confidence: null, reason: span.reason });
    }
  }
  const accepted = outcomes.some(({ status, reason }) => status === 'applied' && reason !== null);
  const waits = outcomes.some(({ status }) => status === 'pending');
  record(draft, {
    type: 'gated',
    data: {
      gate,
      authorisedBy: accepted ? submittedBy : null,
      expiresAt: waits ? new Date(nowMs + reviewTimeoutMs).toISOString() : null,
      outcomes,
    },
  });
}
