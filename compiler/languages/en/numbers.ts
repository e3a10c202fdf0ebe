// The one reader of English numbers. Patterns are regex sources in lower case, with no capturing groups.
import type { NumberWord } from '../../rewrite/self-check/types.js';

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
export const SCALES = new Map(Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }));
const VALUES = new Map([
  ...SMALL.map((word, value) => [word, value] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ...Object.entries({ once: 1, single: 1, twice: 2, thrice: 3 }),
]);
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');

const [ones, tens, scales] = [SMALL.slice(1, 10), TENS, [...SCALES.keys()]].map((words) => words.join('|'));
const BELOW_HUNDRED = `(?:(?:${tens})(?:[- ](?:${ones})\\b)?|${SMALL.toReversed().join('|')})`;
const SCALE = `(?:${scales})`;

/** One word of a cardinal, for a pattern that needs to know only that a number stands there. */
export const CARDINAL_WORD = `(?:${tens}|${SMALL.slice(1).toReversed().join('|')}|${scales})`;
/** In "between one hundred and two hundred", the "and" joins two numbers. */
const ANOTHER = `(?<=hundred) and ${BELOW_HUNDRED} hundred|(?<=thousand) and ${BELOW_HUNDRED} thousand`;
const SCALED = `[- ]${SCALE}\\b(?:(?!${ANOTHER})(?: and)? ${BELOW_HUNDRED}\\b)?`;
/** "Twenty-five", "a dozen", "two hundred and fifty". */
export const CARDINAL = `(?:(?:half a|a half)[- ]dozen|(?:${BELOW_HUNDRED}|a)(?:${SCALED}){1,5}|${BELOW_HUNDRED})`;
/** A whole number in digits or words, "twice" and "a single" among them. */
export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,7}|${CARDINAL}|(?:a )?single|once|twice|thrice)`;
export const ORDINAL = String.raw`(?:${ORDINALS.join('|')}|\d{1,4}-?(?:st|nd|rd|th))`;

const belowHundred = `(${SMALL.slice(1).join('|')}|(${tens}) [${ones}])`;
/** The cardinals from one up, in the catalog's pattern language. */
export const CATALOG_NUMERAL = `${belowHundred}|(a|${belowHundred}) (${scales}) [(${ones}) hundred] [[and] ${belowHundred} [thousand]]|half a dozen`;

/** The value of what `NUMBER` or `ORDINAL` matched. */
export function valueOf(number: string): number {
  if (/^\d/.test(number)) return parseInt(number.replaceAll(',', ''));
  const words = number.toLowerCase().split(/[- ]/);
  let total = 0;
  let group = 0;
  for (const word of words) {
    const scale = SCALES.get(word);
    group = scale ? (group || 1) * scale : group + (VALUES.get(word) ?? ORDINALS.indexOf(word) + 1);
    if (scale && scale >= 1000) [total, group] = [total + group, 0];
  }
  return (total + group) / (words.includes('half') ? 2 : 1);
}

const IN_WORDS = new RegExp(`\\b(?:${CARDINAL}|single|once|twice|thrice)\\b`, 'g');
const WEAK = new Set(['one', 'once', 'single']);
/** After one of the weak words, these show it to be a count: "one sentence", "one idea per slide", "once per reply". */
const COUNTED =
  /^(?:[- ](?:[a-z]+ )?(?:sentence|line|paragraph|word|question|example|item|file|page|commit|message|call|retry|minute|hour)\b|(?: [a-z]+){0,3} (?:per|at a time|each|for each|for every)\b)/;

/** The numbers that a text in lower case spells out. */
export function* numberWords(text: string): Iterable<NumberWord> {
  // Most directives hold none, and the pattern is slow to compile.
  if (!text.match(/[a-z]+/g)?.some((word) => VALUES.has(word) || SCALES.has(word))) return;
  for (const { 0: phrase, index } of text.matchAll(IN_WORDS)) {
    const to = index + phrase.length;
    const weak =
      WEAK.has(phrase) &&
      !(phrase === 'once' && /^(?:[.,;]|$)/.test(text.charAt(to))) &&
      !COUNTED.test(text.slice(to, to + 40));
    yield { from: index, to, value: valueOf(phrase), weak };
  }
}
