import type { VaguePatterns } from '../../grammar.js';
import { anyOf, matchFrom, pattern, source } from '../../../patterns.js';
import * as words from './words.js';

/** In a longer order a quality describes some detail of the task. */
const LONGEST_ORDER = 26;
/** A name in Latin letters counts as one character, and so does an exception or an example. */
const UNCOUNTED = /[a-z\d\x80][a-z\d\x80 ./-]*|(?:除非|尤其|例如|比如).*/g;

const DENIED = /(?:[不欠]|不够|不太)$/;
/** What opens a list of qualities, which may be of any length. */
const MUST_BE = /^.{0,8}(?:必须|应该?|应当|要)$/;

/** Turns of phrase that are vague whatever fills them. */
const frame = () => pattern`
  [\d百千\x80] ?字(?:左右|上下)|约为? ?\d[\d-]* ?字|[短长]一[点些]|要具体|具体一[点些]|(?:尽可能|尽量)[多少]|^多(?:一[些点]|举)|要多使?用|^及时(?!.*[率性]$)|^要?把握好?(?:节奏|分寸|尺度)|
  (?:[以用]|保持)[^，,]{2,12}的(?:语气|口吻|态度|语调)|(?:语气|口吻|语调|态度|文风)(?:要|保持)|
  ${anyOf(words.STYLE_NOUNS)}(?:要|应该?|应当|须|需要?|必须|务必|尽量)(?!${anyOf(words.CHECKABLE_VERBS)}|[求该当要能]|说明)(?:[\u4e00-\u9fff]{2,3}|[\u4e00-\u9fff]{2,4}(?:[、且而又][\u4e00-\u9fff]{2,4}){1,3}|(?:够|像|有|富|足够)[\u4e00-\u9fff]{1,8}|(?<=要|尽量)[\u4e00-\u9fff]{4,8})$|
  ^(?:语气|语调|口吻|文风|态度)[^是为和与：:]{2,8}$|(?:尽量|尽可能)[^，,用]{2,4}$|请.{1,2}一[点些]$|^(?:简单|客气|随意|随便|直接|具体|通俗|口语)一?[点些]$|
  符合.{0,6}习惯|^像.{1,8}一样$|^像.{1,4}(?:聊天|说话)|读起来|念起来`;

/** Matches up to a quality's start if the quality is the point of the order, and no detail of its task. */
function asked(): { before: RegExp; after: RegExp }[] {
  const uncounted = source`[^\d一两几\x80]`;
  return [
    // A predicate: 回答要简洁, 保持客观和中立.
    {
      before: pattern`${anyOf(words.LINKS)}.{0,14}$|^(?:请|${anyOf(words.STYLE_NOUNS)})$`,
      after: pattern`^[^的地]{0,2}(?:$|[、，,且而又和与并但])|^的$`,
    },
    // A manner: 委婉地拒绝.
    { before: pattern`^.{0,8}$`, after: pattern`^[^的]{0,6}地(?![方区点址图])` },
    // A style: 用通俗的语言解释.
    { before: pattern`(?:用|以|保持|确保).{0,10}$`, after: pattern`^.{0,10}?${anyOf(words.MANNER_NOUNS)}` },
    // A kind of thing to supply: 给出清晰的提示, where 给出一条清晰的提示 is a task.
    {
      before: pattern`^${uncounted}{0,8}${anyOf(words.SUPPLYING_VERBS)}(?:[^的\d一两几\x80]{0,5}|带有.{1,5}的)$`,
      after: pattern`^.{0,8}的|^.{0,5}$`,
    },
  ];
}

export function vague(): VaguePatterns {
  const frames = frame();
  const quality = new RegExp(
    source`(${anyOf(words.EMPTY_QUALITIES)})|${anyOf(words.VAGUE_WORDS)}|有[^，,]{2}感|性强`,
    'g',
  );
  const places = asked();
  const description = pattern`^(?![我他她这那]|[你您]是|没有|缺|.*(?:是否|不合理|不够|不太)|.*(?:[^明]了|[吗呢])$|.*(?:可以|能够|有助于)|${anyOf(words.ABILITIES)})(?:
    .{0,6}${anyOf(words.STYLE_NOUNS)}[^的是很]{2,14}|.{2,4}(?:一点|一些|些|点)|像.{1,8}一样.{0,4}|[读念听看]起来.{2,8}|
    [^的是很更会能可在有a-z\d]{0,6}${anyOf(words.PREDICATES)}|..(?:但|而|又)不失.{2,4}|(?:..)?(?:字数|篇幅)(?:控制)?在.{2,16}|
    [^的是很、而且又和]{2,6}(?:[、而且又和][^的是很、而且又和]{2,6}){1,3}|简洁.{0,2}|简短|言简意赅|通俗易懂|简明扼要|由浅入深|深入浅出|循序渐进|重点突出|条理清晰|层次分明
  )$`;
  // After a label such as a score or 适用, qualities describe.
  const otherLabel = pattern`[：:](?<!(?:${anyOf(words.STYLE_NOUNS, words.INSTRUCTION_NOUNS)})[：:])`;
  return {
    cueIn(clause) {
      for (let at = 0, match; (match = matchFrom(quality, clause, at)); at = match.index + match[0].length) {
        const [head, rest] = [clause.slice(0, match.index), clause.slice(match.index + match[0].length)];
        if (DENIED.test(head)) continue;
        if (MUST_BE.test(head) && rest.startsWith('、')) return match.index;
        if (clause.replace(UNCOUNTED, 'a').length > LONGEST_ORDER) break;
        const isEmpty = match[1] !== undefined && !head.endsWith('最');
        if (isEmpty || places.some(({ before, after }) => before.test(head) && after.test(rest))) return match.index;
      }
      return clause.search(frames);
    },
    describes: (clause, before) =>
      clause.length <= LONGEST_ORDER &&
      description.test(clause) &&
      !otherLabel.test(before) &&
      (clause.search(quality) >= 0 || frames.test(clause)),
    tail: pattern`以便|以确保|从而|[以来](?:提[高升]|增强|改善|保持)|(?<=[a-z\x80] ?)(?:提[高升]|增强)`,
    style: pattern`^你的(?:语气|风格|口吻)是`,
    exempt: pattern`
      什么意思|扮演|充当|担任|作为|你是|是一[个位名款]|的专家$|用于|[^及适准]时$|^目的是|^让(?:用户|[他她我])|(?:说明|内容|步骤)[详参]?见|都能|是否|哪些|^可..性$|^[^，,]{2,4}的[^，,]{1,6}(?:可以|能够?|会|更|有助于|是)|^[你您]?${anyOf(words.ABILITIES)}|
      # An account of the job, a permission, a time or a judgement.
      ^[你您](?:[会将]|可以|通过|的(?:工作|目标|任务|职责))|^(?:可以?|允许|适用|一边|为读者)|^在.{1,24}(?:之?前|之?后|时|下)$|是[^，,]{2,4}的$(?<!确保.{0,20})|
      ^(?:帮我|给我|为我)?(?:写|生成|创作|撰写|设计|制作)一[篇个首段封份则]`,
  };
}
