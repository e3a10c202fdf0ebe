// Where a span stands in its line, which decides whether a rewrite is applied, proposed or not made at all.
import type { Document } from '../../document/index.js';
import { countWhile, type Range } from '../../offsets.js';
import { rangeAt } from '../../ranges.js';
import type { DraftDirective, Rewriting } from '../../languages/rewriting.js';

const REACH = 120;
const EMPHASIS = /[*_]+/g;
const BULLET = String.raw`(?:[-+•·▪◦–—>]|\d{1,3}[.)、）．]|\p{Extended_Pictographic}\ufe0f?)`;
const LABEL = String.raw`(?:[\p{L}\d'’&/-]{1,16} ?){1,3}[:：]`;
const OPENING = new RegExp(
  String.raw`^[)）]?\s*(?:${BULLET}\s*){0,2}(?:${LABEL}\s*)?(?:(?:please|also,?|请|請)\s*)?$`,
  'iu',
);
const ENDING = /^\s*(?:[.!。！]|[;；]?\s*$)/;

/** Whether the range is all of its sentence, apart from a bullet, a short label, "please" and emphasis. */
export function isWholeSentence({ text, blocks }: Document, { from, to }: Range): boolean {
  const sentence = rangeAt(rangeAt(blocks, from)?.sentences ?? [], from);
  if (!sentence || from - sentence.from > REACH) return false;
  const [before, after] = [text.slice(sentence.from, from), text.slice(to, Math.min(sentence.to, to + REACH))];
  return OPENING.test(before.replace(EMPHASIS, '')) && ENDING.test(after.replace(EMPHASIS, ''));
}

const LIST_REACH = 1500;

/** For a span in a list item, the nearest heading above and the nearest block that is no item at its level. Null outside a list. */
export function leadInOf({ text, blocks }: Document, { from }: Range): string | null {
  const firstAfter = (at: number) => countWhile(blocks.length, (index) => blocks[index]!.start <= at);
  const above = blocks.slice(firstAfter(from - LIST_REACH - 1), firstAfter(from));
  const item = above.pop();
  if (item?.kind !== 'item') return null;
  const heading = above.findLast(({ kind }) => kind === 'heading');
  const leadIn = above.findLast(({ kind, indent }) => kind !== 'item' || indent < item.indent);
  return [heading, leadIn].map((block) => (block ? text.slice(block.start, block.to) : '')).join('\n');
}

const CHECKBOX = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(?:\[[ xX]?\]|[☐☑□✓✔✅❌✗✘🚫])/u;
const FORBIDDING =
  /\b(?:not|never|don['’]?ts?|avoid|anti-?patterns?|prohibit\w*|forbidden|mistakes|pitfalls|red flags)\b|❌|禁|不要|避免|不得|不[应應该該]|反模式|红线/i;
const TITLE = /^\s*(?:#|\*\*|<)|[:：]\W*$/;
const LABELLED = /(?<=([^.。]{1,24}))[:：][*\s]*$/;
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
  if (FORBIDDING.test(LABELLED.exec(line)?.[1] ?? '')) return 'its label forbids it';
  if (DEFINES.test(line) || OPEN_BRACKET.test(before)) return 'it may describe the words before it';
  if (ROW.test(line)) return 'it is a cell of a table';
  return BOLD_OPENS.test(line) && BOLD_LEADS.test(after) ? 'it is the title of the words after it' : null;
}

/** Why a built-in rule should leave the span for the sake of the words beside it; or null. */
export function unfitNeighbours(draft: DraftDirective, rewriting: Rewriting): string | null {
  const { doubts } = rewriting;
  const { span, leadIn, lead, tail, earlier, later, traits, directives } = draft;
  const holds = (pattern: RegExp | undefined, text: string) =>
    pattern?.test((rewriting.fold?.(text) ?? text).replace(EMPHASIS, ''));
  if (leadIn !== null && holds(doubts.criterion, span.text) && holds(doubts.criteria, leadIn)) {
    return 'it may describe a piece of work, and give no order';
  }
  const echoes =
    traits.some((trait) => holds(doubts.said[trait], [...earlier, lead, tail, ...later].join('\n'))) ||
    (holds(doubts.only, directives[0]!.text) && holds(doubts.only, `${lead}\n${tail}`));
  return echoes ? 'the words beside it already say what to do' : null;
}
