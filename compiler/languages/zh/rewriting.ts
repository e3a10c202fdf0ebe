import type { RewritingPack } from '../../catalog/pack.js';
import { simplify } from './characters.js';
import { render } from './rewriting/render.js';
import { CONTEXTS, requestOf, TASKS } from './rewriting/setting.js';
import { localise } from './rewriting/typography.js';
import { LISTS } from './rewriting/words.js';

/** Spellings that mean the same to a rule, and that the character table keeps apart. */
const VARIANTS: Record<string, string> = { 您: '你', 妳: '你', 覆: '复', 著: '着', ',': '，', '(': '（', ')': '）' };

const INSIDE = '(中|里|里面|内|上|之中|当中)';
/** "In your reply" and "when you answer" say nothing that a directive does not, so they come first and are dropped. */
const PLACE = `在 <reply> (<inside>|时)|在 任何 情况下|{scope:在 <phrase> <inside>}|{when:在 <phrase> (时|的时候)}`;
const LEADING_PLACE = `${PLACE}|<reply> (<inside>|时)|{scope:<phrase> (中|里)}|{when:<phrase> (时|的时候)}`;
const SUBJECT = '<you>|<wording>|{piece:<piece>}';
const LINK = '[{link:同时|另外|此外|并且|而且}]';
const TOWARDS = '(向|对|给|为|跟|和) (我|用户|使用者)';

export const chineseRewriting = (): RewritingPack => ({
  fold: (text) => simplify(text).replace(/[您妳覆著,()]/g, (character) => VARIANTS[character]!),
  lists: { ...LISTS, inside: INSIDE },
  openers: [
    {
      pattern: `${LINK} [请] [${SUBJECT}] [${LEADING_PLACE}] [<must>] [{hedge:<hedge>}] <cue> [再|去] [${PLACE}] [${TOWARDS}]`,
      negative: true,
      form: 'order',
    },
    {
      pattern: `${LINK} [请] [<you>] [在 <reply> (<inside>|时)|<reply> 时] [<must>] [<hedge>] [确保|保证]`,
      negative: false,
      form: 'order',
    },
  ],
  closer:
    '[<softly>|了|啊|哦|呀] [{aside:（ <phrase> 除外 ）}|[，] {exception:(除非|尤其是在|特别是在) <rest>|<phrase> 除外}|{example:[，] [（] (如|例如|比如) <rest>}|{purpose:[，] (以便|以 (提高|提升|增强|确保|减少|降低|保持|保证)) <rest>}]',
  separator: '、|，|[、|，] (或|或者|或是|和|与|及|以及|且|又)|/',
  shared:
    '[<styled>|<use>|<mention>|<change>|<remove>|<leak>|<invent>|<skip>|<overuse>] [<any>] [<too>|<many>|<needless>|复杂的]',
  neutralVerb: '使用',
  phraseStop: '不|别|勿|禁止|严禁|避免|没|无需|或|除非|如果|但|并且|尽量|最好',
  phraseLength: 12,
  tasks: TASKS,
  requestOf,
  contexts: CONTEXTS,
  localise,
  // "Not A or B" is about both.
  carry: (words) => (/[`"“「]/.test(words) ? words : words.replace(/或[者是]?/g, '和')),
  render,
  keep: (span, directive) => `${span}，${directive}`,
});
