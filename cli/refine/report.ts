import type { Run } from '../../schemas/run.js';
import type { Result, ResultSpan, Usage } from '../../schemas/span.js';
import type { SpanStatus } from '../../schemas/vocabulary.js';
import { SPAN_COLUMNS, spanCells } from '../compile/scan.js';
import { table } from '../table.js';
import { grouped, plural } from '../terminal.js';

function changeOf({ text, status, directive, reason }: ResultSpan): string {
  if (status === 'applied') return `${text} → ${directive}`;
  return directive === null ? `${text} (${status}: ${reason})` : `${text} (${status}; proposed: ${directive})`;
}

export function changesTable({ spans }: Result): string {
  if (spans.length === 0) return 'No spans.\n';
  const rows = spans.map((span, index) => [...spanCells(span, index), changeOf(span)]);
  return `${table([...SPAN_COLUMNS, 'Span → directive'], rows)}\n`;
}

/** Why spans with each status stay as they were, and what to try. */
function advice(provider: string): Record<Exclude<SpanStatus, 'applied'>, string> {
  return {
    unresolved:
      provider === 'catalog'
        ? 'no catalog rule can rewrite them whole. Try --provider anthropic, or add a rule to sayso.config.yaml'
        : 'no directive passed the self-check. Write them yourself with --gate ask --review-unresolved',
    withheld: 'their directives have low confidence. Decide on them with --gate ask, or apply them with --gate accept',
    pending: 'they wait for a decision. Run `sayso review`',
    rejected: 'a person turned their directives down',
    dismissed: 'they turned out to need no directive',
    protected: 'they are in a protected region',
  };
}

export const usageLine = ({ calls, inputTokens, outputTokens, costUsd }: Usage): string =>
  `${plural(calls, 'model call')}, ${plural(inputTokens, 'token')} in and ${grouped(outputTokens)} out, $${costUsd.toFixed(4)}`;

/** What a run did and left, for stderr. */
export function summaryOf({ spans, provider, usage, runId, notes = [] }: Result): string[] {
  const count = (status: string): number => spans.filter((span) => span.status === status).length;
  const left = Object.entries(advice(provider)).filter(([status]) => count(status) > 0);
  const found =
    spans.length === 0
      ? 'No negative or vague constraints found'
      : `Rewrote ${count('applied')} of ${plural(spans.length, 'span')}`;
  return [
    `${found} (${runId}).`,
    ...left.map(([status, why]) => `  ${count(status)} ${status}, left unchanged: ${why}.`),
    ...(left.length > 0 ? ['  --diff lists each span with its reason.'] : []),
    ...(provider === 'catalog' ? [] : [`${usageLine(usage)}.`]),
    ...notes,
  ];
}

/** The run's result. Throws, with the cause, if it has none. */
export function requireResult({ id, status, result, error }: Run): Result {
  if (result) return result;
  throw new Error(error ? `${id} failed: ${error.message}` : `${id} is ${status}, so it has no result`);
}
