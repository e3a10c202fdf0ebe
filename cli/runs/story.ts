import type { AuditEvent, EventData, Proposal, RunEvent } from '../../schemas/audit.js';
import { AGENT_MODEL, CATEGORY_NAMES, DECIDED_AS } from '../../schemas/vocabulary.js';
import { preciseLine } from '../compile/scan.js';
import { shortTime } from '../listing.js';
import { usageLine } from '../refine/report.js';
import { grouped, oneLine, plural } from '../terminal.js';
import { measurementLine } from '../trial/words.js';

type NewSpans = EventData<'scanned'>['spans'];

const quote = (text: string, max = 200): string => `“${oneLine(text, max)}”`;
const span = (id: number): string => `#${id + 1}`;

/** A trail in plain sentences: a line for each event, with its details beneath. */
export function storyOf(events: AuditEvent[]): string[] {
  let known: NewSpans = [];
  return events.flatMap((event) => {
    if (event.type === 'retried') known = [];
    const lead = `${String(event.seq).padStart(3)}  ${shortTime(event.at)}  `;
    let lines: string[];
    try {
      lines = tell(event, known);
    } catch {
      lines = [`A ${event.type} event that can't be read. \`sayso replay\` checks whether it was altered.`];
    }
    return lines.map((line, index) => (index === 0 ? lead : ' '.repeat(7)) + oneLine(line));
  });
}

/** Adds the spans to those that are `known`, whose indices are their ids. */
const introduce = (spans: NewSpans, known: NewSpans): string[] =>
  spans.map((found) => {
    const { text, category, strength } = found;
    return `${span(known.push({ ...found }) - 1)} ${quote(text)} (${CATEGORY_NAMES[category]}, ${strength ?? 'vague'})`;
  });

function tell({ type, data }: RunEvent, known: NewSpans): string[] {
  switch (type) {
    case 'submitted': {
      const { provider, model, gate, minConfidence } = data.options;
      return [
        `${data.by} submitted a prompt of ${plural([...data.prompt].length, 'character')}${data.batchId ? ` in ${data.batchId}` : ''}.`,
        quote(data.prompt, 100),
        `Provider ${provider}${model && model !== AGENT_MODEL ? ` (${model})` : ''}, gate ${gate}, minimum confidence ${minConfidence}.`,
      ];
    }
    case 'scanned':
      return [
        `The scan found ${plural(data.spans.length, 'span')} (catalog ${data.catalogVersion}).`,
        ...introduce(data.spans, known),
        ...data.notes,
      ];
    case 'model_call':
      return tellCall(data);
    case 'reviewed':
      return [
        `The review added ${plural(data.added.length, 'span')} and dismissed ${data.dismissed.length}.`,
        ...introduce(data.added, known),
        ...data.dismissed.map(({ id, reason }) => `${span(id)} dismissed: ${reason}`),
        ...(data.corrected ?? []).map(
          ({ id, category, strength }) =>
            `${span(id)} corrected to category ${category}${strength ? `, ${strength}` : ''}`,
        ),
        ...data.notes,
      ];
    case 'recalled':
      for (const { id } of data.refused ?? []) delete known[id]?.precise;
      return tellRecall(data);
    case 'transformed':
      return tellAttempt(data, known);
    case 'checked': {
      const failures = data.verdicts.flatMap(({ id, failures }) =>
        failures.map(({ rule, message }) => `${span(id)} fails ${rule}: ${message}`),
      );
      const passed = data.verdicts.filter((verdict) => verdict.failures.length === 0).length;
      return [`The mechanical rules passed ${passed} of ${data.verdicts.length}.`, ...failures];
    }
    case 'judged':
      return [
        `The judge passed ${data.verdicts.filter(({ pass }) => pass).length} of ${data.verdicts.length}.`,
        ...data.verdicts.map(
          ({ id, pass, certain, reason }) =>
            `${span(id)} ${pass ? (certain ? 'passes' : 'passes, with doubt') : 'fails'}: ${reason}`,
        ),
      ];
    case 'gated':
      return tellGate(data);
    case 'decided':
      return [
        `${data.by} ${DECIDED_AS[data.decision]} ${span(data.id)}${data.via === 'signal' ? ', by signal' : ''}${data.remember ? ', to be remembered' : ''}.`,
        ...(data.decision === 'edit' ? [`→ ${quote(data.directive ?? '')}`] : []),
        ...(data.note ? [`Note: ${data.note}`] : []),
        ...(data.override ? [`Reason for overriding the self-check: ${data.override}`] : []),
      ];
    case 'tried':
      return [
        `${data.by} tried its changes together in ${data.trialId}.`,
        ...data.spans.flatMap(({ id, evidence }) =>
          evidence.measurements.map((one) => `${span(id)} ${measurementLine(one)}`),
        ),
      ];
    case 'decision_ignored':
      return [`A signal was ignored: ${data.problem}.`, oneLine(data.payload, 200)];
    case 'expired':
      return [`The review timed out, so the original text stays for ${data.ids.map(span).join(', ')}.`];
    case 'tasks_expired':
      return [`No answer came in time for ${data.taskIds.join(', ')}, so the spans that waited stay as they were.`];
    case 'prohibitions_kept':
      return [`${plural(data.spans.length, 'prohibition')} kept, each with its directive after it.`];
    case 'completed':
      return [`Completed. The output's SHA-256 is ${data.outputSha256}.`];
    case 'failed':
      return [`Failed (${data.code}): ${data.message}`];
    case 'retried':
      return [`${data.by} had it tried again.`];
    case 'cancelled':
      return [`Cancelled by ${data.by}.`];
  }
}

function tellRecall({ memories, refused = [] }: EventData<'recalled'>): string[] {
  return [
    `Remembered decisions settled ${plural(memories.length, 'span')}.` +
      (refused.length > 0 ? ` ${grouped(refused.length)} failed the self-check in this prompt.` : ''),
    ...memories.map(({ id, memory: { decision, by, at, directive } }) => {
      return `${span(id)} ${DECIDED_AS[decision]} by ${by} on ${at.slice(0, 10)}${directive ? `: ${quote(directive)}` : ''}`;
    }),
    ...refused.flatMap(({ id, directive, failures }) =>
      failures.map(({ rule, message }) => `${span(id)} not reused: ${quote(directive)} fails ${rule}: ${message}`),
    ),
  ];
}

function tellAttempt({ attempt, proposals }: EventData<'transformed'>, known: NewSpans): string[] {
  const isPrecise = ({ id, declined }: Proposal): boolean => Boolean(declined && known[id]?.precise);
  const precise = proposals.filter(isPrecise).length;
  return [
    `Attempt ${attempt} proposed ${plural(proposals.filter(({ directive }) => directive).length, 'directive')}.` +
      (precise > 0 ? ` It left ${preciseLine(precise)}.` : ''),
    ...proposals.map((proposal) => {
      const { id, directive, reason } = proposal;
      if (directive) return `${span(id)} → ${quote(directive)}`;
      return `${span(id)} ${isPrecise(proposal) ? 'none needed: it is a precise prohibition' : `none: ${reason}`}`;
    }),
  ];
}

function tellGate({ gate, authorisedBy, expiresAt, outcomes }: EventData<'gated'>): string[] {
  const applied = outcomes.filter(({ status }) => status === 'applied').length;
  const proposed = outcomes.filter(({ status, confidence }) => status !== 'applied' && confidence !== null).length;
  const allowed = gate === 'accept' ? 'as' : 'with a lower minimum confidence that';
  return [
    `The gate was ${gate}${authorisedBy ? `, ${allowed} ${authorisedBy} authorised beforehand` : ''}.` +
      ` It applied ${plural(applied, 'directive')}${proposed > 0 ? ` and held back ${plural(proposed, 'proposal')}` : ''}.` +
      (expiresAt ? ` Decisions were due by ${shortTime(expiresAt)}.` : ''),
    ...outcomes.map(
      ({ id, status, confidence, reason }) =>
        `${span(id)} ${status}, confidence ${confidence ?? 'none'}${reason ? `: ${reason}` : ''}`,
    ),
  ];
}

function tellCall({
  request,
  attempt,
  promptsVersion,
  reply,
  problem,
  usage,
  reusedFrom,
  economy,
  probe,
}: EventData<'model_call'>): string[] {
  const who = `The ${request.role} (${request.model}, prompts ${promptsVersion}, ${probe ? 'a test call with no prompt' : `attempt ${attempt}`})`;
  if (reusedFrom) return [`${who} was not called: ${reusedFrom} holds its reply.`];
  if (!reply) return [`${who} gave no reply: ${problem}`];
  return [
    request.model === AGENT_MODEL
      ? `${who} answered its task.`
      : `${who} replied${economy ? ' in economy' : ''}: ${usageLine(usage)}.`,
    ...(problem ? [`The reply was unusable: ${problem}`] : []),
  ];
}
