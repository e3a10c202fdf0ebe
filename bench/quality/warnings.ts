import { lint } from 'sayso';
import { offsetsOf, type Range } from '../../compiler/offsets.js';
import type { Place } from '../../schemas/lint.js';
import type { Prompt } from './prompt.js';
import { fenced, inContext, type Item, lineAround, marked } from './sample.js';
import { idOf } from './shuffle.js';

/** Gives the range of any place in the text. */
function rangesIn(text: string): (place: Place) => Range {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const { toPoint, toUnit } = offsetsOf(text);
  const at = (line: number, column: number) => toUnit(toPoint(starts[line - 1]) + column - 1);
  return ({ line, column, endLine, endColumn }) => ({ from: at(line, column), to: at(endLine, endColumn) });
}

/** The warnings and errors that `sayso lint` gives for the prompt by default. */
export function warningsOf({ repo, path, lang, text }: Prompt): Item[] {
  const rangeOf = rangesIn(text);
  return lint(text)
    .filter(({ severity }) => severity !== 'note')
    .map((finding) => {
      const { rule, message, suggestion, related } = finding;
      const range = rangeOf(finding);
      const line = lineAround(text, range);
      const identity = JSON.stringify([rule, finding.text, text.slice(line.from, line.to).trim()]);
      const show = () =>
        [
          inContext(text, range),
          ...(related ? [fenced(`Line ${related.line}, which it refers to`, marked(text, rangeOf(related)))] : []),
          fenced('The finding', `${rule}: ${message}${suggestion ? `\nSuggestion: ${suggestion}` : ''}`),
        ].join('\n');
      const id = idOf(repo, path, identity, message);
      return { key: { id, sample: 'warnings', repo, path, lang, rule }, identity, show };
    });
}
