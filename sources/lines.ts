import type { Place } from '../schemas/lint.js';

const LINE_END = /\r\n?|\n/g;

/** Parsers take no lone CR for a line end. The length stays the same, so offsets hold. */
export const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/** Counts LF, CRLF and lone CR alike. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (LINE_END.lastIndex = 0; LINE_END.test(text);) count++;
  return count;
}

/** The line, from 1, on which the character at `index` stands. */
export const lineAt = (text: string, index: number): number => 1 + countLineEnds(text.slice(0, index));

/** Like `lineAt` for many places in one text, in linear time as long as they are asked for in order. */
export function lineCounter(text: string, firstLine = 1): (index: number) => number {
  let [at, line] = [0, firstLine];
  return (index) => {
    if (index < at) [at, line] = [0, firstLine];
    line += countLineEnds(text.slice(at, index));
    at = index;
    return line;
  };
}

/** The index just past the end of the line that holds `from`, or undefined when more text is needed to tell. */
export function endOfLine(text: string, from: number, final: boolean): number | undefined {
  LINE_END.lastIndex = from;
  if (LINE_END.test(text) && LINE_END.lastIndex < text.length) return LINE_END.lastIndex;
  return final ? text.length : undefined;
}

/** The index just past what the sticky `pattern` matches at `from`, or `from` itself. */
export function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Gives the lines and columns, in code points and from 1, of any range of the text. */
export function placesIn(text: string): (range: { from: number; to: number }) => Place {
  const offsetsAfter = (pattern: RegExp) => Array.from(text.matchAll(pattern), (end) => end.index + end[0].length);
  let marks: { lines: number[]; pairs: number[] } | undefined;
  const positionOf = (at: number) => {
    const { lines, pairs } = (marks ??= { lines: offsetsAfter(/\r\n?|\n/g), pairs: offsetsAfter(/[^\0-\uffff]/gu) });
    const above = countUpTo(lines, at);
    const start = lines[above - 1] ?? 0;
    return { line: above + 1, column: at - start - countUpTo(pairs, at) + countUpTo(pairs, start) + 1 };
  };
  return ({ from, to }) => {
    const end = positionOf(to);
    return { ...positionOf(from), endLine: end.line, endColumn: end.column };
  };
}

function countUpTo(sorted: number[], most: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}
