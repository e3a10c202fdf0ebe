import type { Range } from '../offsets.js';
import { lazy, matchAt, matchFrom, OPAQUE, OPAQUE_END, source, startsAt } from '../patterns.js';
import { QUOTATION } from './quotations.js';

/** A comment in SQL that has no fence around it. */
const COMMENT = source`(?<=(?:^|[\n;])[ \t]{0,8})-- [^\n]+|-- [^\n]{1,200}(?=\n\s{0,8}(?:from|where|join|order by|group by) )`;
const STRUCK_OUT = source`~~[^~\n]+~~`;
const LINK = source`!?\[[^\[\]\n]{0,300}\]\([^()\s]{0,2000}(?: "[^"\n]*")?\)`;
const URL = source`\b(?:https?://|www\.)[^\s<>"）。，]*[^\s<>"）。，.,;:!?)*]`;
const VARIABLE = source`\{\{[^{}]*\}\}|\$?\{(?!%)[^{}]{1,2000}\}|\[\[[^\[\]\n]*\]\]`;

const inline = lazy(() => new RegExp([COMMENT, STRUCK_OUT, LINK, URL, VARIABLE, QUOTATION].join('|'), 'y'));
const OPENER = /[`[{"'“„«「『《‘!$~]|-- |https?:|www\./g;
const OPENS_QUOTATION = /[`"'“„«「『《‘]/;
const CLOSES_SENTENCE = /[.!?]["”'’]\s+[A-Z]|[。！？][”」』"]/y;

/** Code spans, links, variables and quotations, and `folded` with each of them made opaque. */
export function maskInline(text: string, folded: string): { ranges: Range[]; quotations: Range[]; view: string } {
  const ranges: Range[] = [];
  const quotations: Range[] = [];
  let view = '';
  let done = 0;
  for (let at = 0, opener; (opener = matchFrom(OPENER, folded, at));) {
    const from = opener.index;
    const length = matchAt(inline(), folded, from);
    at = from + Math.max(length, 1);
    if (length < 0) continue;
    ranges.push({ from, to: at });
    // One in entities is inert, but its marks can't be cut off as others' are.
    if (OPENS_QUOTATION.test(opener[0]) && text[from] !== '&') quotations.push({ from, to: at });
    const last = startsAt(CLOSES_SENTENCE, text, at - 2) ? OPAQUE_END : OPAQUE;
    view += folded.slice(done, from) + OPAQUE.repeat(length - 1) + last;
    done = at;
  }
  return { ranges, quotations, view: view + folded.slice(done) };
}
