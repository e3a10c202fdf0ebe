import type { Bounds, Requirement, Unit } from '../../../../schemas/check.js';
import { count, isTarget } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import { anyOf } from '../../../patterns.js';
import { type Amount, amountsIn, asFrequency, boundsOfAmount, extend } from './amounts.js';
import { type Clause, isNegated } from './clauses.js';
import { UNITS } from './words.js';

const r = String.raw;

/** Adjectives that leave what is counted unchanged: 3 short paragraphs are 3 paragraphs, but 3 French words aren't 3 words. */
const NEUTRAL = anyOf(`
  very short brief concise long full complete separate different distinct main key markdown total simple clear
  detailed relevant plain text well-\\w+ top-level single-line one-line one-sentence
`);
const ADJECTIVES = new RegExp(r`^[- ](?:${NEUTRAL},? )*`, 'i');
const UNIT = new RegExp(r`^${UNITS.pattern}(?![\w-]| (?:breaks?|numbers?|of code|count|called|named|titled))`, 'i');
/** What can be highlighted or put in capitals. */
const MARKABLE = new RegExp(
  r`^(?:\w+ )?${anyOf('sections? parts? phrases? words? keywords texts? terms? points? names? ideas? things')}\b(?! called| named| titled)`,
  'i',
);
const ENTRIES = /^ (?:(?:steps?|items?|points?|entries)|(?:clarifying |follow-up )?(?<questions>questions?))\b/i;
const MEASURE =
  /\b(?:(?:number|count|amount) of |(?=(?:word|character|sentence|line) (?:count|limit)\b))(?=[^.;\d]{4,90}$)/i;

/** The number picks out pieces of some text, rather than limiting the response. */
const POINTS_AT = new RegExp(
  r`\b${anyOf('the these those this first last next following top every my given above by than from after before any which per')} $`,
  'i',
);
/** "A file in which at least 1 line changes". */
const DESCRIBES = /\b(?:in which|where|whose) $/i;
const FLOOR = /\b(?:min(?:imum)?|floor)(?: \w+){0,4}(?: is|:| of) $/i;
const HIGHLIGHTS = /\b(?:highlight|italici[sz]e|emphasi[sz]e|bold)(?:ed|d)?\b|\bin (?:italics?|bold)\b/i;
const IN_CAPITALS = /^ .*\b(?:be|are) .*\b(?:caps|capital)/i;
const CAPS_IT =
  /\b(?:limit|restrict|cap|confine|keep|hold|stop|max out|top out)(?:ed|ped)?\b.*\b(?:to|at) $|\b(?:limit|budget|ceiling|allowance|max(?:imum)?(?: \w+){0,4})(?: is|:| of)? $|\bfits?(?: \w+){0,2} (?:in|into|inside) $|^you (?:have|get) $/i;
/** "A story with 3 characters" has people in it. */
const FEWEST_CHARACTERS = 10;
/** Asked for with a bare number, more of these do no harm. */
const FLOORED: Unit[] = ['highlights', 'placeholders', 'capital-words'];
/** These are what a text is made of, so "words … 3 times" is about certain ones. */
const NEVER_FREQUENT: Unit[] = ['words', 'characters', 'sentences', 'paragraphs', 'lines', 'sections'];

interface Counted {
  of: Unit;
  amount: Amount;
  /** Where the first of the unit and the amount starts. */
  from: number;
}

/** "At most 100 words", "highlight 3 key phrases". */
function unitAfter(text: string, amount: Amount): Counted | null {
  const adjectives = ADJECTIVES.exec(text.slice(amount.to));
  if (!adjectives) return null;
  const start = amount.to + adjectives[0].length;
  const noun = (UNIT.exec(text.slice(start)) ?? MARKABLE.exec(text.slice(start)))?.[0];
  if (noun === undefined) return null;
  // 5 different words are not 5 words.
  if (/different|distinct/i.test(adjectives[0]) && /^(?:word|char)/i.test(noun)) return null;
  const end = start + noun.length;
  let of = UNITS.find(noun);
  if (of === undefined || of === 'sections' || of === 'words') {
    const before = text.slice(Math.max(0, amount.from - 25), amount.from);
    const after = /^(?: [a-z]+){0,6}/i.exec(text.slice(end))![0].split(/ (?:and|but) /)[0]!;
    if (/\bcapitali[sz]e $/i.test(before) || IN_CAPITALS.test(after)) of = 'capital-words';
    else if (HIGHLIGHTS.test(before) || (of !== 'words' && HIGHLIGHTS.test(after))) of = 'highlights';
  }
  return of ? { of, amount: extend(amount, text, end), from: amount.from } : null;
}

/** "A numbered list of 6 steps", "ask at most 2 questions": the rest of the clause tells what the noun counts. */
function unitByContext(text: string, amount: Amount): Counted | null {
  const noun = ENTRIES.exec(text.slice(amount.to));
  if (!noun) return null;
  const counted = { amount: extend(amount, text, amount.to + noun[0].length), from: amount.from };
  if (noun.groups!.questions) {
    const { qualifier } = counted.amount;
    // A ceiling on a conversation holds for each of its replies, and a floor doesn't.
    const isCeiling =
      /^(?:atMost|lessThan|only)$/.test(qualifier ?? '') || /^ at a time/i.test(text.slice(counted.amount.to));
    const isAsked = /\bask(?: me| the \w+)? $/i.test(text.slice(0, amount.from));
    const isBanned = qualifier === 'moreThan' && /(?:not|never|n['’]t) ask/i.test(text);
    return isAsked && (isCeiling || isBanned) ? { ...counted, of: 'questions' } : null;
  }
  const list = /\b(?:(numbered)|bullet(?:ed)?(?:[- ]point)?) list\b/i.exec(text);
  return list && { ...counted, of: list[1] ? 'numbered-items' : 'bullets' };
}

/** "The number of sentences should be under 5", "word limit: 300". */
function measureBefore(text: string, amount: Amount): Counted | null {
  // The amount has taken "limit" as its qualifier.
  const measure = MEASURE.exec(text.slice(0, amount.from) + (/^limit/i.test(text.slice(amount.from)) ? 'limit' : ''));
  if (!measure) return null;
  const rest = text.slice(measure.index + measure[0].length);
  const of = UNITS.find(measure[0] === '' ? rest.split(' ', 1)[0]! : (UNIT.exec(rest)?.[0] ?? ''));
  return of ? { of, amount, from: measure.index } : null;
}

/** "Use exclamation marks at least 3 times". */
function unitBefore(text: string, stated: Amount): Counted | null {
  const amount = asFrequency(stated, text);
  if (!amount) return null;
  const start = Math.max(0, amount.from - 100);
  for (const word of text.slice(start, amount.from).matchAll(/(?<!\bthe (?!words))\b[a-z]/gi)) {
    const of = UNITS.find(UNIT.exec(text.slice(start + word.index))?.[0] ?? '');
    if (of && !NEVER_FREQUENT.includes(of)) return { of, amount, from: start + word.index };
  }
  return null;
}

function requirementOf({ of, amount: { qualifier, low } }: Counted, { min, max }: Bounds, before: string): Requirement {
  const isBare = qualifier === null && low === null;
  const isLength = of === 'words' || of === 'characters';
  const isCeiling = qualifier === 'only' ? isLength || CAPS_IT.test(before) : isBare && CAPS_IT.test(before);
  if (isCeiling || of === 'questions') return count(of, { min: null, max });
  if (isBare && FLOOR.test(before)) return count(of, { min, max: null });
  if (qualifier === 'about' || (isBare && isTarget(of, max!)))
    return { kind: 'count', of, min, max, approximate: true };
  return count(of, { min, max: isBare && max !== 0 && FLOORED.includes(of) ? null : max });
}

export function readCounts(clause: Clause): Match[] {
  const { text } = clause;
  const matches = amountsIn(text).flatMap((stated): Match[] => {
    const counted =
      unitAfter(text, stated) ?? measureBefore(text, stated) ?? unitBefore(text, stated) ?? unitByContext(text, stated);
    const bounds = counted && boundsOfAmount(counted.amount, isNegated(clause, stated.from));
    if (!counted || !bounds) return [];
    const before = text.slice(0, stated.from);
    if (DESCRIBES.test(before) || (counted.amount.qualifier === null && POINTS_AT.test(before))) return [];
    // "Three asterisks" spells a divider.
    if (/^(?:asterisks|backticks)$/.test(counted.of) && bounds.min !== null) return [];
    if (counted.of === 'characters' && stated.value < FEWEST_CHARACTERS) return [];
    return [{ from: counted.from, to: counted.amount.to, requirement: requirementOf(counted, bounds, before) }];
  });
  // "In 5 words, 10 words and 20 words" sizes three things, and not one response.
  const exact = matches.flatMap(({ requirement }) =>
    requirement.kind === 'count' && requirement.min === requirement.max ? [requirement.of] : [],
  );
  return new Set(exact).size < exact.length ? [] : matches;
}
