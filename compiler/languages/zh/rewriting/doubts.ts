// More reasons to leave a span, for built-in rules alone: nobody who knows the prompt has vouched for those.
import type { DoubtWords, DraftDirective } from '../../rewriting.js';
import { anyOf } from '../../../patterns.js';
import { simplify } from '../characters.js';
import { CONTEXTS } from './setting.js';

/** A draft with its text folded and without emphasis. `words` are the span's. */
type Folded = Pick<DraftDirective, 'before' | 'after' | 'lead' | 'tail' | 'traits' | 'slots'> & {
  words: string;
  directive: string;
};

export const DOUBT_WORDS: DoubtWords = {
  criteria: new RegExp(
    `${anyOf('检查 审查 审核 核对 核查 评分 打分 评判 评审 评估 验收 是否 扣分')}[^。]*[：:]\\s*$|^#.*${anyOf('检查 清单 评分 验收 标准')}`,
    'm',
  ),
  criterion: /./,
  only: /(?<!不)[只仅]|严格(?:基于|依据|根据|按照)/,
  said: {
    frames: new RegExp(
      `(?:只|仅|直接)[^，。\\n]{0,16}${anyOf('输出 返回 回复 回答 答复 给出 给我 提供 包含 列出 写 回')}|即可`,
    ),
  },
  reach: 6,
};

const FALLBACK = new RegExp(anyOf('如实 逐字 照抄 明说 直说 无法 没有 不知道 不确定 不清楚 停下 去 问用户 询问'));
const SUBSTITUTE = /(?<![不别勿]要?使?)[用改换]|代替|替代/;

/** The sentence says what to do in place of the forbidden thing, as in 查不到就如实说，不要编造. */
const hasAlternative = ({ traits, lead, tail }: Folded): boolean =>
  (traits.includes('evidence') && FALLBACK.test(`${lead} ${tail}`)) ||
  (traits.includes('substitutes') && SUBSTITUTE.test(tail));

const LIMIT = /超[过出]|[多少低短]于|约|大概|左右|上下/;

/** 应聘理由不要超过两段 can be read as 应 and 聘理由. The reading that keeps the whole subject is tried next. */
function cutsSubject({ words, directive }: Folded): boolean {
  const subject = /^(.+?)(?:最多|至少|控制在)/.exec(directive)?.[1];
  return (
    subject !== undefined && LIMIT.test(words) && words.indexOf(subject) > 0 && !/^(?:请|确保)[^求假柬帖]/.test(words)
  );
}

const VERBS = anyOf(
  '添加 增加 删除 删减 删改 新增 引入 创建 新建 执行 运行 编造 遗漏 省略 使用 输出 提供 加入 进行 生成 回答 泄露 做出 讨论 破坏',
);
/** How the directives begin that take any named thing. */
const ON_A_THING = '^(?:保持|保留所有|涵盖所有|对|只使用真实的)';
/** In 不要修改配置或删除日志 the second item is no thing, and has a verb of its own. */
const LISTS_A_VERB = new RegExp(`${ON_A_THING}(?:[和与及]|.*(?:；|[和与及或、，](?:${VERBS}|[\\u4e00-\\u9fff]{9})))`);
const FIRM = new RegExp(`${ON_A_THING}|^仅在`);

/** 无需修改配置 only excuses, and 先备份，避免删除数据 gives a purpose. */
const forbidsNothing = ({ words, directive, lead }: Folded): boolean =>
  FIRM.test(directive) && (/无[需须]|不[需必用]/.test(words) || (words.startsWith('避免') && /[，,] *$/.test(lead)));

const NAMES_WORDING = new RegExp(anyOf('语 口吻 措辞 用词 表达 表述 文风 回答 回复 解释 行话'));

/** After a picture or an outfit, a bare 不要太正式 is about that. */
const isAboutAThing = ({ words, traits, before }: Folded): boolean =>
  traits.includes('register') &&
  !NAMES_WORDING.test(words) &&
  [CONTEXTS['other-subject'], CONTEXTS.image, CONTEXTS.audio].some((subject) => subject.test(before));

const UNSCOPED = /^(?:画面|全部写)|一律保密/;

/** What stands between 仅在 and 之后 has to be an event, with no negation, condition or noun of its own. */
const NO_CONDITION = /^仅在.*(?:[未无缺若则的]|如果|[前时](?=之后)).*之后才/;

const UNFIT_WORDS = /任何|任意|^保持成|所有(?:所有|全部)/;
/** 泄露 is said of memory as well as of secrets. */
const LEAKED_RESOURCE = /^对(?:内存|资源|连接|句柄)/;

/** Only a record can be real or made up. Of a rule or a plan, 编造 means to add one. */
const REAL_THING = /^只使用真实的/;
const RECORD = new RegExp(
  `${anyOf('数据 数字 数值 事实 信息 来源 出处 引用 文献 链接 网址 案例 价格 日期 结果 路径 接口 名称 法条 引文 引语 证据')}$`,
);
/** 也不 pairs with the prohibition before it. */
const PAIRED = /^[，,] *[也更亦][不别]/;
/** After a condition or with 尽量, 简洁 is about how much is said, and a directive on sentences or a roomy total misses that. */
const missesBrevity = ({ words, directive, traits, lead }: Folded): boolean =>
  (directive.includes('每句') && /如果|若|→/.test(lead)) ||
  (traits.includes('word-limit') && /尽[量可]|非常/.test(words));

/** 不修改配置 and 不会删除文件 say what a tool does as often as what the model is to do. */
const MAY_DESCRIBE = /^(?:不(?![要得能可准许允应该宜用])|绝?不会|无[需须])/;

const DOUBTS: [holds: (place: Folded) => boolean, reason: string][] = [
  [({ words }) => MAY_DESCRIBE.test(words), 'it may be a description'],
  [forbidsNothing, 'it may forbid nothing'],
  [isAboutAThing, 'it may be about something other than the reply'],
  [hasAlternative, 'the prompt says what to do instead'],
  [({ slots, directive }) => 'scope' in slots && UNSCOPED.test(directive), 'the directive has no place for part of it'],
  [({ traits, lead }) => traits.includes('evidence') && /[时時]$/.test(lead), 'it may be about one missing thing'],
  [({ directive }) => REAL_THING.test(directive) && !RECORD.test(directive), 'its words may have another sense here'],
  [({ after }) => PAIRED.test(after), 'the words after it lean on its negation'],
  [({ before, after }) => /[（(]$/.test(before) && /^[）)]/.test(after), 'it is an aside, and may be no order'],
  [({ lead }) => /未经[^，,]*[，,]$/.test(lead), 'the words before it lean on its negation'],
  [missesBrevity, 'its directive would measure something else'],
  [({ words, lead }) => words === '不解释' && lead.trim() !== '', 'it may be about one step alone'],
  [cutsSubject, 'its directive would lose a part of its subject'],
  [({ directive }) => LISTS_A_VERB.test(directive), 'it forbids more than its directive covers'],
  [({ directive }) => NO_CONDITION.test(directive), 'its condition would not read as one that is met'],
  [({ directive }) => UNFIT_WORDS.test(directive), 'its words would not fit a positive order'],
  [({ directive }) => LEAKED_RESOURCE.test(directive), 'its words may have another sense here'],
];

/** Why a built-in rule's directive should not be offered in the span's place, if it should not. */
export function doubt({ span, before, after, lead, tail, traits, slots }: DraftDirective, text: string): string | null {
  const read = (words: string): string => simplify(words).replace(/[*_~]+/g, '');
  const around = { before: read(before), after: read(after), lead: read(lead), tail: read(tail) };
  const place = { words: read(span.text), directive: read(text), traits, slots, ...around };
  return DOUBTS.find(([holds]) => holds(place))?.[1] ?? null;
}
