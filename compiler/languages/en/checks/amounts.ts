import type { Bounds } from '../../../../schemas/check.js';
import { boundsOf, lexicon, type Relation } from '../../../checks/requirements.js';

const r = String.raw;

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const DIGIT = SMALL.slice(1, 10).join('|');
const VALUES = new Map<string, number>([
  ...SMALL.map((word, index) => [word, index] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ['once', 1],
  ['single', 1],
  ['twice', 2],
  ['thrice', 3],
]);

const NUMBER = r`(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,7}|(?:a|${DIGIT}) (?:hundred|thousand)|(?:${TENS.join('|')})(?:[- ](?:${DIGIT}))?|${SMALL.join('|')}|(?:a )?single|once|twice|thrice)(?![a-z\d%]|[.,]\d)`;

function valueOf(number: string): number {
  if (/^\d/.test(number)) return Number(number.replaceAll(',', ''));
  const words = number.toLowerCase().split(/[- ]/);
  const sum = words.reduce((total, word) => total + (VALUES.get(word) ?? 0), 0);
  const scale = words.includes('hundred') ? 100 : words.includes('thousand') ? 1000 : 0;
  return scale ? (sum || 1) * scale : sum;
}

type Qualifier = Relation | 'about' | 'only';

const BEFORE = lexicon<Qualifier>({
  atLeast: r`at (?:the very )?least|(?:no|not) (?:fewer|less|shorter) than|(?:a )?min(?:imum|\.)?(?: length)?(?: of|:)?|>=|≥`,
  atMost: r`at (?:the )?most|(?:no|not) (?:more|longer|greater) than|up to|within|(?:a )?(?:max(?:imum|\.)?|limit|cap)(?: length)?(?: of|:)?|<=|≤`,
  moreThan: '(?:more|longer|greater) than|over|above|beyond|exceed(?:s|ing)?|in excess of|>',
  lessThan: '(?:fewer|less|shorter) than|under|below|<',
  exactly: 'exactly|precisely|a total of',
  about: 'about|around|approximately|approx\\.?|roughly|nearly|close to|~',
  only: 'only|just',
});

const AFTER = lexicon<Qualifier>({
  atLeast: r`\+|or (?:more|longer|above|over|greater)|at least|(?:at (?:a )?)?minimum|min`,
  atMost: r`or (?:fewer|less|shorter|under|below)|at (?:the )?most|(?:at )?(?:a )?max(?:imum)?|tops|limit`,
  exactly: 'exactly',
  about: 'or so',
});

/** "At least 3", "20 to 25", "400 or more". Its groups are what `amountOf` reads. */
export const AMOUNT = r`(?<![\w.,$/#-])(?:(?<before>${BEFORE.pattern}) ?)?(?:(?:between (?<low>${NUMBER}) and|(?<least>${NUMBER})(?:(?<!ty) ?[-–—~] ?| to| or)) ?)?(?<number>${NUMBER})(?: ?(?<after>${AFTER.pattern})(?![a-z]))?`;

/** A qualifier after the noun, as in "200 words or less". One with a number of its own belongs to that number. */
export const TRAILING = r`(?:(?: long| in length)?,? (?<trailing>${AFTER.pattern})(?![a-z]| (?:of |than )?${NUMBER}))?`;

export interface Amount extends Bounds {
  /** How the number was qualified; null if it stood bare. */
  qualifier: Qualifier | 'range' | null;
}

/** Reads a match of `AMOUNT`. Under a negation, "more than 5" is "at most 5". */
export function amountOf({ groups = {} }: RegExpExecArray, negated: boolean): Amount | null {
  const { before, low, least, number, after, trailing } = groups;
  const value = valueOf(number!);
  const qualifier = AFTER.find(after ?? trailing ?? '') ?? BEFORE.find(before ?? '') ?? null;
  const first = low ?? least;
  if (first !== undefined) {
    const min = valueOf(first);
    if (min > value) return null;
    if (negated) return qualifier === 'moreThan' ? { min: null, max: value, qualifier: 'atMost' } : null;
    if (qualifier === 'atLeast' || qualifier === 'moreThan') return { min, max: null, qualifier };
    if (qualifier === 'atMost' || qualifier === 'lessThan') return { min: null, max: value, qualifier };
    return { min, max: value, qualifier: qualifier === 'about' ? qualifier : 'range' };
  }
  if (value === 0 && qualifier !== 'moreThan') return { min: null, max: 0, qualifier: 'atMost' };
  const relation = qualifier === null || qualifier === 'about' || qualifier === 'only' ? 'exactly' : qualifier;
  // "Without commas and in at most 50 words": only a plain comparison is what a negation turns round.
  const turns = negated && relation !== 'atLeast' && relation !== 'atMost' && qualifier !== 'exactly';
  const bounds = boundsOf(relation, value, turns);
  return bounds && { ...bounds, qualifier };
}
