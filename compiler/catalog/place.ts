// Where a span stands in its line, which decides whether a rewrite is applied, proposed or not made at all.
import type { Range } from '../offsets.js';
import type { Surroundings } from './pack.js';

const REACH = 120;
const EMPHASIS = /[*_]+/g;
const MARKER = String.raw`(?:[-+•·▪◦–—>]|\d{1,3}[.)、）．]|[(（]\d{1,2}[)）]|[a-z][.)]|\p{Extended_Pictographic}\ufe0f?)`;
const LABEL = String.raw`(?:[\p{L}\d'’&/-]{1,16} ?){1,3}[:：]`;
const POLITE = '(?:please|also,?|请|請)';
const SENTENCE_START = new RegExp(
  String.raw`(?:(?:^|\n)\s*(?:${MARKER}\s*){0,3}|[.!?]["”')]?\s+|[。！？]["”」）]?\s*|\w>\s*)(?:${LABEL}\s*)?(?:${POLITE}\s*)?$`,
  'iu',
);
const SENTENCE_END = /^[ \t]*(?:[.!](?!\w)|[。！]|[;；]?[ \t]*(?:[\r\n]|$)|<\/)/;
/** The line before ends in the middle of a sentence. */
const WRAPPED = /[a-z,][ \t]*\r?\n[ \t]*$/;

/** Whether the range is all of its sentence, apart from a list marker, a short label, "please" and emphasis. */
export function isWholeSentence(text: string, { from, to }: Range): boolean {
  // The "x" keeps the cut from passing for the start of the text.
  const before = (from > REACH ? `x${text.slice(from - REACH, from)}` : text.slice(0, from)).replace(EMPHASIS, '');
  if (WRAPPED.test(before) && /[a-z]/.test(text[from]!)) return false;
  return SENTENCE_START.test(before) && SENTENCE_END.test(text.slice(to, to + REACH).replace(EMPHASIS, ''));
}

const CHECKBOX = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(?:\[[ xX]?\]|[☐☑□✓✔✅❌✗✘🚫])/u;
const ROW = /^\s*\|/;
const BOLD_OPENS = /(?:^|[\s>])(?:\*\*|__)$/;
const BOLD_LEADS = /^[.:：。]?(?:\*\*|__)[ \t]*(?:[:：]|[^\s.。!！,，])|^[:：](?:\*\*|__)/;

/** Why a built-in rule should leave a span that stands here, whatever it says; or null. */
export function unfitPlace({ before, after }: Surroundings): string | null {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (CHECKBOX.test(line)) return 'it is an item of a checklist';
  if (ROW.test(line)) return 'it is a cell of a table';
  return BOLD_OPENS.test(line) && BOLD_LEADS.test(after) ? 'it is the title of the words after it' : null;
}
