// The one reader of Chinese numbers. Patterns are regex sources for simplified text, with no capturing groups.
import type { NumberWord } from '../../rewrite/self-check/types.js';

const DIGITS = new Map([...'零一二三四五六七八九'].map((digit, value) => [digit, value])).set('两', 2).set('〇', 0);
export const SCALES = new Map(Object.entries({ 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8 }));

/** The characters that numbers are written with, for a character class. */
export const NUMERALS = [...DIGITS.keys(), ...SCALES.keys()].join('');
/** A whole number in digits or characters. 千万 is "by all means", and 两三 is "two or three". */
export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,7}|(?<![${NUMERALS}])(?!千万|万一|[一两二三四五六七八]{2})[${NUMERALS}]{1,9})`;
/** The same in the catalog's pattern language. */
export const CATALOG_NUMERAL = `(${[...NUMERALS].join('|')})${` [${[...NUMERALS].join('|')}]`.repeat(6)}`;

/** A numeral is a count only before one of these: 三句 is, and 十分, 统一 and 一律 are not. */
const MEASURES =
  `个|条|句|段|行|字|词|次|遍|种|类|项|点|步|层|级|页|张|篇|章|节|份|位|名|人|轮|组|列|处|道|题|首|款|例|倍|元(?!表达式|运算|组|方程)|块|岁|天|日|周|
  年|月|秒|分钟|小时|帧|拍|米|成(?![不功为员本])|折|件|封|则|版|套|家|本|幅|场|以内|以上|以下|[到至或~-][一二两三四五六七八九十]`.replace(
    /\s/g,
    '',
  );
const NUMERAL = `[${NUMERALS}]{1,12}`;
const IN_WORDS = new RegExp(
  `(?<=百分之|取前|列出前)${NUMERAL}|(?<![第统唯同逐单任这那每上下某几数\\d])(?!百分之|千万|[两三四五六七八]{2})(?<![两三四五六七])${NUMERAL}(?= ?(?:${MEASURES}))`,
  'g',
);
/** After 一 these are as often an article or a softener (一点) as a count. */
const WEAK_MEASURES = new Set('个种位名份点类项人天步篇套家场些');
/** Parts of a reply, which make a count of it all the same. */
const COUNTED = /^个(?:问题|例子|示例|比喻|标题|选项|文件|代码块)/;

/** The value of what `NUMBER` matched. */
export function valueOf(numeral: string): number {
  if (/^\d/.test(numeral)) return Number(numeral.replaceAll(',', ''));
  let [total, group, digit, lastScale] = [0, 0, 0, 1];
  for (const character of numeral) {
    const scale = SCALES.get(character);
    if (!scale) digit = digit * 10 + DIGITS.get(character)!;
    else if (scale >= 1e4) [total, group, digit] = [total + (group + digit || 1) * scale, 0, 0];
    else [group, digit] = [group + (digit || 1) * scale, 0];
    lastScale = scale ?? (character === '零' ? 1 : lastScale);
  }
  // A last digit takes the next scale down: 两百五 is 250.
  return total + group + digit * Math.max(1, lastScale / 10);
}

/** The counts that a text spells out. */
export function* numberWords(text: string): Iterable<NumberWord> {
  for (const { 0: numeral, index } of text.matchAll(IN_WORDS)) {
    const to = index + numeral.length;
    const weak = numeral === '一' && WEAK_MEASURES.has(text.charAt(to)) && !COUNTED.test(text.slice(to, to + 5));
    yield { from: index, to, value: valueOf(numeral), weak };
  }
}
