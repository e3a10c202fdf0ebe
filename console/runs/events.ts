import type { AuditEvent, EventData, RuleFailure } from '../../schemas/audit.js';
import { categoryLabel, costPhrase, label, number, plural } from '../lib/words.js';
import { sharesOf, VERDICT_TONES } from '../trials/words.js';

type Tone = 'good' | 'warn' | 'bad' | 'plain';

export type Found = EventData<'scanned'>['spans'][number];

/** What an event did to one span. */
export interface Line {
  id: number;
  verdict: string;
  tone: Tone;
  text?: string | null;
}

/** An event in a reader's words. */
export interface Story {
  title: string;
  tone?: Tone;
  detail?: string;
  lines?: Line[];
}

const DECIDED = { approve: 'Approved', edit: 'Edited', reject: 'Rejected' };
const GATED = { applied: 'good', pending: 'warn', withheld: 'plain' } as const;

const joined = (...parts: (string | null | false | undefined)[]): string => parts.filter(Boolean).join(' · ');
const reasonsOf = (failures: RuleFailure[]): string[] => failures.map(({ rule, message }) => `${rule}: ${message}`);
const verdictOf = (pass: boolean): Pick<Line, 'verdict' | 'tone'> =>
  pass ? { verdict: 'Passed', tone: 'good' } : { verdict: 'Failed', tone: 'bad' };

/**
 * For each event, the spans by id as they then stood: the scan's, then those that the reviewer added. A run that
 * is retried is scanned again, and counts afresh.
 */
export function withSpans(events: AuditEvent[]): { event: AuditEvent; spans: Found[] }[] {
  let spans: Found[] = [];
  return events.map((event) => {
    if (event.type === 'scanned') spans = event.data.spans;
    if (event.type === 'reviewed') spans = [...spans, ...event.data.added];
    return { event, spans };
  });
}

export function storyOf({ type, data }: AuditEvent, spans: Found[]): Story {
  switch (type) {
    case 'submitted': {
      const { provider, gate, minConfidence } = data.options;
      const detail = joined(`Provider ${provider}`, `gate ${gate}`, `minimum confidence ${minConfidence}`);
      return { title: `Submitted by ${data.by}`, detail };
    }
    case 'scanned':
      return {
        title: `Scan found ${plural(data.spans.length, 'span')}`,
        detail: joined(`Catalog ${data.catalogVersion}`, ...data.notes),
        lines: data.spans.map(({ category }, id) => ({ id, verdict: categoryLabel(category), tone: 'plain' })),
      };
    case 'model_call':
      return callStory(data);
    case 'reviewed':
      return {
        title: `Review added ${plural(data.added.length, 'span')} and dismissed ${number(data.dismissed.length)}`,
        detail: joined(...data.notes),
        lines: [
          ...data.added.map((_, index): Line => {
            return { id: spans.length - data.added.length + index, verdict: 'Added', tone: 'plain' };
          }),
          ...data.dismissed.map(({ id, reason }): Line => ({ id, verdict: 'Dismissed', tone: 'plain', text: reason })),
          ...(data.corrected ?? []).map(({ id, category, strength }): Line => {
            return { id, verdict: 'Corrected', tone: 'plain', text: joined(`Category ${category}`, strength) };
          }),
        ],
      };
    case 'recalled':
      return recallStory(data);
    case 'transformed':
      return {
        title: `Directives written, attempt ${data.attempt}`,
        lines: data.proposals.map(({ id, directive, reason, declined }) => {
          if (declined && spans[id]?.precise)
            return { id, verdict: 'Precise', tone: 'plain', text: 'fine as it stands' };
          return { id, verdict: directive === null ? 'None' : 'Proposed', tone: 'plain', text: directive ?? reason };
        }),
      };
    case 'checked':
      return {
        title: 'Self-check',
        lines: data.verdicts.map(({ id, failures }) => {
          const text = joined(...reasonsOf(failures));
          return { id, ...verdictOf(failures.length === 0), text };
        }),
      };
    case 'judged':
      return {
        title: 'Intent judged',
        lines: data.verdicts.map(({ id, pass, certain, reason }) => {
          return { id, ...verdictOf(pass), text: joined(reason, !certain && 'the judge was unsure') };
        }),
      };
    case 'gated':
      return {
        title: `Gate: ${data.gate}`,
        detail: joined(data.authorisedBy && `Authorised beforehand by ${data.authorisedBy}`),
        lines: data.outcomes.map(({ id, status, confidence, reason }) => {
          return { id, verdict: label(status), tone: GATED[status], text: joined(confidence?.toFixed(2), reason) };
        }),
      };
    case 'decided':
      return decisionStory(data);
    case 'tried':
      return {
        title: `Tried by ${data.by}`,
        detail: `All changes together, in ${data.trialId}`,
        lines: data.spans.flatMap(({ id, evidence }) =>
          evidence.measurements.map((one): Line => {
            return {
              id,
              verdict: label(one.verdict),
              tone: VERDICT_TONES[one.verdict],
              text: joined(one.wording, sharesOf(one)),
            };
          }),
        ),
      };
    case 'decision_ignored':
      return { title: 'A decision was ignored', tone: 'warn', detail: data.problem };
    case 'expired':
      return {
        title: 'The review timed out',
        tone: 'warn',
        lines: data.ids.map((id) => ({ id, verdict: 'Kept', tone: 'plain' })),
      };
    case 'tasks_expired':
      return { title: 'A task timed out', tone: 'warn', detail: 'The spans that waited for it stay as they were.' };
    case 'prohibitions_kept':
      return {
        title: 'Prohibitions kept beside their directives',
        lines: data.spans.map(({ id, directive }) => ({ id, verdict: 'Kept', tone: 'plain', text: directive })),
      };
    case 'completed':
      return { title: 'Completed', tone: 'good', detail: `Output SHA-256 ${data.outputSha256}` };
    case 'failed':
      return { title: 'Failed', tone: 'bad', detail: data.message };
    case 'retried':
      return { title: `Retried by ${data.by}` };
    case 'cancelled':
      return { title: `Cancelled by ${data.by}`, tone: 'warn' };
  }
}

function recallStory({ memories, refused = [] }: EventData<'recalled'>): Story {
  return {
    title: refused.length > 0 ? 'Remembered decisions checked' : 'Remembered decisions reused',
    lines: [
      ...memories.map(({ id, memory: { decision, by, directive } }): Line => {
        return { id, verdict: DECIDED[decision], tone: 'plain', text: joined(directive, `by ${by}`) };
      }),
      ...refused.map(({ id, directive, failures }): Line => {
        return { id, verdict: 'Not reused', tone: 'warn', text: joined(directive, ...reasonsOf(failures)) };
      }),
    ],
  };
}

function callStory({ request, attempt, usage, problem, reusedFrom, probe }: EventData<'model_call'>): Story {
  const cost = `${number(usage.inputTokens)} tokens in, ${number(usage.outputTokens)} out, ${costPhrase(usage)}`;
  return {
    title: `Model call: ${request.role}, ${probe ? 'a test with no prompt' : `attempt ${attempt}`}`,
    tone: problem ? 'bad' : 'plain',
    detail: joined(request.model, reusedFrom ? `reply reused from run ${reusedFrom}` : cost, problem),
  };
}

function decisionStory({ id, decision, by, directive, note, override, remember }: EventData<'decided'>): Story {
  const tone = decision === 'reject' ? 'bad' : 'good';
  return {
    title: `${DECIDED[decision]} by ${by}`,
    tone,
    detail: joined(note && `Note: ${note}`, override && `Self-check overridden: ${override}`, remember && 'Remembered'),
    lines: [{ id, verdict: DECIDED[decision], tone, text: directive }],
  };
}
