import { allIn, slice } from '../../../constraints/checks/passages.js';
import { namedPart } from '../../../constraints/checks/requirements.js';
import type { Match, Governed, Reach } from '../../../constraints/checks/types.js';
import type { Lead, Passage, Sentence } from '../../../document/types.js';
import type { Range } from '../../../offsets.js';
import { anyOf } from '../../../patterns.js';
import { oncePer } from '../../../remember.js';
import { simplify } from '../characters.js';
import { ANSWER, MAKE, NAMED_PIECES, NOT, PARTS, USE } from './words.js';
import { NUMBER, NUMERALS, valueOf } from '../numbers.js';

const r = String.raw;

const IF = anyOf(
  '如果 假如 倘若 若(?!干) 如需 如有 如无 如遇 一旦 除非 除了 (?<!除非.{0,60})否则 必要时 默认 (?<![应适恰相正])当(?![前然作成天今地])',
);
const WHEN = anyOf('(?<![小同及按准临暂随实])时 的时候 情况下 的话');
const IN_CLAUSE = '[^，,；;。：:]';
const CONDITION = new RegExp(`${IF}${IN_CLAUSE}*|${IN_CLAUSE}{2,40}${WHEN}(?=[，,：:请不要应用]|必须|使用)`, 'g');
const ALWAYS = new RegExp(`^(?:当|在)?你?${ANSWER}(?:问题)?(?:时|的时候)$`);
/** In 除了 JSON 之外不要输出, the exception is the rule. */
const ONLY_CHOICE = new RegExp(`^除了 ?(?:json|yaml|xml|csv) ?(?:对象|数组)?[以之]?外${NOT}`, 'i');
const HEDGE = /尽量|尽可能|最好|优先|建议/;
const FORBIDS = new RegExp(`(?:${NOT}|禁忌)(?:做|事项|以下|如下|下列|的|行为|内容)*[:：*]*$`);

/** Words that say nothing about where a rule applies. What is left of a clause without them is its scope. */
const NEUTRAL = new RegExp(
  `${anyOf(`
    ${NOT} ${ANSWER} ${USE} 请你? 你们?的? 您的? 我 帮我 给我 所有的? 全部的? 整个 整体 整篇 全文 文中 里面 其中 全诗 正文 全程 全篇 总共 总体 总 共 最终的? 每次的? 每[条个](?=回[复答]|消息) 消息
    (?:压缩|精简|缩短|扩展)[到至] (?<=写)[满够成] 答案 内容 结果 文本 篇幅 长度 字数 语言 格式 控制 限制 保持 确保 保证 必须 务必 一定 应该 应当 需要 要求 始终 总是 一律 严格 尽量 尽可能 最好 优先 直接 并且 而且 同时 另外 此外 然后 首先 最后(?![一的两三]) 注意
    规则 约束 条件 规范 风格 重要 任务 指令 其他 通用 基本 一下 以下 下列 这些 这[两几]?个 关键[词字] 词语? 任何 都要 事项 原则 提示 角色 工作流程? 分[为成] 时 只能? 仅 且 并 也 都 均 要 应 需 须 将 把 在 中 里 的 为 是 以 能 可以 来 与 和 分 则 就
  `)}|\\b(?:rules?|constraints?|constrains|output|format|role|workflows?|goals?|instructions?)\\b|[\\s*_#:：【】()（）\\[\\]]`,
  'gi',
);
const PIECE = new RegExp(
  r`^(?:(?<each>每一?[个条]?|单)|第(?<nth>${NUMBER})[个条]?|(?<last>最后一[个条]?))(?<unit>${PARTS.pattern})`,
);
const TASK = new RegExp(`^(?:请你?|帮我|为我|给我|你来)*(?:(?:以|围绕|根据|就).{1,30}?)?${MAKE}(?!的|时|中|内容|部分)`);
const LEADS_TO_THE_RULE = new RegExp(
  `(?:${NOT}|${anyOf('控制 限制 保持 必须 应该? 需要? 要 在 的?长度 的?字数 请 中 里 只 写 用')}|[:： ]){1,8}$`,
);
const TOPIC = /^[让把将]?(每.{1,8}?(?=[只都要应必最至])|.{1,8}?(?<!不)(?=要|应|必须|需(?!求)))/d;
const LABEL = /^([^，,：:。]{1,16})[:：]|^((?:对于|针对|关于)[^，,]{1,20}|在[^，,]{1,20}[中里])[，,]/;

const NUMBERING = new RegExp(r`^[\d${NUMERALS}.、]+$`);

export const isNeutral = (text: string): boolean => simplify(text).replace(NEUTRAL, '').replace(NUMBERING, '') === '';
export const isTask = (text: string): boolean => TASK.test(text);
export const isForbidden = ({ leads }: Sentence): boolean => FORBIDS.test(simplify(leads.at(-1)?.text ?? ''));

const limitsIn = (passage: Passage): string[] =>
  allIn(simplify(passage.text), CONDITION)
    .filter(([text]) => !ALWAYS.test(text) && !ONLY_CHOICE.test(text))
    .map((match) => slice(passage, match.index, match.index + match[0].length).raw);

function labelOf(passage: Passage): string | null {
  const text = simplify(passage.text);
  const label = LABEL.exec(text)?.slice(1).join('');
  return label === undefined || isNeutral(label) || /以下|如下|下面|下列/.test(label) || isTask(label)
    ? null
    : passage.raw.slice(0, label.length);
}

const settingUnder = oncePer((lead: Lead) => ({
  scope: lead.kind === 'line' ? labelOf(lead) : lead.kind === 'title' || isNeutral(lead.text) ? null : lead.raw,
  limits: limitsIn(lead),
}));

/** The setting that a sentence and its leads give, before the clause's own words narrow it. */
export function settingOf(sentence: Governed, place: Range): Reach {
  const above = sentence.leads.map(settingUnder).reverse();
  const limits = limitsIn(sentence).concat(...above.map((lead) => lead.limits));
  const scope = labelOf(sentence) ?? above.find((lead) => lead.scope)?.scope ?? null;
  const soft = HEDGE.test(simplify(sentence.text.slice(0, place.to - sentence.from)));
  return { scope: scope === limits[0] ? null : scope, part: null, limits, soft };
}

/** What a clause with no requirement of its own is about: 标题要醒目 scopes the 不超过20字 that follows it. */
export function topicOf(clause: Passage): Pick<Reach, 'scope' | 'part'> | null {
  const topic = isTask(clause.text) ? undefined : TOPIC.exec(clause.text)?.indices![1];
  return topic && !isNeutral(clause.text.slice(...topic)) ? { scope: clause.raw.slice(...topic), part: null } : null;
}

/** What a clause limits its matches to: its words before the first of them, unless all are neutral. */
export function scopeOf(clause: Passage, match: Match, first: Match): Pick<Reach, 'scope' | 'part'> | null {
  const within = /在(.{1,12}?)[中里]/d.exec(clause.text.slice(0, match.to))?.indices![1];
  const described =
    match.requirement.kind === 'count' ? /^的(?![篇长回答])[^，,]{1,12}$/.exec(clause.text.slice(match.to)) : null;
  const opening = /^(?:请|将|把|让|且|并且?|其中|\s)*/.exec(clause.text)![0].length;
  const named = within ? slice(clause, ...within) : slice(clause, Math.min(opening, first.from), first.from);
  const piece = PIECE.exec(named.text);
  if (piece && isNeutral(named.text.slice(piece[0].length))) {
    const { each, nth, unit } = piece.groups!;
    return {
      scope: named.raw.slice(0, piece[0].length),
      part: { unit: PARTS.find(unit!)!, which: each ? 'each' : nth ? valueOf(nth) : -1 },
    };
  }
  // 用纯文本写公式 is about formulas, where 用英文解释这个词 is about the response.
  const object = slice(clause, match.to);
  if (match.requirement.kind === 'format' && !isNeutral(object.text)) return { scope: object.raw, part: null };
  if (isTask(clause.text) && !named.text.includes('每')) return null;
  if (isNeutral(named.text)) return described ? { scope: clause.raw.slice(match.to + 1), part: null } : null;
  const { length } = named.text.replace(LEADS_TO_THE_RULE, '');
  const part = namedPart(NAMED_PIECES.find(named.text.slice(0, length)), match.requirement);
  return { scope: named.raw.slice(0, length || undefined), part };
}
