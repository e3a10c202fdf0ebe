import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import { decode, type Escape, type Layer, type Part } from '../templates/parts.js';
import { type Language, shortened, sourceOf } from './literal.js';
import { commonEscape, escapeText, lineEndIn, masked, splitAt, UNPRINTABLE } from './strings.js';

/** Valid syntax that the grammar lacks, to be blanked. None of it bears on where a string goes. */
const LACKING = [
  /\bcatch ?\(\w+(: ?(?:any|unknown))/g,
  /\): ((?:asserts )?\w+ is)(?= .*=>|\s*$)/gm,
  /\b(?:let|var) \w+(!)(?=:)/g,
  /[\w\])](!)(?= [-+*/|&?]*= )/g,
  /[{,]\s+(type)(?= \w+(?: as \w+)?\s*[,}])/g,
  /(\?\.)(?=<)/g,
  /\n[ \t]+\w+(\?)(?=\()/g,
  /[\s(>]<[A-Z][\w.]*(<[\w.[\]| ,]+>)(?=\s+(?:\w+=|\{\.\.\.))/g,
];
/** An assignment to a list of elements, or to a cast. */
const ODD_TARGET = /(?:\], \w+\[[^\]\n]+\]\]| as [\w |]+\)) (=)(?= )/g;
const IMPORT_ATTRIBUTES = /(?<=^(?:import|export|\}) .*['"]) (?:with|assert) \{ ?type: ['"]\w+['"] ?\}/gm;

function withinGrammar(source: string): string {
  const blanked = LACKING.reduce((text, pattern) => masked(text, pattern), source);
  const plain = masked(blanked, ODD_TARGET, ',');
  if (!/ (?:with|assert) \{ ?type/.test(plain)) return plain;
  return plain.replace(IMPORT_ATTRIBUTES, (attributes) => ' '.repeat(attributes.length));
}

const ESCAPE = /\r\n?|\\(\r\n?|[0-3][0-7]{0,2}|[4-7][0-7]?|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[^])/g;

const readEscape: Layer['read'] = ([, body]) =>
  body === undefined ? '\n' : (commonEscape(body) ?? body.replace(/[\u2028\u2029]/, ''));

const escapeQuoted =
  (quote: string): Escape =>
  (text) =>
    escapeText(text, '\\n').replaceAll(quote, `\\${quote}`);

const escapeTemplate =
  (lineEnd: string): Escape =>
  (text, { before, after }) =>
    escapeText(text, lineEnd)
      .replace(after.startsWith('{') ? /`|\$(?=\{|$)/g : /`|\$(?=\{)/g, '\\$&')
      .replace(/^\{/, before.endsWith('$') ? '\\{' : '{');

/** A tag may read the string raw or cooked, and only text without escapes is the same in both. */
const escapeTagged =
  (lineEnd: string, isRaw: boolean): Escape =>
  (text, { before, after }) => {
    const needsEscape = /`|\$\{/.test(before.slice(-1).replace('`', '') + text + after.slice(0, 1).replace('`', ''));
    const hasBackslash = isRaw ? text.endsWith('\\') : text.includes('\\');
    return needsEscape || hasBackslash || text.search(UNPRINTABLE) >= 0 ? null : text.replaceAll('\n', lineEnd);
  };

function decodeString(node: SyntaxNode, source: string): Part[] | undefined {
  const raw = sourceOf(node, source);
  if (raw.length < 2 || !raw.endsWith(raw[0]!)) return undefined;
  const body = { from: node.from + 1, to: node.to - 1 };
  const parts = splitAt(
    node.getChildren('Interpolation'),
    body,
    source,
    (hole) => `\${${shortened(hole.slice(2, -1))}}`,
  );
  if (node.name === 'String')
    return decode(parts, { pattern: ESCAPE, read: readEscape, escape: escapeQuoted(raw[0]!) });
  const tag = node.parent?.name === 'TaggedTemplateExpression' ? sourceOf(node.parent.firstChild, source) : undefined;
  const isRaw = tag === 'String.raw';
  const escape = tag ? escapeTagged(lineEndIn(raw) ?? '\n', isRaw) : escapeTemplate(lineEndIn(raw) ?? '\\n');
  return decode(parts, { pattern: isRaw ? /\r\n?/g : ESCAPE, read: readEscape, escape });
}

function languageOf(name: string, dialect: string): Language {
  const configured = parser.configure({ dialect });
  return {
    name,
    parse: (source) => configured.parse(withinGrammar(source)),
    decode: decodeString,
    show: (expression) => `\${${expression}}`,
    hasFormatStrings: false,
  };
}

export const javascript = languageOf('JavaScript', 'jsx');
/** `<T>value` is a cast in one and an element in the other. */
export const typescript = languageOf('TypeScript', 'ts');
export const tsx = languageOf('TypeScript', 'ts jsx');
