// Finds where records begin and end. Streaming JSON parsers keep no raw offsets and stop at the first bad record.
import { MAX_DEPTH } from '../limits.js';
import { endOfLine, skip } from '../lines.js';
import type { Cutter } from '../split.js';

export interface JsonCut {
  /** A `gap` is what stands between records, and a `document` is a value outside any array. */
  kind: 'gap' | 'record' | 'document';
  /** Set where the damage is plain without parsing. */
  problem?: string;
}

const NO_RECORD = /^\s*(?:\/\/.*\s*)?$/;

export const cutLines: Cutter<JsonCut> = (text, final) => {
  const end = endOfLine(text, 0, final);
  if (end === undefined) return undefined;
  // A byte-order mark in the middle of a file is left there by joining files.
  if (text[0] === '\ufeff') return { kind: 'gap', end: 1 };
  return { kind: NO_RECORD.test(text.slice(0, end)) ? 'gap' : 'record', end };
};

const SPACE = /[\s,]*/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const STRING_RUN = /[^"\\\r\n]*/y;
const BARE_RUN = /[^"{}[\]/]*/y;
const BARE_VALUE = /.[^,\]\r\n]*/sy;

/** The index of a string's closing quote, or of the line end or the end of the text that cuts it short. */
function endOfString(text: string, start: number): number {
  let at = skip(STRING_RUN, text, start + 1);
  while (text[at] === '\\') at = skip(STRING_RUN, text, Math.min(at + 2, text.length));
  return at;
}

/** The index past the bracket that closes a value; `broken` where it cannot be JSON; `open` if the text runs out. */
function endOfBrackets(text: string): number | 'broken' | 'open' {
  const closers: string[] = [];
  for (let at = 0, before = ''; at < text.length;) {
    const mark = text[at]!;
    if (mark === '"') {
      at = endOfString(text, at);
      if (at < text.length && text[at] !== '"') return 'broken';
    } else if (mark === '{' || mark === '[') {
      if (closers.at(-1) === '}' && !before.includes(':')) return 'broken';
      // Giving up here keeps a file of unclosed records linear; the parser refuses real nesting this deep.
      if (closers.push(mark === '{' ? '}' : ']') > MAX_DEPTH) return 'broken';
    } else if (mark === '}' || mark === ']') {
      if (closers.pop() !== mark) return 'broken';
      if (closers.length === 0) return at + 1;
    }
    const from = mark === '/' ? Math.max(at + 1, skip(COMMENT, text, at)) : at + 1;
    at = from < text.length ? skip(BARE_RUN, text, from) : from;
    before = (mark === '/' ? before : '') + text.slice(from, at);
  }
  return 'open';
}

/** Past a broken record, the next one is on the first line that opens at its indent, or after `}, ` on such a line. */
function nextRecord(text: string, indent: number): number {
  const margin = `[\\r\\n][ \\t]{0,${Math.min(indent, 1000)}}`;
  const match = new RegExp(`${margin}(?:\\},[ \\t]*)?(?=\\{|\\]\\s*$)`).exec(text);
  return match ? match.index + match[0].length : -1;
}

const LOST = 'not valid JSON: a quote or bracket is never closed, so nothing from here to the end of the file was read';

/** Cuts the items out of a top-level array. `isOpen` tells afterwards whether its closing bracket was missing. */
export function arrayCutter(): { cut: Cutter<JsonCut>; isOpen: () => boolean } {
  let inArray = false;
  let indent = 0;

  const cutValue: Cutter<JsonCut> = (text, final) => {
    const kind = inArray ? 'record' : 'document';
    if (text[0] !== '{' && text[0] !== '[') {
      const close = text[0] === '"' ? endOfString(text, 0) : 0;
      const end = close === 0 || text[close] === '"' ? skip(BARE_VALUE, text, close) : close;
      return end < text.length || final ? { kind: 'record', end } : undefined;
    }
    const end = endOfBrackets(text);
    if (typeof end === 'number') return { kind, end };
    if (end === 'open' && !final) return undefined;
    const next = nextRecord(text, indent);
    if (next > 0 && (final || text[next] === '{')) return { kind, end: next };
    if (!final) return undefined;
    inArray = false;
    return { kind, end: text.length, problem: LOST };
  };

  const cut: Cutter<JsonCut> = (text, final, line) => {
    const gap = skip(COMMENT, text, skip(SPACE, text, 0));
    if (!final && gap >= text.length - 1) return undefined;
    if (gap > 0) {
      indent = /[\r\n]([ \t]*)$/.exec(text.slice(Math.max(0, gap - 1000), gap))?.[1]!.length ?? indent;
      return { kind: 'gap', end: gap };
    }
    if (text[0] !== (inArray ? ']' : '[')) return cutValue(text, final, line);
    inArray = !inArray;
    indent += inArray ? 1 : -Math.min(indent, 1);
    return { kind: 'gap', end: 1 };
  };

  return { cut, isOpen: () => inArray };
}
