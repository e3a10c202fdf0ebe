import type { Range } from '../offsets.js';
import { lazy, OPAQUE, OPAQUE_END, source } from './patterns.js';

/** A run of characters outside `excluded`, within one paragraph. Excluding the opener keeps the search linear. */
const within = (excluded: string) => source`(?:[^${excluded}\n]|\n(?![ \t\r]*\n)){1,2000}`;

const TICK = '`';
const CODE = source`${TICK}{2,3}(?!${TICK})[^\n]{1,300}?${TICK}{2,3}|${TICK}${within(TICK)}${TICK}`;
const LINK = source`!?\[[^\[\]\n]{0,300}\]\([^()\s]{0,2000}(?: "[^"\n]*")?\)`;
const URL = source`\b(?:https?://|www\.)[^\s<>"）。，]*[^\s<>"）。，.,;:!?)*]`;
const VARIABLE = source`\{\{[^{}]*\}\}|\$?\{(?!%)[^{}]{1,2000}\}|\[\[[^\[\]\n]*\]\]`;
// An apostrophe inside a word neither opens nor closes a quotation, and 5" is a measure.
const QUOTATION = source`
  (?<=^|\n|[:：] ?)(?:"[^"]{1,20000}"|“[^“”]{1,20000}”)(?=[.。]?[ \t\r]*(?:\n|$))|
  (?<![a-z\d])"(?!\s)${within('"')}"|“${within('“”')}”|„${within('„“')}“|«${within('«»')}»|
  「${within('「」')}」|『${within('『』')}』|《[^《》\n]+》|‘[^‘'\n]*[^‘'\na-z]'|
  (?<![a-z\d])['‘](?=\S)(?:[^'‘\n]|(?<=[a-z])'(?=[a-z])){1,400}'(?![a-z])`;

const inline = lazy(() => new RegExp([CODE, LINK, URL, VARIABLE, QUOTATION].join('|'), 'g'));
const OPENER = /[`[{"“„«「『《‘]|:\/\/|www\.|(?<![a-z\d])'/;
const CLOSES_SENTENCE = /[.!?]["”'’]\s+[A-Z]|[。！？][”」』"]/y;

/** Code spans, links, variables and quotations, and `folded` with each of them made opaque. */
export function maskInline(text: string, folded: string): { ranges: Range[]; view: string } {
  const ranges: Range[] = [];
  if (!OPENER.test(folded)) return { ranges, view: folded };
  const view = folded.replace(inline(), (match: string, from: number) => {
    const to = from + match.length;
    ranges.push({ from, to });
    CLOSES_SENTENCE.lastIndex = to - 2;
    return OPAQUE.repeat(match.length - 1) + (CLOSES_SENTENCE.test(text) ? OPAQUE_END : OPAQUE);
  });
  return { ranges, view };
}
