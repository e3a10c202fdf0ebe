import type { Range } from '../../offsets.js';
import type { Passage } from '../../document/types.js';

export const slice = ({ from, text, raw }: Passage, start: number, end?: number): Passage => ({
  from: from + start,
  text: text.slice(start, end),
  raw: raw.slice(start, end),
});

/** The passage without what `leading` and `trailing` match. */
export function trim(passage: Passage, leading: RegExp, trailing: RegExp): Passage {
  const rest = slice(passage, leading.exec(passage.text)?.[0].length ?? 0);
  let end = rest.text.length;
  while (end > 0 && trailing.test(rest.text[end - 1]!)) end--;
  return slice(rest, 0, end);
}

/** Every match of a global pattern. `matchAll` would copy the pattern, which for a big one costs more than the search. */
export function allIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    if (match[0] === '') pattern.lastIndex++;
  }
  return matches;
}

/** The stretches between matches of the global pattern `separator`. */
export function split(passage: Passage, separator: RegExp): Passage[] {
  const pieces: Passage[] = [];
  let start = 0;
  for (const match of allIn(passage.text, separator)) {
    pieces.push(slice(passage, start, match.index));
    start = match.index + match[0].length;
  }
  return [...pieces, slice(passage, start)];
}

export const shift = ({ from, to }: Range, by: number): Range => ({ from: from + by, to: to + by });

export const rangeOf = (match: RegExpExecArray): Range => ({ from: match.index, to: match.index + match[0].length });

/** What a named group of a pattern with the `d` flag matched. */
export function groupOf(passage: Passage, match: RegExpExecArray, name: string): Passage | null {
  const indices = match.indices?.groups?.[name];
  return indices ? slice(passage, ...indices) : null;
}

/** The quotations in a passage, without their marks. */
export const quotationsIn = ({ text, raw }: Passage): string[] =>
  Array.from(text.matchAll(/\ue000\ue001+/g), (match) => raw.slice(match.index + 1, match.index + match[0].length - 1));
