import type { Bounds, Format, Requirement } from '../../../../schemas/check.js';
import { allIn, groupOf, quotationsIn, rangeOf } from '../../../constraints/checks/passages.js';
import { QUOTE } from '../../../document/mask.js';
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
  atMost: `(?:${NOT}|不)(?:超过|多于|超出|大于|长于)|至多|最多|上限为?|限制?[在为]?`,
  atLeast: `(?:${NOT}|不)(?:少于|低于|小于|短于)|至少|最少|起码`,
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

const AMOUNT = r`(?:(?<before>${BEFORE.pattern})(?:${USE}|${ANSWER}|为|是|要|达到|保留|分为?)? ?)?(?<![第每这那哪上下前后某同\d.]|[前后第] )(?:(?<low>${NUMBER}) ?(?:[-–—~～到至]) ?)?(?<number>${NUMBER}) ?`;
const QUALIFIER = `(?<after>${AFTER.pattern})?`;
const QUOTES = `(?<quoted>${QUOTE}(?:(?:[、，,/]|或者?|和|及|与)? ?${QUOTE}){0,40})`;
const NEGATED = new RegExp(NOT);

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
  if (number === '一' && !relation && !(of === 'sentences' && /[用以]$|^$/.test(text.slice(0, match.index)))) return [];
  // A 要点 is a list item only where it is listed.
  if (unit === '要点' && !/[列条]/.test(text)) return [];
  const approximate = relation === 'about' || (!relation && isTarget(of, bounds.max!));
  return [{ kind: 'count', of, ...bounds, ...(approximate && { approximate }) }];
};

const phrasesOf = (match: RegExpExecArray, clause: Passage): string[] =>
  quotationsIn(groupOf(clause, match, 'quoted')!);

const readPhrases: Read = (match, clause, negated) => {
  const phrases = phrasesOf(match, clause);
  const bounds = match.groups!.number ? boundsIn(match, negated) : negated ? NONE : SOME;
  // 使用“您”称呼用户 chooses a wording, without asking that it occur.
  const qualifiesANoun = clause.text.length - rangeOf(match).to > 2 && !negated;
  if (!bounds || qualifiesANoun || (bounds === SOME && /^(?:使用|采用|用|说|写|输出)/.test(match[0]))) return [];
  if (bounds === SOME && match[0].includes('或')) return [{ kind: 'choice', phrases }];
  return phrases.map((text) => phrase(text, { min: bounds.min, max: bounds.max }));
};

const readEdge: Read = (match, clause, banned) => [
  { kind: 'edge', at: /开[头始场]/.test(match[0]) ? 'start' : 'end', phrases: phrasesOf(match, clause), banned },
];

const readBans: Read = (match) => {
  const bans = match.groups!.list!.split(/ ?(?:[、/]|或者?|和|以?及|与) ?/).map((name): Requirement | null => {
    if (/^markdown ?(?:格式|语法|标记)?$/i.test(name)) return { kind: 'format', format: 'plain-text' };
    const unit = name === '标题' ? 'headings' : UNITS.find(name.replace(/^markdown ?(?!标题)|(?:格式|形式)$/gi, ''));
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

const readFormat = unlessNegated(({ format }) => ({
  kind: 'format',
  format: format === '纯文本' ? 'plain-text' : (format!.toLowerCase() as Format),
}));
const readLanguage = unlessNegated(({ language }) => ({ kind: 'language', language: LANGUAGES.find(language!)! }));

const FORMAT = '(?<format>json|yaml|xml|html|csv|markdown|纯文本)';
const LANGUAGE = `(?<language>${LANGUAGES.pattern})`;
const WORD = '(?:关键[词字]|词语|词汇|短语|字样|字眼|单词|词)';

const READERS: [source: string, read: Read][] = [
  ['只使?用文字、数字和标点', unlessNegated(() => count('emoji', NONE))],
  [`[以用](?:${WORD})? ?${QUOTES} ?(?:作为|来|为)?(?:开头|开始|开场|结尾|结束|收尾)`, readEdge],
  [`(?:开头|结尾)(?:必须|要)?(?:是|为)[:：]? ?${QUOTES}`, readEdge],
  [
    `(?:${USE})?(?:${WORD})? ?${QUOTES}(?:一词|这个词)? ?(?:必须|要|应)?(?:出现|使用)?${AMOUNT}次${QUALIFIER}`,
    readPhrases,
  ],
  [`${USE}(?:以下|下列)?(?:${WORD})?[:：]? ?${QUOTES}(?:等|这些|这个|这类|之类的|一)?(?:${WORD})?`, readPhrases],
  [
    `(?<counted>字符|字|词|句子?|段落?|行)数(?:量|要求)?(?:必须|应该?|要|需)?[:：]? ?(?:控制|保持)?[在为]? ?${AMOUNT}个?(?:字符|[字词句段行])?${QUALIFIER}`,
    readCount,
  ],
  [`${AMOUNT}(?:[个条处张] ?)?(?<unit>${UNITS.pattern})(?:之间)?${QUALIFIER}`, readCount],
  [`(?<unit>${UNITS.pattern})(?:的?数量)?(?:控制在|为)? ?${AMOUNT}[个条处次]?${QUALIFIER}$`, readCount],
  [
    `(?:${NOT}(?:在.{1,12}?[中里])?${USE}?|省略|去掉|去除|^用[^，]{1,6}代替)(?:任何|所有)?的? ?(?<list>.{1,60})$`,
    readBans,
  ],
  [
    `(?:[以用按]|使用|采用|按照|格式[为:：]|${ANSWER}为?)(?:严格|合法|有效|标准)?的? ?${FORMAT} ?的?(?:格式|形式|对象|数组)?(?:来|进行)?(?:${ANSWER}|$)`,
    readFormat,
  ],
  [`(?:使用|[用以])${LANGUAGE}(?:来|进行)?(?:${ANSWER}|$)`, readLanguage],
  [`(?:翻译[成为]|语言[为:：] ?)${LANGUAGE}$`, readLanguage],
  [
    '(?:全部|全|只|一律)(?:使用|用)?(?:英文)?(?<size>[大小])写(?:字母)?',
    unlessNegated(({ size }) => ({ kind: 'case', case: size === '大' ? 'upper' : 'lower' })),
  ],
  [`(?:使用|[用以])(?:markdown ?)?表格的?(?:形式|格式)?(?:${ANSWER}|$)`, unlessNegated(() => count('tables', SOME))],
];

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
      for (const requirement of READERS[index]![1](match, clause, negated)) matches.push({ ...range, requirement });
    }
  });
  return matches.sort((a, b) => a.from - b.from);
}
