import type { Rewriting } from '../../rewriting.js';
import { simplify } from '../characters.js';
import { DOUBT_WORDS } from './doubts.js';
import { render } from './render.js';
import { CONTEXTS, requestOf, TASKS } from './setting.js';
import { localise } from './typography.js';
import { LISTS } from './words.js';

/** Spellings that mean the same to a rule, and that the character table keeps apart. */
const VARIANTS: Record<string, string> = { 您: '你', 妳: '你', 覆: '复', 著: '着', ',': '，', '(': '（', ')': '）' };

const INSIDE = '(中|里|里面|内|上|之中|当中)';
/** "In your reply" and "when you answer" say nothing that a directive does not, so they come first and are dropped. */
const PLACE = `在 <reply> (<inside>|时)|在 任何 情况下|{scope:在 <phrase> <inside>}|{when:在 <phrase> (时|的时候)}`;
const LEADING_PLACE = `${PLACE}|<reply> (<inside>|时)|{scope:<phrase> (中|里)}|{when:<phrase> (时|的时候)}`;
const SUBJECT = '<you>|<wording>|{piece:<piece>}';
const LINK = '[{link:同时|另外|此外|并且|而且}]';
const TOWARDS = '(向|对|给|为|跟|和) (我|用户|使用者)';
const ASKS = `${LINK} [请] [<you>] [在 <reply> (<inside>|时)|<reply> 时] [<must>] [<hedge>] [确保|保证]`;
const DEED = '{deed:[(为|向|给) <person>] <doing> [<phrase>]|(与|和) <person> [进行] (交流|沟通|对话|互动)}';
const QUALITIES = { implies: '保持', negative: false, form: 'order' };

export const chineseRewriting = (): Rewriting => ({
  fold: (text) => simplify(text).replace(/[您妳覆著,()]/g, (character) => VARIANTS[character]!),
  lists: { ...LISTS, inside: INSIDE },
  openers: [
    {
      pattern: `${LINK} [请] [${SUBJECT}] [${LEADING_PLACE}] [<must>] [{hedge:<hedge>}] <cue> [再|去] [${PLACE}] [${TOWARDS}]`,
      negative: true,
      form: 'order',
    },
    {
      pattern: ASKS,
      negative: false,
      form: 'order',
    },
    {
      pattern: `${LINK} {when:[在] <doing> [<phrase>] 时} [，] [请] [<must>] [<hedge>]`,
      negative: false,
      form: 'order',
    },
    { pattern: '[任何]', ending: '(是|都是) [被] [严格] (禁止|不允许) 的', negative: true, form: 'order' },

    // These let a rule for 保持简洁 serve 提供简洁的建议, 用简洁的语言解释原理 and 摘要应简洁 too, alone or in a list.
    {
      ...QUALITIES,
      implies: '给予',
      pattern: `${ASKS} {action:[(根据|针对|基于) <phrase>] [(为|向|给) <person>] (提供|给出|给予)}`,
      ending: '的 {object:[<name>] (<given>|<offered>)+}',
    },
    { ...QUALITIES, pattern: `${ASKS} (用|使用|采用|以|运用) [一种]`, ending: `<manner> [来|去] ${DEED}` },
    { ...QUALITIES, pattern: ASKS, ending: `地 ${DEED}` },
    {
      ...QUALITIES,
      pattern: `${ASKS} [保持] {part:[你的|所有|每个|每条|[所] (生成|提供|给出) 的] (<piece>|<given>|步骤|对话|提问)} [的] [语言|语气|风格|内容] <be>`,
    },
  ],
  closer:
    '[<softly>|了|啊|哦|呀] [{aside:（ <phrase> 除外 ）}|[，] {exception:(除非|尤其是在|特别是在) <rest>|<phrase> 除外}|{example:[，] [（] (如|例如|比如) <rest>}|{purpose:[，] (以便|以 (提高|提升|增强|确保|减少|降低|保持|保证|优化|改善|帮助|实现|获得)) <rest>}]',
  separator: '、|，|[、|，] (或|或者|或是|和|与|及|以及|且|又|并且|而且|而又|而|但又)|/',
  shared:
    '[<styled>|<use>|<mention>|<change>|<remove>|<leak>|<invent>|<skip>|<overuse>] [<any>] [<too>|<many>|<needless>|[<too>] (复杂|专业|晦涩) 的]',
  neutralVerb: '使用',
  common: '的',
  phraseStop: '不|别|勿|禁止|严禁|避免|没|无需|或|除非|如果|但|并且|尽量|最好',
  phraseLength: 12,
  tasks: TASKS,
  requestOf,
  contexts: CONTEXTS,
  doubts: DOUBT_WORDS,
  localise,
  // "Not A or B" is about both.
  carry: (words) => (/[`"“「]/.test(words) ? words : words.replace(/或[者是]?/g, '和')),
  render,
  keep: (span, directive) => `${span}，${directive}`,
});
