import type { Bounds } from '../../../../schemas/check.js';
import { allIn, rangeOf } from '../../../constraints/checks/passages.js';
import { boundsOf, lexicon, type Relation } from '../../../constraints/checks/requirements.js';
import type { Range } from '../../../offsets.js';
import { NUMBER as ANY_NUMBER, valueOf } from '../numbers.js';

const r = String.raw;

const NUMBER = r`${ANY_NUMBER}(?![a-z\d%]|[.,]\d)`;

type Qualifier = Relation | 'about' | 'only';

const BEFORE = lexicon<Qualifier>({
  atLeast: r`at (?:the very )?least|(?:no|not|nothing) (?:fewer|less|shorter) than|nothing (?:under|below)|(?:never|not) stop (?:before|short of)|(?:a )?min(?:imum|\.)?(?: length)?(?: of|:)?|>=|≥`,
  atMost: r`at (?:the )?most|(?:no|not|nothing) (?:more|longer|greater) than|nothing (?:over|above|beyond)|up to|within|(?:never|not) top|stop after|(?:a )?(?:max(?:imum|\.)?|limit|cap)(?: length)?(?: of|:)?|<=|≤`,
  moreThan:
    '(?:more|longer|greater) than|over|above|beyond|past|upwards of|(?:exceed|surpass)(?:s|es|ing)?|in excess of|>',
  lessThan: '(?:fewer|less|shorter) than|under|below|short of|<',
  exactly: 'exactly|precisely|a total of',
  about: 'about|around|approximately|approx\\.?|roughly|nearly|close to|~',
  only: 'only|just',
});

const AFTER = lexicon<Qualifier>({
  atLeast: r`\+|or (?:more|longer|above|over|greater)|at least|(?:is (?:the|your) |at (?:a )?)?minimum|min|and up|(?:and )?no (?:fewer|less)`,
  atMost: r`or (?:fewer|less|shorter|under|below)|at (?:the )?most|(?:at )?(?:a )?max(?:imum)?|tops|limit|cap|is (?:the|your|my)(?: \w+)? (?:limit|max(?:imum)?|ceiling|cap)|(?:and )?no (?:more|longer)(?!,? (?:and )?no )`,
  exactly: 'exactly|no more,? (?:and )?no (?:less|fewer)',
  about: 'or so',
});

// An amount is read in steps around its number. As one pattern, it takes V8 longer to compile than Node takes to start.
const NUMBERS = new RegExp(r`(?<![\w.$/#]|\d,|[a-z]-)${NUMBER}`, 'gi');
const QUALIFIER_BEFORE = new RegExp(r`(?<![a-z])(${BEFORE.pattern}) ?$`, 'i');
const QUALIFIER_AFTER = new RegExp(r`^(?: long| in length| mark)?,? ?(${AFTER.pattern})(?![a-z])`, 'i');
const RANGE_JOINT = /^(?: ?[-–—~] ?| to | or )$/i;
const BETWEEN = /\bbetween $/i;
/** In "200 words, at least 3 of them in bold", the qualifier belongs to the next number. */
const NEXT_NUMBER = new RegExp(r`^ (?:of |than )?${NUMBER}`, 'i');
/** "Under the 40-word mark". */
const A_MARK = /^[- ]\w+ (?:mark|limit|cap)\b/i;
const REACH = 40;

/** "At least 3", "20 to 25", "400 or more", and where it stands. */
export interface Amount extends Range {
  /** The lower end of a range. */
  low: number | null;
  value: number;
  qualifier: Qualifier | null;
}

/** The amount taken on to `index`, past its noun, and over a qualifier there, as in "200 words or less". */
export function extend(amount: Amount, text: string, index: number): Amount {
  const after = QUALIFIER_AFTER.exec(text.slice(index, index + REACH));
  const to = index + (after?.[0].length ?? 0);
  if (!after || NEXT_NUMBER.test(text.slice(to, to + REACH))) return { ...amount, to: index };
  return { ...amount, to, qualifier: AFTER.find(after[1]!)! };
}

export function amountsIn(text: string): Amount[] {
  const amounts: Amount[] = [];
  for (const match of allIn(text, NUMBERS)) {
    const { from, to } = rangeOf(match);
    const value = valueOf(match[0]);
    const last = amounts.at(-1);
    const joint = last ? text.slice(last.to, from) : '';
    const between = last && joint === ' and ' && BETWEEN.test(text.slice(Math.max(0, last.from - REACH), last.from));
    if (last && (between || RANGE_JOINT.test(joint))) {
      const start = between ? last.from - 'between '.length : last.from;
      amounts[amounts.length - 1] = extend({ ...last, from: start, low: last.value, value }, text, to);
      continue;
    }
    const start = from - (text.endsWith(' the ', from) && A_MARK.test(text.slice(to, to + REACH)) ? 'the '.length : 0);
    const before = QUALIFIER_BEFORE.exec(text.slice(Math.max(0, start - REACH), start));
    const qualifier = before ? BEFORE.find(before[1]!)! : null;
    amounts.push(extend({ from: start - (before?.[0].length ?? 0), to, low: null, value, qualifier }, text, to));
  }
  return amounts;
}

/** The amount with its "times", if it is a frequency such as "3 times or more" or "twice". */
export function asFrequency(amount: Amount, text: string): Amount | null {
  const times = /^ times?\b/i.exec(text.slice(amount.to, amount.to + REACH));
  if (times) return extend(amount, text, amount.to + times[0].length);
  return /\b(?:once|twice|thrice)\b/i.test(text.slice(amount.from, amount.to)) ? amount : null;
}

/** Under a negation, "more than 5" is "at most 5". Null if the amount sets no bounds. */
export function boundsOfAmount({ low, value, qualifier }: Amount, negated: boolean): Bounds | null {
  if (low !== null) {
    if (low > value) return null;
    if (negated) return qualifier === 'moreThan' ? { min: null, max: value } : null;
    if (qualifier === 'atLeast' || qualifier === 'moreThan') return { min: low, max: null };
    return { min: qualifier === 'atMost' || qualifier === 'lessThan' ? null : low, max: value };
  }
  if (value === 0 && qualifier !== 'moreThan') return { min: null, max: 0 };
  const relation = qualifier === null || qualifier === 'about' || qualifier === 'only' ? 'exactly' : qualifier;
  // "Without commas and in at most 50 words": only a plain comparison is what a negation turns round.
  const turns = negated && relation !== 'atLeast' && relation !== 'atMost' && qualifier !== 'exactly';
  return boundsOf(relation, value, turns);
}
