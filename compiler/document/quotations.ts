// The compiler's one reader of quotations. Its patterns read text as it is written, or folded.
import { source } from '../patterns.js';

/** A run of characters outside `excluded`, within one paragraph. Excluding the opener keeps the search linear. */
const within = (excluded: string) => source`(?:[^${excluded}\n]|\n(?![ \t\r]*\n)){1,2000}`;

const TICK = '`';

const CODE_SPAN = source`${TICK}{2,3}(?!${TICK})[^\n]{1,300}?${TICK}{2,3}|${TICK}${within(TICK)}${TICK}`;

/**
 * The source of a pattern for a quotation or a code span, with its marks. It captures nothing.
 * An apostrophe inside a word neither opens nor closes a quotation, and 5" is a measure.
 */
export const QUOTATION = source`
  ${CODE_SPAN}|
  # One that stands apart may run over several paragraphs.
  (?<=^|\n|[:：] ?)(?:"[^"]{1,20000}"|“[^“”]{1,20000}”)(?=[.。]?[ \t\r]*(?:\n|$))|
  (?<![A-Za-z\d])"(?!\s)${within('"')}"|“${within('“”')}”|„${within('„“')}“|«${within('«»')}»|
  「${within('「」')}」|『${within('『』')}』|《[^《》\n]+》|‘[^‘'’\n]*[^‘'’\nA-Za-z]['’]|
  (?<![A-Za-z\d])['‘](?=\S)(?:[^'‘’\n]|(?<=[A-Za-z])['’](?=[A-Za-z])){1,400}['’](?![A-Za-z])`;

export const CODE_SPANS = new RegExp(CODE_SPAN, 'g');
const QUOTATIONS = new RegExp(QUOTATION, 'g');

/** The quotations and code spans of a text, each with its marks. */
export const findQuotations = (text: string): string[] => text.match(QUOTATIONS) ?? [];

export const replaceQuotations = (text: string, filler: string): string => text.replace(QUOTATIONS, filler);
