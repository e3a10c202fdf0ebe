import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/python';
import { decode, type Escape, type Layer, type Part } from '../templates/parts.js';
import { type Language, shortened } from './literal.js';
import { BRACES } from './placeholders.js';
import { commonEscape, escapeText, lineEndIn, masked, splitAt, UNPRINTABLE } from './strings.js';

const WITH = /^[ \t]*(?:async )?with\b(?:.*[([]\r?\n[^]{0,4000}?\n[ \t]*[)\]])?.*:(?=[ \t]*(?:#.*)?$)/gm;

/** Valid Python that the grammar lacks is swapped for the like that it has. No quote or backslash is touched. */
function withinGrammar(source: string): string {
  const withs = source.replace(WITH, (head) =>
    head
      .replace(/(?<=^\s*)(?:async )?with (?=\()/, (word) => `${'if'.padEnd(word.length - 1)}f`)
      .replaceAll(' as ', ' or '),
  );
  const yields = masked(withs, /(\byield)(?=[ \t]*(?:[\r\n)#]|$))/g, 'None');
  const patterns = masked(yields, /\bcase [\w.]+(\(\))/g);
  return masked(patterns, /[=(,] ?(t)(?=["'])/g, 'f');
}

const OPENING = /^([a-z]*)("""|'''|"|')/i;
const ESCAPE = /\r\n?|\\(\r\n?|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}\n]*\}|[\n\\'"abfnrtv])/g;

const readEscape: Layer['read'] = ([all, body]) => {
  if (body === undefined) return '\n';
  return body.startsWith('N') ? { hole: all } : (commonEscape(body) ?? body.replace('a', '\x07'));
};

const escapeFor =
  (quotes: string, lineEnd: string): Escape =>
  (text, { before, after }) => {
    const quote = quotes[0]!;
    // Within triple quotes, only a quote beside another or at the very end could close the string.
    const closes = (all: string, at: number) =>
      quotes === quote || (all[at - 1] ?? before.at(-1)) === quote || (all[at + 1] ?? after[0] ?? quote) === quote;
    return escapeText(text, lineEnd).replaceAll(
      quote,
      (_, at: number, all: string) => (closes(all, at) ? '\\' : '') + quote,
    );
  };

const rawEscapeFor =
  (quotes: string, lineEnd: string | undefined): Escape =>
  (text, { before, after }) => {
    const whole = (before + text + after.slice(0, 3)).replace(/\\[^]/g, '  ');
    const closes =
      (after.length < 3 ? whole + quotes.slice(1) : whole).includes(quotes) || (!after && whole.endsWith('\\'));
    if (closes || text.search(UNPRINTABLE) >= 0 || (text.includes('\n') && quotes.length === 1)) return null;
    return text.replaceAll('\n', lineEnd ?? '\n');
  };

function isInFormatString(node: SyntaxNode): boolean {
  for (let above = node.parent; above; above = above.parent) if (above.name === 'FormatString') return true;
  return false;
}

function decodeString(node: SyntaxNode, source: string): Part[] | undefined {
  const raw = source.slice(node.from, node.to);
  const [opening = '', prefix = '', quotes = ''] = OPENING.exec(raw) ?? [];
  if (/b/i.test(prefix) || raw.length < opening.length + quotes.length || !raw.endsWith(quotes)) return undefined;
  const body = { from: node.from + opening.length, to: node.to - quotes.length };
  const parts = splitAt(
    node.getChildren('FormatReplacement'),
    body,
    source,
    (hole) => `{${shortened(hole.slice(1, -1))}}`,
  );
  const lineEnd = lineEndIn(raw);
  const isRaw = /r/i.test(prefix);
  const own = isRaw ? rawEscapeFor(quotes, lineEnd) : escapeFor(quotes, lineEnd ?? '\\n');
  // Before Python 3.12, an f-string's expression can hold neither a backslash, a # nor the quotes around it.
  const escape: Escape = (text, around) =>
    /["'\\\n#]/.test(text) && isInFormatString(node) ? null : own(text, around);
  const value = decode(parts, { pattern: isRaw ? /\r\n?/g : ESCAPE, read: readEscape, escape });
  // That also makes a hole of an expression after a backslash, which the grammar misses.
  return node.name === 'FormatString' ? decode(value, BRACES) : value;
}

export const python: Language = {
  name: 'Python',
  parse: (source) => parser.parse(withinGrammar(source)),
  decode: decodeString,
  show: (expression) => `{${expression}}`,
  hasFormatStrings: true,
};
