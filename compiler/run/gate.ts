import type { EventData } from '../../schemas/audit.js';
import { DEFAULT_OPTIONS } from '../../schemas/defaults.js';
import type { Draft, SpanState } from '../../schemas/run.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { readDocument } from '../document/index.js';
import { isWholeSentence } from '../rewrite/catalog/place.js';
import { additionIn } from '../rewrite/self-check/additions.js';
import { isHard, isSensitive } from './labels.js';
import { hazardAt } from './place.js';
import { rangesIn } from './stages.js';
import { isByOwnRule, record } from './state.js';
import { suspicionOf } from './suspicion.js';

// Confidence in hundredths. docs/reviewing.md lists these signals; keep the two in step.
const OWN_RULE = { none: 95, task: 90, default: 85 };
const MODEL = 90;
const PER_FAILED_ATTEMPT = 10;
const JUDGE_UNSURE = 15;
const ADDED_BY_REVIEWER = 5;
const SAME_AGENT = 5;
const PROPOSAL_CAP = 50;

interface Assessment {
  confidence: number;
  /** Why it counts as low; null when it doesn't. */
  doubt: string | null;
}

/** The confidence that a directive's origin gives it, and what held that down. */
function pointsOf(span: SpanState, provider: string): { points: number; signals: string[] } {
  if (span.acceptance === null) return { points: PROPOSAL_CAP, signals: [] };
  if (span.acceptance !== undefined) {
    return { points: Math.round(span.acceptance * 100), signals: ["that is its rule's record in judged samples"] };
  }
  const signals: string[] = [];
  let points = provider !== 'catalog' ? MODEL : OWN_RULE[span.numbers ?? 'default'];
  const deduct = (amount: number, signal: string): void => {
    points -= amount;
    signals.push(signal);
  };
  if (span.numbers === 'default') signals.push("its numbers are the rule's defaults");
  if (span.attempts > 1) deduct(PER_FAILED_ATTEMPT * (span.attempts - 1), `it took ${span.attempts} attempts`);
  if (span.judgeUnsure) deduct(JUDGE_UNSURE, 'the judge was unsure');
  if (span.addedByReviewer) deduct(ADDED_BY_REVIEWER, 'only the model saw this span');
  if (provider === 'agent') deduct(SAME_AGENT, 'the same agent wrote and judged it');
  return { points, signals };
}

/**
 * What is at stake in a span that only a person may decide; or null. One model call can raise the stakes, and can't lower
 * them: the scan's guess at a category gives way only to reviewer and judge together, and a cue such as "never" to nobody.
 */
export function stakesOf(span: SpanState): string | null {
  const scanned = span.scannedAs ?? span;
  if (isHard(span)) return 'a hard prohibition (MUST_NOT)';
  if (isSensitive(span)) return `a constraint on ${CATEGORY_NAMES[span.category]}`;
  if (isHard(scanned)) return 'what the scan read as a hard prohibition (MUST_NOT)';
  return (span.sensitive ?? isSensitive(scanned)) ? 'what may be a constraint on privacy or agents' : null;
}

/** Why a model's or a built-in rule's directive is a proposal whatever `minConfidence` is; or null. */
function reasonToPropose(span: SpanState, prompt: string, byModel: boolean, isWhole: boolean): string | null {
  const writer = byModel ? 'a model' : 'a rule';
  const stakes = stakesOf(span);
  if (stakes) return `${writer} rewrote ${stakes}`;
  const addition = additionIn(span.directive ?? '', span.text, prompt);
  if (addition) return `it adds ${addition}`;
  if (!isWhole && typeof span.acceptance !== 'number') return `${writer} rewrote part of a sentence`;
  return span.acceptance === null ? 'no rewrite of its kind has been judged' : null;
}

function assessorFor(draft: Draft): (span: SpanState) => Assessment {
  const {
    text,
    options: { provider, minConfidence },
  } = draft;
  const byModel = provider !== 'catalog';
  const rangeOf = rangesIn(text);
  return (span) => {
    const { points, signals } = pointsOf(span, provider);
    const range = rangeOf(span);
    const doubt = isByOwnRule(draft, span)
      ? null
      : (reasonToPropose(span, text, byModel, isWholeSentence(readDocument(text), range)) ??
        (byModel ? (span.doubt ?? hazardAt(text, range) ?? suspicionOf(span, text)) : null));
    if (doubt) return { confidence: Math.min(points, PROPOSAL_CAP) / 100, doubt };
    const confidence = points / 100;
    if (confidence >= minConfidence) return { confidence, doubt: null };
    const why = signals.length > 0 ? `: ${signals.join(', ')}` : '';
    return { confidence, doubt: `confidence ${confidence} is under ${minConfidence}${why}` };
  };
}

const LOW_BECOMES = { ask: 'pending', skip: 'withheld', accept: 'applied' } as const;

/** Applies the confident directives, and does with the others what the run's gate says. */
export function gateRun(draft: Draft, submittedBy: string, nowMs: number): void {
  const { gate, reviewUnresolved, reviewTimeoutMs } = draft.options;
  const assess = assessorFor(draft);
  const outcomes: EventData<'gated'>['outcomes'] = [];
  for (const span of draft.state.spans) {
    if (span.status === 'passed') {
      const { confidence, doubt } = assess(span);
      outcomes.push({ id: span.id, status: doubt ? LOW_BECOMES[gate] : 'applied', confidence, reason: doubt });
    } else if (span.status === 'unresolved' && gate === 'ask' && reviewUnresolved) {
      outcomes.push({ id: span.id, status: 'pending', confidence: null, reason: span.reason });
    }
  }
  const usual = Math.max(DEFAULT_OPTIONS.minConfidence, draft.options.usualMinConfidence ?? 0);
  const accepted = outcomes.some(
    ({ status, confidence, reason }) => status === 'applied' && (reason !== null || (confidence ?? 0) < usual),
  );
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
