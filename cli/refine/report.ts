import { describeCheck } from '../../compiler/verify/describe.js';
import type { Run } from '../../schemas/run.js';
import type { Result, ResultSpan, Usage } from '../../schemas/span.js';
import type { SpanStatus } from '../../schemas/vocabulary.js';
import { preciseLine, SPAN_COLUMNS, spanCells } from '../compile/scan.js';
import { table } from '../table.js';
import { grouped, plural } from '../terminal.js';

/** A span's lines in the table. */
function changeOf({ text, status, directive, confidence, reason, precise }: ResultSpan): string[] {
  // A reason beside a directive that no person chose says why it was a proposal, or why a remembered one gave way.
  if (status === 'applied')
    return [`${text} → ${directive}`, ...(reason && confidence !== 1 ? [`↳ applied, though ${reason}`] : [])];
  if (precise) return [`${text} (a precise prohibition, fine as it stands)`];
  if (directive === null) return [`${text} (${status}: ${reason})`];
  return [text, `↳ proposed: ${directive}`, `↳ ${status}: ${reason}`];
}

function checkLines({ directive, checks }: ResultSpan): string[] {
  if (directive === null) return [];
  return [...new Set(checks.length > 0 ? checks.map(describeCheck) : ['none'])].map((check) => `↳ check: ${check}`);
}

export function changesTable({ spans }: Result): string {
  if (spans.length === 0) return 'No spans.\n';
  const blanks = SPAN_COLUMNS.map(() => '');
  const rows = spans.flatMap((span, index) =>
    [...changeOf(span), ...checkLines(span)].map((line, nth) => [
      ...(nth === 0 ? spanCells(span, index) : blanks),
      line,
    ]),
  );
  return `${table([...SPAN_COLUMNS, 'Span → directive'], rows)}\n`;
}

/** What to say after the count of the spans that stay as they were, by status. */
function advice(provider: string): Record<Exclude<SpanStatus, 'applied'>, string> {
  return {
    // A second run would ask an agent everything again.
    withheld:
      provider === 'agent'
        ? "proposed and withheld. Show each proposal to the prompt's author, who alone may approve it"
        : 'proposed and withheld. To approve, edit or reject each proposal, refine with --gate ask',
    pending: 'pending, left unchanged until you decide. Run `sayso review`',
    unresolved:
      provider === 'catalog'
        ? 'unresolved, left unchanged: the catalog has no safe rewrite. Try --provider anthropic, or add a rule to sayso.config.yaml'
        : 'unresolved, left unchanged: no directive passed the self-check. Write one yourself with --gate ask --review-unresolved',
    rejected: 'rejected by a person, left unchanged',
    dismissed: 'dismissed, left unchanged: no directive is needed',
    protected: 'in a protected region, left unchanged',
  };
}

export const costText = ({ costUsd, costUnknown }: Usage, digits = 4): string =>
  costUnknown ? 'cost unknown' : `$${costUsd.toFixed(digits)}`;

export const usageLine = (usage: Usage): string =>
  `${plural(usage.calls, 'model call')}, ${plural(usage.inputTokens, 'token')} in and ${grouped(usage.outputTokens)} out, ${costText(usage)}`;

/** What a run did and left, for stderr. `listed`: the table of changes has been printed. */
export function summaryOf({ spans, provider, usage, runId, notes = [] }: Result, listed = false): string[] {
  const counted = spans.filter(({ precise }) => !precise);
  const precise = spans.length - counted.length;
  const count = (status: string): number => counted.filter((span) => span.status === status).length;
  const left = Object.entries(advice(provider)).filter(([status]) => count(status) > 0);
  const nothing = precise > 0 ? 'Nothing needs rewriting' : 'No negative or vague constraints found';
  const found = counted.length > 0 ? `Rewrote ${count('applied')} of ${plural(counted.length, 'span')}` : nothing;
  const hidden = counted.some(({ status, directive }) => status !== 'applied' && directive !== null)
    ? 'each proposal and reason'
    : 'each span with its reason';
  return [
    `${found} (${runId}).`,
    ...left.map(([status, what]) => `  ${grouped(count(status))} ${what}.`),
    ...(precise > 0 ? [`  ${counted.length > 0 ? 'Not counted' : 'Found'}: ${preciseLine(precise)}.`] : []),
    ...(left.length > 0 && !listed ? [`  \`sayso runs show ${runId} --diff\` lists ${hidden}.`] : []),
    ...(provider === 'catalog'
      ? []
      : [provider === 'agent' ? `${plural(usage.calls, 'task')} answered.` : `${usageLine(usage)}.`]),
    ...notes,
  ];
}

/** The run's result. Throws, with the cause, if it has none. */
export function requireResult({ id, status, result, error, options }: Run): Result {
  if (result) return result;
  if (status === 'running' && options.provider === 'agent')
    throw new Error(`${id} has no result yet; \`sayso task ${id}\` prints the task that it waits for`);
  throw new Error(error ? `${id} failed: ${error.message}` : `${id} is ${status}, so it has no result`);
}
