import type { EventData, RuleFailure, RunEvent } from '../../schemas/audit.js';
import type { Options } from '../../schemas/options.js';
import type { RecordedDecision } from '../../schemas/review.js';
import type { Draft, RunState, SpanState } from '../../schemas/run.js';
import { DECIDED_AS, MAX_ATTEMPTS } from '../../schemas/vocabulary.js';

const RECALL_NOTE = "A remembered directive does not fit this prompt, and was not reused; its span's reason says why.";
const TASK_EXPIRED = 'no answer came before its task timed out';
const TASK_EXPIRED_NOTE = 'A task timed out unanswered, so the spans that waited for it stay as they were.';

const newState = (): RunState => ({ status: 'running', stage: 'submitted', spans: [], notes: [] });

export function newDraft(text: string, options: Options): Draft {
  return { text, options, state: newState(), fresh: [] };
}

export const spansIn = (draft: Draft, status: SpanState['status']): SpanState[] =>
  draft.state.spans.filter((span) => span.status === status);

/** Whether a rule of the team's own wrote the span's directive. A built-in rule leaves its record of acceptance. */
export const isByOwnRule = ({ options }: Draft, span: SpanState): boolean =>
  options.provider === 'catalog' && span.acceptance === undefined;

/** How many spans of the runs that are still going have this status. */
export const countSpans = (drafts: Draft[], status: SpanState['status']): number =>
  drafts.reduce((count, draft) => count + (draft.state.stage === 'ended' ? 0 : spansIn(draft, status).length), 0);

/** Fails or cancels a run, unless it has ended already. */
export function endRun(draft: Draft, event: Extract<RunEvent, { type: 'failed' | 'cancelled' }>): void {
  if (draft.state.stage !== 'ended') record(draft, event);
}

/** The only way that a run changes, live and in replay alike. */
export function record(draft: Draft, event: RunEvent): void {
  apply(draft, event);
  draft.fresh.push(event);
}

function apply({ state, options }: Draft, { type, data }: RunEvent): void {
  const span = (id: number): SpanState => {
    const found = state.spans[id];
    if (!found) throw new Error(`a ${type} event names span ${id}, which the run does not have`);
    return found;
  };
  // The catalog would only say the same again, and there is no judge to hear it.
  const usesModel = options.provider !== 'catalog';
  const turnDown = (id: number, reasons: string[]): void => sendBack(span(id), reasons, usesModel);

  switch (type) {
    case 'scanned':
      addSpans(state, data.spans, false);
      state.notes.push(...data.notes);
      state.stage = usesModel ? 'scanned' : 'reviewed';
      break;
    case 'reviewed':
      addSpans(state, data.added, true);
      for (const { id, ...labels } of data.corrected ?? []) {
        const { category, strength } = span(id);
        Object.assign(span(id), labels, { scannedAs: { category, strength } });
      }
      for (const { id, reason } of data.dismissed) leave(span(id), 'dismissed', reason);
      state.notes.push(...data.notes);
      state.stage = 'reviewed';
      break;
    case 'recalled':
      for (const { id, memory } of data.memories) {
        settle(span(id), memory, ' in an earlier run');
        // An event with no `refused` is from before remembered decisions were checked, and its run ends as it would have.
        if (data.refused) span(id).recalled = true;
      }
      for (const refusal of data.refused ?? []) refuseRecall(span(refusal.id), refusal);
      if (data.refused?.length && !state.notes.includes(RECALL_NOTE)) state.notes.push(RECALL_NOTE);
      break;
    case 'transformed':
      for (const { id, directive, reason = '', declined, numbers, acceptance, rule, doubt } of data.proposals) {
        Object.assign(span(id), { attempts: data.attempt, directive, numbers, acceptance, status: 'proposed' });
        if (rule) span(id).rule = rule;
        if (doubt || span(id).doubt) span(id).doubt = doubt;
        if (declined) leave(span(id), 'unresolved', reason);
        else if (directive === null) turnDown(id, [reason]);
      }
      break;
    case 'checked':
      for (const { id, failures } of data.verdicts) {
        const reasons = reasonsOf(failures);
        if (reasons.length > 0) turnDown(id, reasons);
        else span(id).status = usesModel ? 'checked' : 'passed';
      }
      state.notes.push(...(data.notes ?? []));
      break;
    case 'judged':
      for (const verdict of data.verdicts) {
        const { id, pass, retry, reason } = verdict;
        if (pass) takePass(span(id), verdict);
        else if (retry === false) leave(span(id), 'unresolved', `the judge left it (intent: ${reason})`);
        else turnDown(id, [`intent: ${reason}`]);
      }
      break;
    case 'gated':
      for (const { id, ...outcome } of data.outcomes) Object.assign(span(id), outcome);
      for (const each of state.spans) {
        if (each.recallRefused) each.reason = [each.reason, each.recallRefused].filter(Boolean).join('; ');
      }
      if (data.expiresAt) state.expiresAt = data.expiresAt;
      state.stage = 'gated';
      awaitOrResume(state);
      break;
    case 'decided':
      settle(span(data.id), data, '');
      awaitOrResume(state);
      break;
    case 'expired':
      for (const id of data.ids) {
        span(id).status = span(id).directive === null ? 'unresolved' : 'withheld';
        span(id).reason = 'no decision came before the review timed out';
      }
      awaitOrResume(state);
      break;
    case 'tasks_expired':
      for (const each of state.spans) {
        if (each.status === 'open' || each.status === 'checked') leave(each, 'unresolved', TASK_EXPIRED);
      }
      state.notes.push(TASK_EXPIRED_NOTE);
      state.stage = 'reviewed';
      break;
    case 'prohibitions_kept':
      for (const { id, directive } of data.spans) {
        if (directive === null) leave(span(id), 'dismissed', 'its directive already follows it');
        else span(id).directive = directive;
      }
      break;
    case 'completed':
    case 'cancelled':
    case 'failed':
      if (type === 'failed') state.error = data;
      state.status = type;
      state.stage = 'ended';
      break;
    case 'retried':
      Object.assign(state, newState(), { error: undefined, expiresAt: undefined });
      break;
    case 'submitted':
    case 'model_call':
    case 'decision_ignored':
    case 'tried':
      break;
  }
}

function addSpans(state: RunState, spans: EventData<'scanned'>['spans'], byReviewer: boolean): void {
  for (const span of spans) {
    // Field by field, which is many times quicker than a spread.
    const { start, end, text, type, category, strength, description, rule, language, protected: isProtected } = span;
    const added: SpanState = {
      start,
      end,
      text,
      type,
      category,
      strength,
      description,
      id: state.spans.length,
      status: isProtected ? 'protected' : 'open',
      directive: null,
      confidence: null,
      attempts: 0,
      reason: isProtected ? 'it is in a protected region' : null,
      rejected: [],
    };
    if (rule !== undefined) added.rule = rule;
    if (language !== undefined) added.language = language;
    if (span.precise) added.precise = true;
    if (span.scannedAs) added.scannedAs = span.scannedAs;
    if (byReviewer) added.addedByReviewer = true;
    state.spans.push(added);
  }
}

function leave(span: SpanState, status: 'dismissed' | 'unresolved', reason: string): void {
  Object.assign(span, { status, reason, directive: null, confidence: null });
}

function takePass(span: SpanState, { certain, sensitive, doubt }: EventData<'judged'>['verdicts'][number]): void {
  span.status = 'passed';
  if (!certain) span.judgeUnsure = true;
  if (sensitive !== undefined) span.sensitive = sensitive;
  if (doubt) span.doubt ??= doubt;
}

const reasonsOf = (failures: RuleFailure[]): string[] => failures.map(({ rule, message }) => `${rule}: ${message}`);

function refuseRecall(span: SpanState, { directive, failures }: { directive: string; failures: RuleFailure[] }): void {
  span.recallRefused = `the remembered directive "${directive}" failed the self-check (${reasonsOf(failures).join('; ')})`;
  // Somebody wanted it rewritten, so it is not fine as it stands.
  delete span.precise;
  if (span.status === 'applied') leave(span, 'unresolved', span.recallRefused);
}

function sendBack(span: SpanState, reasons: string[], mayRetry: boolean): void {
  span.rejected.push({ directive: span.directive, reasons });
  if (!mayRetry) leave(span, 'unresolved', `the catalog's directive failed the self-check (${reasons.join('; ')})`);
  else if (span.attempts < MAX_ATTEMPTS) Object.assign(span, { status: 'open', directive: null });
  else leave(span, 'unresolved', `${MAX_ATTEMPTS} attempts failed (${reasons.join('; ')})`);
}

function settle(
  span: SpanState,
  { decision, directive, by }: Pick<RecordedDecision, 'decision' | 'directive' | 'by'>,
  when: string,
): void {
  span.reason = `${DECIDED_AS[decision]} by ${by}${when}`;
  Object.assign(span, decision === 'reject' ? { status: 'rejected' } : { status: 'applied', directive, confidence: 1 });
}

/** Where the last search of these spans found one pending. Starting there keeps many decisions linear in all. */
const lastPending = new WeakMap<SpanState[], number>();

function awaitOrResume(state: RunState): void {
  const { spans } = state;
  const first = lastPending.get(spans) ?? 0;
  state.status = 'running';
  for (let step = 0; step < spans.length; step++) {
    const index = (first + step) % spans.length;
    if (spans[index]!.status !== 'pending') continue;
    lastPending.set(spans, index);
    state.status = 'awaiting_review';
    return;
  }
}
