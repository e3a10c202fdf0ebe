// What Python's and JavaScript's strings have in common.
import type { SyntaxNode } from '@lezer/common';
import type { Range } from '../piece.js';
import { type Part, runOf } from '../templates/parts.js';
import { holeAt } from './literal.js';

const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The value of an escape that both languages have, less its backslash. */
export function commonEscape(body: string): string | undefined {
  if (/^[\r\n]/.test(body)) return '';
  if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
  const code = /^[xuU]./.test(body) ? parseInt(body.replace(/^.\{?/, ''), 16) : NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : CONTROLS[body];
}

// eslint-disable-next-line no-control-regex
export const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f\x85\u2028\u2029]/g;

/** `lineEnd` is how the string writes a new line. */
export const escapeText = (text: string, lineEnd: string): string =>
  text
    .replaceAll('\\', '\\\\')
    .replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('\n', lineEnd);

/** The line end that a string already uses, if it spans lines. */
export const lineEndIn = (raw: string): string | undefined => /(?<![\\\r])\r?\n/.exec(raw)?.[0];

/** A string's body as runs, with a hole for each of its interpolations. */
export function splitAt(holes: SyntaxNode[], body: Range, source: string, show: (raw: string) => string): Part[] {
  const runs = [...holes, { from: body.to }].map(({ from }, index) =>
    runOf(source, holes[index - 1]?.to ?? body.from, from),
  );
  return runs.flatMap((run, index) => {
    const hole = holes[index];
    return hole ? [run, holeAt(hole, show(source.slice(hole.from, hole.to)))] : [run];
  });
}

/** Blanks each match's first group, or puts `word` in its place. Offsets hold. */
export const masked = (source: string, pattern: RegExp, word = ''): string =>
  source.replace(pattern, (all, part: string) => all.slice(0, -part.length) + word.padEnd(part.length));
