// What --diff prints.
import { diffWordsWithSpace } from 'diff';
import { describeCheck } from '../../compiler/verify/describe.js';
import type { Result, ResultSpan } from '../../schemas/span.js';
import { coloured } from '../colour.js';
import { SPAN_COLUMNS, spanCells } from '../compile/scan.js';
import { table } from '../table.js';
import { oneLine, printable, printPrompt } from '../terminal.js';
import { wrapped } from '../wrap.js';

/** With less room than this beside the other columns, a change's later lines start at the left. */
const NARROWEST_COLUMN = 30;
const NO_CHECK = 'none that sayso can run on a response';
/** Elsewhere this is "needs a judge", which here would seem to mean the run's own. */
const BY_READING = 'takes a person or a model to read the response';

/** A span and its directive, with the words that go in red and those that come in green. */
function marked(span: string, directive: string): [before: string, after: string] {
  const parts = diffWordsWithSpace(oneLine(span), oneLine(directive));
  const side = (other: 'added' | 'removed', colour: 'red' | 'green'): string =>
    parts
      .filter((part) => !part[other])
      .map(({ value, added, removed }) => (added || removed ? coloured(colour, value) : value))
      .join('');
  return [side('added', 'red'), side('removed', 'green')];
}

function changeOf({ text, status, directive, confidence, reason, precise }: ResultSpan, provider: string): string[] {
  const why = oneLine(reason ?? '');
  const [before, after] = marked(text, directive ?? text);
  // A reason beside a directive that no person chose says why it was a proposal, or why a remembered one gave way.
  if (status === 'applied')
    return [`${before} → ${after}`, ...(why && confidence !== 1 ? [`↳ applied, though ${why}`] : [])];
  // The catalog's reason is only that it has no rule.
  if (precise)
    return [
      `${oneLine(text)} (a precise prohibition, fine as it stands)`,
      ...(provider === 'catalog' ? [] : [`↳ ${status}: ${why}`]),
    ];
  if (directive === null) return [`${before} (${status}: ${why})`];
  return [before, `↳ proposed: ${after}`, `↳ ${status}: ${why}`];
}

function checkLines({ directive, checks }: ResultSpan): string[] {
  if (directive === null) return [];
  const described = checks.length > 0 ? checks.map((check) => describeCheck(check, BY_READING)) : [NO_CHECK];
  return [...new Set(described)].map((check) => `↳ check: ${oneLine(check)}`);
}

export function changesTable({ spans, provider }: Result, columns = process.stdout.columns || Infinity): string {
  if (spans.length === 0) return 'No spans.\n';
  // The changes are set beside the table rather than in it, which would spell their colours out.
  const starts = table(
    [...SPAN_COLUMNS, '|'],
    spans.map((span, index) => [...spanCells(span, index), '|']),
  ).split('\n');
  const rest = spans.values();
  const lines = starts.flatMap((start) => {
    if (!start) return [''];
    const cells = start.slice(0, -1);
    if (cells.startsWith('#')) return [`${cells}Span → directive`];
    const span = rest.next().value!;
    const indent = columns - cells.length < NARROWEST_COLUMN ? 3 : cells.length;
    const [change, ...more] = [...changeOf(span, provider), ...checkLines(span)];
    return [cells + change, ...more.map((line) => ' '.repeat(indent) + line)].map((line) =>
      wrapped(line, columns, indent),
    );
  });
  return `${lines.join('\n')}\n`;
}

export function printChanges(result: Result): void {
  process.stdout.write(`${changesTable(result)}\n`);
}

/** The prompt below the table: at a terminal it is there to be read, so it is wrapped too. */
export function printWrapped(text: string): void {
  const { isTTY, columns } = process.stdout;
  if (!isTTY || !columns) return printPrompt(text);
  printPrompt(printable(text).replace(/.+/g, (line) => wrapped(line, columns)));
}
