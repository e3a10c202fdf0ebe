// A rule sees only its span. These checks read the words around it, and leave the span where a directive would misread.
import type { DraftDirective } from '../../rewriting.js';
import { anyOf } from '../../../patterns.js';
import { simplify } from '../characters.js';

const HAN = '\\u3400-\\u9fff';
const MARKUP = /[*_~]+/g;
/** How much of the text before a span is read. */
const REACH = 60;

/** Words after which an order still reads well. After 而, 也 or 都 only a negative one does. */
const LEADS = anyOf('请 你 您 并 且 同时 另外 此外 但 但是 不过 所以 因此 然后 就 则 注意 记住 记得 时 务必');
const CLAUSE_START = new RegExp(`(?:^|[^${HAN}、A-Za-z\\d \`]|${LEADS}|[${HAN}] ) *$`);
const CLAUSE_END = /^ *(?:$|[，,。.；;！!\r\n）)（(|<—]|并|&#)/;

const ELABORATIONS = anyOf('而 如(?!果|需|有|遇) 例如 比如 像 包括 尤其 特别是 即(?!使)');
const PRONOUN = '(?:因为)?[这那它其](?![个些是里次时他余中实])|[^，,。\\n]{0,16}它';
/** What follows a prohibition and speaks of the forbidden thing, so that it would now speak of the wanted one. */
const LOOKS_BACK = new RegExp(
  `^ *(?:[（(]|[，,。；;—]+ *(?:${ELABORATIONS}|${PRONOUN})|。?\\s+[-*+]? *(?:${ELABORATIONS}|这[会样可]))`,
);
const LOOKS_AHEAD = /这[样么]做[，,]? *否则$/;

/** The second half of a purpose: 以节省内存并避免重复计算. */
const IN_PURPOSE = /[，,] *(?:以|以便|从而)[^，,。]{1,20}并$/;

const PARTS = anyOf('标题 名字 名称 开头 结尾 每[一个]?[段条点项句] 注释 标签 字段 选项');
const PART_NAMED = new RegExp(`${PARTS}[^。！？\\n]{0,24}$`);

/** A quality with no subject, such as 别太随意 or 简洁一点. It is about whatever was named last. */
const BARE_QUALITY = new RegExp(
  `^(?:风格)?(?:${anyOf('不要 别 不能 不用 避免')}${anyOf('太 过于')}.{1,3}|(?:尽量|保持|要)?(?!${anyOf('回答 回复 语 标题 代码 内容 表达 用 多')})[^不别避免禁勿要应须]{2,6})$`,
);
const GENERAL_LABELS = anyOf('要求 风格 语气 注意 规则 原则 回答 回复 语言 表达 特点 限制 约束 篇幅 长度 重要');
const MAKES_A_THING = anyOf('设计 制作 制定 规划 安排 搭配 布置 装修 做[一个份道] 画[一个张幅] 炒 挑 剪 拍');
const SOFTWARE_NAMED = new RegExp(`${anyOf('代码 函数 组件 模块 接口 界面 样式 架构 配置')}[^]{0,40}$`);
const OTHER_SUBJECT = new RegExp(
  `(?:(?<!${GENERAL_LABELS} ?)[：:]|[^你您请，。\\n]{2}[应要须][^，。\\n]{1,16}[，,]|${MAKES_A_THING}[^。\\n]{0,30}[，,。]) *$`,
);
/** In 使用简洁、一致的命名, the first quality is the names' too, though alone it would be the reply's. */
const QUALITIES_OF_A_THING = new RegExp(
  `[、且和与又][^的]+的(?!${anyOf('语 口吻 措辞 用[词语] 风格 文[风字] 方式 表达 态度 回[答复] 答案 解[答释] 讲解')})`,
);
/** Only a directive about wording is out of place beside a logo or a menu. */
const ABOUT_WORDING = new RegExp(anyOf('字以内 \\d字 句 书面语 口语 日常 语言 术语 人称 您'));

/** What someone else said, reported without quotation marks. */
const REPORTED = /(?:[跟对和]我说|告诉我|[总常]是?说|说过)[，,：:] *$/;
/** A word of a span, and the subjects in which it means something else. */
const HOMONYMS: [word: RegExp, subject: RegExp][] = [
  [/(?<!emoji ?)表情(?![符包图])/i, /照|拍|表演|脸/],
  [/注水|灌水/, /菜|肉|浇|锅/],
  [/太专业/, /计划|装备|器材|相机/],
];

/** Why the directive would misread in the span's place, if it would. */
export function misfit({ span, before, after, directives, slots }: DraftDirective, directive: string): string | null {
  const lead = simplify(before.slice(-REACH)).replace(MARKUP, '');
  const tail = simplify(after.slice(0, REACH)).replace(MARKUP, '');
  const words = simplify(span.text);
  if (!CLAUSE_START.test(lead) || !CLAUSE_END.test(tail)) return 'it is part of a longer clause';
  if (span.type === 'N' && (LOOKS_BACK.test(tail) || LOOKS_AHEAD.test(lead))) {
    return 'the words beside it refer to what it forbids';
  }
  if (span.type === 'V' && directives.length > 1 && !slots.object && QUALITIES_OF_A_THING.test(words)) {
    return 'its qualities are those of something other than the reply';
  }
  if (REPORTED.test(lead)) return 'it reports what someone said';
  if (HOMONYMS.some(([word, subject]) => word.test(words) && subject.test(lead)))
    return 'its words may have another sense here';
  if (IN_PURPOSE.test(lead)) return 'it states a purpose';
  if (directive.includes('篇幅') && PART_NAMED.test(lead)) return 'it may be about one part of the reply';
  if (
    BARE_QUALITY.test(words) &&
    ABOUT_WORDING.test(directive) &&
    (OTHER_SUBJECT.test(lead) || SOFTWARE_NAMED.test(lead))
  ) {
    return 'it may be about something other than the reply';
  }
  return words.startsWith('不太') ? 'it may be a description' : null;
}
