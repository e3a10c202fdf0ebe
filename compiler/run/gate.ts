import type { EventData } from '../../schemas/audit.js';
import { DEFAULT_OPTIONS } from '../../schemas/defaults.js';
import type { Draft, SpanState } from '../../schemas/run.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { readDocument } from '../document/index.js';
import type { Range } from '../offsets.js';
import { isWholeSentence } from '../rewrite/catalog/place.js';
import { additionIn } from '../rewrite/self-check/additions.js';
import { hazardAt } from './place.js';
import { overlapsAny } from './review.js';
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

type Labels = Pick<SpanState, 'category' | 'strength'>;

const isHard = ({ strength }: Labels): boolean => strength === 'MUST_NOT';
const isSensitive = ({ category }: Labels): boolean => category === 'B' || category === 'J';

/** What is at stake in a span that only a person may decide; or null. */
export function stakesOf(labels: Labels): string | null {
  if (isHard(labels)) return 'a hard prohibition (MUST_NOT)';
  return isSensitive(labels) ? `a constraint on ${CATEGORY_NAMES[labels.category]}` : null;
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

/**
 * The further reasons to hold a model's directive. One model's word can add a hold, and can't lift one: the scan's guess
 * at a category gives way only to reviewer and judge together, and a cue such as "never" to nobody. The scan's labels
 * are found by place, since a reviewer can also dismiss a span and add it again under others.
 */
function modelDoubtsIn({ text, state }: Draft): (span: SpanState, range: Range) => string | null {
  const rangeOf = rangesIn(text);
  const scanned = (has: (labels: Labels) => boolean): Range[] =>
    state.spans.filter((span) => !span.addedByReviewer && has(span.scannedAs ?? span)).map(rangeOf);
  const [hard, sensitive] = [scanned(isHard), scanned(isSensitive)];
  return (span, range) => {
    if (overlapsAny(hard, range)) return 'a model rewrote what the scan read as a hard prohibition (MUST_NOT)';
    if (span.sensitive ?? overlapsAny(sensitive, range)) return 'a model rewrote what may be a constraint on privacy or agents';
    return span.doubt ?? hazardAt(text, range) ?? suspicionOf(span, text);
  };
}

function assessorFor(draft: Draft): (span: SpanState) => Assessment {
  const {
    text,
    options: { provider, minConfidence },
  } = draft;
  const byModel = provider !== 'catalog';
  const rangeOf = rangesIn(text);
  const modelDoubtOf = byModel ? modelDoubtsIn(draft) : () => null;
  return (span) => {
    const { points, signals } = pointsOf(span, provider);
    const range = rangeOf(span);
    const doubt = isByOwnRule(draft, span)
      ? null
      : (reasonToPropose(span, text, byModel, isWholeSentence(readDocument(text), range)) ?? modelDoubtOf(span, range));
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
  const accepted = outcomes.some(({ status, confidence, reason }) => status === 'applied' && (reason !== null || (confidence ?? 0) < usual));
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
