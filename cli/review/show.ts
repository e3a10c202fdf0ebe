import { styleText } from 'node:util';
import type { Review } from '../../schemas/review.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { oneLine, printable } from '../terminal.js';
import { evidenceLines } from '../trial/words.js';
import { wrapped } from '../wrap.js';

export type Item = Review & { count?: number };

const LINE_END = /\r\n?|\n/;
/** How much text a review has on each side of its span, in code points. */
const CONTEXT_POINTS = 240;

const styled = (style: Parameters<typeof styleText>[0], text: string): string =>
  process.stderr.isTTY && process.stderr.hasColors() ? styleText(style, text) : text;

/** `prompt.md:12`, or for a record `prompts.csv:14 prompt`. */
export const placeOf = ({ origin, line }: Review): string =>
  origin ? oneLine(`${origin.file}:${origin.line}${origin.place ? ` ${origin.place}` : ''}`) : `line ${line}`;

/** The span's lines and one more on each side, numbered as in the file or, for a record, as in the prompt. */
export function excerptOf({ span, before, after, origin, line }: Review, columns: number): string[] {
  const linesOf = (text: string): string[] => text.split(LINE_END).map(printable);
  const above = linesOf(`${span.start > CONTEXT_POINTS ? '…' : ''}${before}`).slice(-2);
  const below = linesOf(`${after}${[...after].length >= CONTEXT_POINTS ? '…' : ''}`).slice(0, 2);
  const own = linesOf(`⟦${span.text}⟧`).map((part) => styled('yellow', part));
  own[0] = above.pop()! + own[0]!;
  own[own.length - 1] += below.shift()!;

  const first = origin && !origin.place ? origin.line : line;
  const width = String(first + own.length).length;
  const row = (text: string, number: number, mark = ' '): string =>
    wrapped(`${styled('dim', `${mark} ${String(number).padStart(width)} │`)} ${text}`, columns, width + 5);
  const neighbour = ([text]: string[], number: number): string[] =>
    text?.trim() && number > 0 ? [row(styled('dim', text), number)] : [];
  return [
    ...neighbour(above, first - 1),
    ...own.map((text, nth) => row(text, first + nth, '>')),
    ...neighbour(below, first + own.length),
  ];
}

export function show(item: Item, waiting: number): void {
  const { span, directive, reason, evidence, count = 1 } = item;
  const columns = process.stderr.columns || Infinity;
  const facts = [
    `${span.category} ${CATEGORY_NAMES[span.category]}`,
    ...(span.rule ? [oneLine(span.rule)] : []),
    ...(count > 1 ? [`${count} identical`] : []),
    `${waiting} waiting`,
  ];
  const lines = [
    `${styled('bold', placeOf(item))}${styled('dim', ` · ${facts.join(' · ')}`)}`,
    ...excerptOf(item, columns),
    wrapped(`  → ${directive === null ? '(no proposal)' : styled('green', oneLine(directive))}`, columns, 4),
    styled('dim', wrapped(`  Held because ${oneLine(reason)}.`, columns, 2)),
    ...(evidence ? evidenceLines(evidence).map((line) => `  ${line}`) : []),
  ];
  process.stderr.write(`\n${lines.join('\n')}\n`);
}
