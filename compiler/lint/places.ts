import type { Place } from '../../schemas/lint.js';
import { countWhile, offsetsOf, type Range } from '../offsets.js';

/** Gives the lines and columns of any range of the text. */
export function placesIn(text: string): (range: Range) => Place {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const offsets = offsetsOf(text);
  const positionOf = (at: number) => {
    const line = countWhile(starts.length, (index) => starts[index]! <= at);
    return { line, column: offsets.toPoint(at) - offsets.toPoint(starts[line - 1]!) + 1 };
  };
  return ({ from, to }) => {
    const end = positionOf(to);
    return { ...positionOf(from), endLine: end.line, endColumn: end.column };
  };
}
