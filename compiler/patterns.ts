// The masks are control characters of one byte: V8 stores and searches text that has no wider character faster.

/** Stands for each character of a quotation, code span, link or variable in the text that patterns read. */
export const OPAQUE = '\x80';
/** The last character of a quotation that also ends its sentence. */
export const OPAQUE_END = '\x81';
/** Stands for each character of a bracketed aside. */
export const ASIDE = '\x82';
/** Stands for each character that a reader does not see: an HTML tag of emphasis, or the rest of an entity. */
export const SKIPPED = '\x85';

const SYNTAX = /[[(?\\]/;
/**
 * A group that matches any entry of the lists, which white space separates. An underscore is a space, and an entry
 * may use regex syntax.
 */
export function anyOf(...lists: string[]): string {
  const entries = lists.join(' ').trim().split(/\s+/);
  // V8 indexes a run of plain words by their first letters, so they stay together.
  const plain = entries
    .filter((entry) => !SYNTAX.test(entry))
    .sort()
    .reverse();
  const others = entries.filter((entry) => SYNTAX.test(entry));
  return `(?:${others.concat(plain).join('|').replaceAll('_', ' ')})`;
}

/** A group that matches any entry of a list that commas separate, in the list's order. */
export const oneOf = (list: string): string => `(?:${list.trim().replace(/\s*,\s+/g, '|')})`;

/** The entries of the lists, for looking up. An entry may hold one choice of letters, as in `analy[sz]e`. */
export function wordSet(...lists: string[]): Set<string> {
  const spelled = lists.join(' ').replace(/(?<!\S)([a-z]*)\[([a-z])([a-z])\]([a-z]*)/g, '$1$2$4 $1$3$4');
  return new Set(spelled.trim().split(/\s+/));
}

/** A regex source, laid out to be read: line breaks, indentation and lines that start with `# ` are dropped. */
export const source = (strings: TemplateStringsArray, ...parts: string[]): string =>
  String.raw({ raw: strings.raw.map((piece) => piece.replace(/\n\s*(?:# .*)?/g, '')) }, ...parts);

const withFlags =
  (flags: string) =>
  (strings: TemplateStringsArray, ...parts: string[]): RegExp =>
    new RegExp(source(strings, ...parts), flags);

export const pattern = withFlags('');
/** A pattern for `matchAt`. */
export const sticky = withFlags('y');
/** A pattern for `matchFrom`. */
export const every = withFlags('g');

/** The length of a sticky pattern's match at `index`, or -1. */
export function matchAt(regex: RegExp, text: string, index: number): number {
  regex.lastIndex = index;
  return regex.test(text) ? regex.lastIndex - index : -1;
}

export const startsAt = (regex: RegExp, text: string, index: number): boolean => matchAt(regex, text, index) >= 0;

/** The first match of a global pattern at or after `index`. */
export function matchFrom(regex: RegExp, text: string, index: number): RegExpExecArray | null {
  regex.lastIndex = index;
  return regex.exec(text);
}

/** Where that match ends, or -1. It is quicker, since no result is built. */
export function endFrom(regex: RegExp, text: string, index: number): number {
  regex.lastIndex = index;
  return regex.test(text) ? regex.lastIndex : -1;
}

/** How often a global pattern matches. */
export const countOf = (regex: RegExp, text: string): number => text.match(regex)?.length ?? 0;

/** Whether a small Latin letter or a Chinese character is at `index`. It is the common case, which spares a regex. */
export function isLetterAt(text: string, index: number): boolean {
  if (index >= text.length) return false;
  const code = text.charCodeAt(index);
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x4e00 && code <= 0x9fff);
}

export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
