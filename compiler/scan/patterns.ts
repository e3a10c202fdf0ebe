/** Stands for each character of a quotation, code span, link or variable in the text that patterns read. */
export const OPAQUE = '\ue000';
/** The last character of a quotation that also ends its sentence. */
export const OPAQUE_END = '\ue001';
/** Stands for each character of a bracketed aside. */
export const ASIDE = '\ue002';

/** The entries of a list that is separated by white space. An underscore is a space inside an entry. */
const entries = (list: string): string[] =>
  list
    .trim()
    .split(/\s+/)
    .map((entry) => entry.replaceAll('_', ' '));

/** A letter that an entry must start with: one that no quantifier follows. */
const FIRST_LETTER = /^[a-z](?![?*+{])/;

// Entries that start alike share their start, so that the engine tries a few letters in place of every word.
function branches(alternatives: string[], depth: number): string {
  const groups = new Map<string, string[]>();
  const rest: string[] = [];
  for (const entry of alternatives) {
    const letter = entry[0]!;
    if (!FIRST_LETTER.test(entry)) rest.push(entry);
    else if (groups.has(letter)) groups.get(letter)!.push(entry.slice(1));
    else groups.set(letter, [entry.slice(1)]);
  }
  const shared = Array.from(groups, ([letter, ends]) =>
    ends.length === 1 ? letter + ends[0]! : letter + (depth > 1 ? branches(ends, depth - 1) : `(?:${ends.join('|')})`),
  );
  return `(?:${shared.concat(rest).join('|')})`;
}

/** A group that matches any entry of the lists, longer ones first. An entry may use regex syntax but for a bare `|`. */
export function anyOf(...lists: string[]): string {
  return branches(
    entries(lists.join(' ')).sort((a, b) => b.length - a.length),
    3,
  );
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

export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
