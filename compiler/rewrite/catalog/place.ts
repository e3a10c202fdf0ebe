// Where a span stands in its line, which decides whether a rewrite is applied, proposed or not made at all.
import type { Range } from '../../offsets.js';
import type { DraftDirective } from '../../languages/rewriting.js';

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

const LIST_REACH = 1500;
const ITEM = new RegExp(String.raw`^(\s*)(?:\*\s|${MARKER})`, 'u');

/** For a span in a list item, the nearest heading above and the nearest line that is no item at its level. Null outside a list. */
export function leadInOf(text: string, { from }: Range): string | null {
  const lines = text.slice(Math.max(0, from - LIST_REACH), from).split('\n');
  const depthOf = (line: string): number | undefined => ITEM.exec(line)?.[1]!.length;
  const depth = depthOf(lines.pop()!);
  if (depth === undefined) return null;
  const heading = lines.findLast((line) => /^\s*#+ /.test(line)) ?? '';
  return `${heading}\n${lines.findLast((line) => line.trim() !== '' && (depthOf(line) ?? -1) < depth) ?? ''}`;
}

const CHECKBOX = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(?:\[[ xX]?\]|[☐☑□✓✔✅❌✗✘🚫])/u;
const FORBIDDING =
  /\b(?:not|never|don['’]?ts?|avoid|anti-?patterns?|prohibit\w*|forbidden|mistakes|pitfalls|red flags)\b|❌|禁|不要|避免|不得|不[应應该該]|反模式|红线/i;
const TITLE = /^\s*(?:#|\*\*|<)|[:：]\W*$/;
const LABELLED = /[^.。]{1,24}[:：][*\s]*$/;
/** What follows the name of a flag or a field says what that does. */
const DEFINES = /`[*]*\s*[:：—–-][*\s]*$/;
const OPEN_BRACKET = /[(（][^()（）]{0,120}$/;
const ROW = /^\s*\|/;
const BOLD_OPENS = /(?:^|[\s>])(?:\*\*|__)$/;
const BOLD_LEADS = /^[.:：。]?(?:\*\*|__)[ \t]*(?:[:：]|[^\s.。!！,，])|^[:：](?:\*\*|__)/;

/** Why a built-in rule should leave a span that stands here, whatever it says; or null. */
export function unfitPlace({
  before,
  after,
  leadIn,
}: Pick<DraftDirective, 'before' | 'after' | 'leadIn'>): string | null {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (CHECKBOX.test(line)) return 'it is an item of a checklist';
  const titles = leadIn?.split('\n').filter((above) => TITLE.test(above));
  if (titles?.some((title) => FORBIDDING.test(title))) return 'it is in a list of things not to do';
  if (FORBIDDING.test(LABELLED.exec(line)?.[0] ?? '')) return 'its label forbids it';
  if (DEFINES.test(line) || OPEN_BRACKET.test(before)) return 'it may describe the words before it';
  if (ROW.test(line)) return 'it is a cell of a table';
  return BOLD_OPENS.test(line) && BOLD_LEADS.test(after) ? 'it is the title of the words after it' : null;
}
