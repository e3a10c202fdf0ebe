import type { Bounds, Format, Requirement } from '../../../../schemas/check.js';
import { allIn, groupOf, quotationsIn, rangeOf } from '../../../constraints/checks/passages.js';
import { isMasked, QUOTE } from '../../../document/mask.js';
import {
  boundsOf,
  count,
  isTarget,
  lexicon,
  NONE,
  phrase,
  type Relation,
  SOME,
} from '../../../constraints/checks/requirements.js';
import { ANSWER, LANGUAGES, NOT, UNITS, USE } from './words.js';
import { NUMBER, valueOf } from '../numbers.js';
import type { Match } from '../../../constraints/checks/types.js';
import type { Passage } from '../../../document/types.js';

const r = String.raw;

const BEFORE = lexicon<Relation | 'about'>({
  atMost: `(?:${NOT}|不)(?:超过|多于|超出|大于|长于)|至多|最多|最长|上限[为是]?|限制?[在为]?`,
  atLeast: `(?:${NOT}|不)(?:少于|低于|小于|短于)|至少|最少|最短|起码|下限[为是]?`,
  moreThan: '超过|多于|大于',
  lessThan: '少于|低于|小于|不到',
  exactly: '恰好|正好|刚好',
  about: '大约|大概|约',
});
const AFTER = lexicon<Relation | 'about'>({
  atMost: '以内|之内|及?以下|内(?!容)',
  atLeast: '[及或]?以上',
  about: '左右|上下',
});

const AMOUNT = r`(?:(?<before>${BEFORE.pattern})(?:${USE}|${ANSWER}|为|是|要|达到|保留|分为?)? ?)?(?<![第每这那哪上下前后某同\d.\ue001]|[前后第] )(?:(?<low>${NUMBER}) ?(?:[-–—~～到至]) ?)?(?<number>${NUMBER}) ?`;
const QUALIFIER = `(?<after>${AFTER.pattern})?`;
const QUOTES = `(?<quoted>${QUOTE}(?:(?:[、，,/]|或者?|和|及|与)? ?${QUOTE}){0,40})`;
const OMIT = '(?:漏掉|遗漏|省略|缺少|少了|忘[记了](?:提到|包含|使用)?)';
const NEGATED = new RegExp(`${NOT}(?!${OMIT})`);

function boundsIn({ groups }: RegExpExecArray, negated: boolean): (Bounds & { relation?: Relation | 'about' }) | null {
  const { before, low, number, after } = groups!;
  const value = valueOf(number!);
  const relation = AFTER.find(after ?? '') ?? BEFORE.find(before ?? '');
  if (low !== undefined)
    return valueOf(low) > value || negated ? null : { min: valueOf(low), max: value, relation: relation ?? 'exactly' };
  if (value === 0) return { ...NONE, relation: 'atMost' };
  const bounds = boundsOf(relation === undefined || relation === 'about' ? 'exactly' : relation, value, negated);
  return bounds && { ...bounds, relation };
}

type Read = (match: RegExpExecArray, clause: Passage, negated: boolean) => Requirement[];

const readCount: Read = (match, { text }, negated) => {
  const { unit, counted, number } = match.groups!;
  const of = UNITS.find(unit ?? counted!)!;
  const { relation, ...bounds } = boundsIn(match, negated) ?? {};
  if (!('min' in bounds)) return [];
  // In 写一段话 and 一个表格, 一 is only an article.
  const before = text.slice(0, match.index);
  if (
    number === '一' &&
    !relation &&
    !/[只仅][能写用要有]{0,2}$/.test(before) &&
    !(of === 'sentences' && /[用以]$|^$/.test(before))
  )
    return [];
  // A 要点 is a list item only where it is listed.
  if (unit === '要点' && !/[列条]/.test(text)) return [];
  const approximate = relation === 'about' || (!relation && isTarget(of, bounds.max!));
  return [{ kind: 'count', of, ...bounds, ...(approximate && { approximate }) }];
};

/** 分三点列出. */
const readListed: Read = (match, { text }, negated) => {
  const bounds = /列/.test(text) && boundsIn(match, negated);
  return bounds ? [count('items', { min: bounds.min, max: bounds.max })] : [];
};

const phrasesOf = (match: RegExpExecArray, clause: Passage): string[] =>
  quotationsIn(groupOf(clause, match, 'quoted')!);

const readPhrases: Read = (match, clause, negated) => {
  const phrases = phrasesOf(match, clause);
  const bounds = match.groups!.number
    ? boundsIn(match, negated)
    : negated || /^(?:避免|禁用)/.test(match[0])
      ? NONE
      : SOME;
  // 使用“您”称呼用户 chooses a wording, without asking that it occur.
  const qualifiesANoun = clause.text.length - rangeOf(match).to > 2 && !negated;
  if (!bounds || qualifiesANoun || (bounds === SOME && /^(?:使用|采用|用|说|写|输出)/.test(match[0]))) return [];
  if (bounds === SOME && match[0].includes('或')) return [{ kind: 'choice', phrases }];
  return phrases.map((text) => phrase(text, { min: bounds.min, max: bounds.max }));
};

const readEdge: Read = (match, clause, banned) => [
  {
    kind: 'edge',
    at: /开[头始场]|第一|首|起[头始]/.test(match[0]) ? 'start' : 'end',
    phrases: phrasesOf(match, clause),
    banned: banned || NEGATED.test(match[0]),
  },
];

/** 禁用词：甲、乙 and 必须包含以下关键词：甲、乙, with or without quotation marks. */
const readWordList: Read = (match, clause, negated) => {
  const list = groupOf(clause, match, 'list')!;
  const phrases = isMasked(list.text) ? quotationsIn(list) : list.raw.split(/ ?[、，,/] ?/);
  const isBanned = negated || /禁|敏感/.test(match.groups!.label!) || NEGATED.test(match.groups!.label!);
  return phrases.map((text) => phrase(text, isBanned ? NONE : SOME));
};

/** “抱歉”这个词不能出现. */
const readVerdict: Read = (match, clause) =>
  phrasesOf(match, clause).map((text) => phrase(text, match.groups!.banned ? NONE : SOME));

/** A ceiling on a conversation's questions holds for each of its replies, and a floor doesn't. */
const readQuestions: Read = (match, _clause, negated) => {
  const most = boundsIn(match, negated)?.max;
  return most && /只|最多|至多|超过/.test(match[0]) ? [count('questions', { min: null, max: most })] : [];
};

const readBans: Read = (match) => {
  const bans = match.groups!.list!.split(/ ?(?:[、/]|或者?|和|以?及|与) ?/).map((name): Requirement | null => {
    if (/^markdown ?(?:格式|语法|标记)?$/i.test(name)) return { kind: 'format', format: 'plain-text' };
    const unit = name === '标题' ? 'headings' : UNITS.find(name.replace(/^markdown(?! ?标题) ?|(?:格式|形式)$/gi, ''));
    return unit && !/^(?:words|characters|sentences|paragraphs|lines)$/.test(unit) && name !== '要点'
      ? count(unit, NONE)
      : null;
  });
  // What code can't check in the list still goes to a judge.
  return bans.some(Boolean) && !/^(?:过|太|多余|不必要)/.test(match.groups!.list!)
    ? bans.map((ban) => ban ?? { kind: 'rubric' })
    : [];
};

const unlessNegated =
  (read: (groups: Record<string, string>) => Requirement): Read =>
  (match, _clause, negated) =>
    negated ? [] : [read(match.groups ?? {})];

const formatOf = ({ format }: Record<string, string>): Requirement => ({
  kind: 'format',
  format: format === '纯文本' ? 'plain-text' : (format!.toLowerCase() as Format),
});
const readFormat = unlessNegated(formatOf);
const readLanguage = unlessNegated(({ language }) => ({ kind: 'language', language: LANGUAGES.find(language!)! }));

const FORMAT = '(?<format>json|yaml|xml|html|csv|markdown|纯文本)';
const LANGUAGE = `(?<language>${LANGUAGES.pattern})`;
const WORD = '(?:关键[词字]|词语|词汇|短语|字样|字眼|单词|词)';

const ITEM = r`(?:${QUOTE}|[^\s、，,/等\ue000-\ue002]{1,8})`;

const READERS: [source: string, read: Read][] = [
  [
    `${NOT}(?:分段|换行)$`,
    (match) => [
      match[0].endsWith('段') ? count('paragraphs', { min: 1, max: 1 }) : count('lines', { min: null, max: 1 }),
    ],
  ],
  [`^(?<list>[^\ue000]{2,30}?)(?:一律|一概|都|也)?${NOT}(?:使用|出现|用|加|有)?$`, readBans],
  [
    `^除了? ?${FORMAT} ?(?:对象|数组)?[以之]?外${NOT}(?:${ANSWER}|${USE})(?:任何|其他|别的)*(?:内容|文字|文本|东西)$`,
    (match) => [formatOf(match.groups!)],
  ],
  ['只使?用文字、数字和标点', unlessNegated(() => count('emoji', NONE))],
  [`[以用](?:${WORD})? ?${QUOTES} ?(?:作为|来|为)?(?:开头|开始|开场|结尾|结束|收尾)`, readEdge],
  [
    `(?:在|(?<!倒数))(?:开头|结尾|末尾|(?:第一|最后一)(?:句话?|个词|行))处?(?:必须|要|应该?|请|${NOT})?(?:是|为|写上?|加上|用|说)[:：]? ?${QUOTES}$`,
    readEdge,
  ],
  [
    '[以用](?:一个)?(?:问句|问题|提问|问号|反问句?)(?:作为|来)?(?:结尾|结束|收尾)',
    (_match, _clause, banned) => [{ kind: 'edge', at: 'end', phrases: ['?', '？'], banned }],
  ],
  [
    `(?<label>(?:禁用|违禁|禁止使用的|必[须需](?:包含|出现|使用)的|必备)${WORD}|(?:${NOT}${OMIT}|${NOT}?${USE}|避免|避开|禁用)(?:以下|下列|这些|这几个|如下)?${WORD}|(?:以下|下列|这些)${WORD}都?(?:必须|${NOT})都?(?:出现|使用|包含))[:：] ?(?<list>${ITEM}(?: ?[、，,/和]? ?${QUOTE}| ?[、，,/] ?${ITEM}){0,40})$`,
    readWordList,
  ],
  [
    `^${QUOTES}(?:这[两三几]?[个些]|一|等)?${WORD}?(?:都|均|一律)?(?:(?<banned>${NOT})|必须|一定要)都?(?:出现|使用|提到|用)$`,
    readVerdict,
  ],
  [`(?:每次|一次|每轮)?(?:只|最多|至多)?提?问 ?${AMOUNT}个问题`, readQuestions],
  [
    `(?:${USE})?(?:${WORD})? ?${QUOTES}(?:一词|这个词)? ?(?:必须|要|应)?(?:出现|使用)?${AMOUNT}次${QUALIFIER}`,
    readPhrases,
  ],
  [
    `(?:${USE}|${NOT}${OMIT}|避免|禁用)(?:以下|下列)?(?:${WORD})?[:：]? ?${QUOTES}(?:等|这些|这?(?:${NUMBER}|几)?个|${NUMBER}(?=字)|这类|之类的|一)?(?:${WORD}|字)?`,
    readPhrases,
  ],
  [
    `(?<counted>字符|字|词|句子?|段落?|行)数(?:量|要求)?(?:必须|应该?|要|需)?[:：]? ?(?:控制|保持)?[在为]? ?${AMOUNT}个?(?:字符|[字词句段行])?${QUALIFIER}`,
    readCount,
  ],
  [`${AMOUNT}(?:[个条处张] ?)?(?<unit>${UNITS.pattern})(?:之间)?${QUALIFIER}`, readCount],
  [`(?:分|列出?)${AMOUNT}[点条]${QUALIFIER}(?=列|说明|回答|$)`, readListed],
  [`(?<unit>${UNITS.pattern})(?:的?数量)?(?:控制在|为)? ?${AMOUNT}[个条处次]?${QUALIFIER}$`, readCount],
  [
    `(?:${NOT}(?:在.{1,12}?[中里])?${USE}?|(?<!${NOT})(?:省略|去掉|去除)|禁用|(?<=^|^优先|[里中])用[^，]{1,6}代替)(?:任何|所有)?的? ?(?<list>.{1,60})$`,
    readBans,
  ],
  [
    `(?:[以用按]|使用|采用|按照|格式[为是:：]|必须[是为]|(?:${ANSWER}|整理|转换|格式化)[为成]?) ?(?:一个)?(?:严格|合法|有效|标准|纯)?的? ?${FORMAT} ?的?(?:格式|形式|对象|数组)?(?:来|进行)?(?:${ANSWER}|$)`,
    readFormat,
  ],
  [`(?:使用|[用以]|只[说讲])${LANGUAGE}(?:来|进行|[与和跟](?:用户|我))?(?:${ANSWER}|沟通|[讲说]$|$)`, readLanguage],
  [
    `(?<=${NOT}(?:使用|用|以))${LANGUAGE}[以之]外的(?:任何|其他)*语言`,
    (match) => [{ kind: 'language', language: LANGUAGES.find(match.groups!.language!)! }],
  ],
  [
    `(?<=${NOT}(?:输出|返回|包含|添加)除?) ?${FORMAT} ?[以之]外的(?:任何|其他)*(?:内容|文字|文本)`,
    (match) => [formatOf(match.groups!)],
  ],
  [`(?:翻译[成为]|语言(?:必须|要|应该?)?(?:[为是用:：]|使用) ?)${LANGUAGE}$`, readLanguage],
  [
    '(?:全部|全|只|一律)(?:使用|用)?(?:英文)?(?<size>[大小])写(?:字母)?',
    unlessNegated(({ size }) => ({ kind: 'case', case: size === '大' ? 'upper' : 'lower' })),
  ],
  [`(?:使用|[用以])项目符号(?:列表)?的?(?:形式|格式)?(?:${ANSWER}|$)`, unlessNegated(() => count('bullets', SOME))],
  [`(?:使用|[用以])(?:markdown ?)?表格的?(?:形式|格式)?(?:${ANSWER}|$)`, unlessNegated(() => count('tables', SOME))],
];

const KEY = r`(?:${QUOTE}|[a-z_]\w*)`;
const KEY_LIST = r`${KEY}(?: ?[、,和与及] ?${KEY}){0,40}`;
const KEYS = new RegExp(
  r`(?:包含|包括|含有|带有?)(?:字段[:：]? ?(?<after>${KEY_LIST})| ?(?<before>${KEY_LIST}) ?这?(?:${NUMBER}个)?(?:字段|键))$`,
  'di',
);

/** 包含 id 和 name 两个字段, said of a JSON response: each key stands in it, in its quotation marks. */
export function keysIn(clause: Passage): Match[] {
  const match = KEYS.exec(clause.text);
  const list = match && (groupOf(clause, match, 'after') ?? groupOf(clause, match, 'before'));
  if (!match || !list || NEGATED.test(clause.text) || /可/.test(clause.text)) return [];
  const keys = isMasked(list.text) ? quotationsIn(list) : list.raw.split(/ ?[、,和与及] ?/);
  return keys.map((key) => ({ ...rangeOf(match), requirement: phrase(`"${key}"`, SOME) }));
}

let patterns: RegExp[] | undefined;

/** The requirements in a clause. Of two patterns that match the same words, the earlier wins. */
export function matchesIn(clause: Passage, forbidden: boolean): Match[] {
  patterns ??= READERS.map(([source]) => new RegExp(source, 'dgi'));
  const matches: Match[] = [];
  patterns.forEach((pattern, index) => {
    for (const match of allIn(clause.text, pattern)) {
      const range = rangeOf(match);
      if (matches.some(({ from, to }) => from < range.to && range.from < to)) continue;
      const negated = forbidden || NEGATED.test(clause.text.slice(0, range.from));
      for (const requirement of READERS[index]![1](match, clause, negated)) matches.push({ requirement, ...range });
    }
  });
  return matches.sort((a, b) => a.from - b.from);
}
