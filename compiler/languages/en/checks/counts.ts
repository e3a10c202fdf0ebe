import type { Requirement, Unit } from '../../../../schemas/check.js';
import { allIn, rangeOf } from '../../../checks/passages.js';
import { count, isTarget } from '../../../checks/requirements.js';
import type { Match } from '../../../checks/types.js';
import { anyOf } from '../../../scan/patterns.js';
import { AMOUNT, type Amount, amountOf, TRAILING } from './amounts.js';
import { type Clause, isNegated } from './clauses.js';
import { UNITS } from './words.js';

const r = String.raw;

/** Adjectives that leave what is counted unchanged: 3 short paragraphs are 3 paragraphs, but 3 French words aren't 3 words. */
const NEUTRAL = anyOf(`
  very short brief concise long full complete separate different distinct main key markdown total simple clear
  detailed relevant plain text well-\\w+ top-level single-line one-line one-sentence
`);
const UNIT = r`(?<unit>${UNITS.pattern})(?![\w-]| (?:breaks?|numbers?|of code|count|called|named|titled))`;
const MARKED = r`(?<marked>(?:\w+ )?(?:sections?|parts?|phrases?|words?|keywords|texts?|terms?|points?|names?|ideas?|things))\b`;

const NUMBER_FIRST = new RegExp(r`${AMOUNT}[- ](?:${NEUTRAL},? ){0,3}(?:${UNIT}|${MARKED})${TRAILING}`, 'gi');
const UNIT_FIRST = new RegExp(
  r`\b(?:(?:number|count|amount) of (?<unit>${UNITS.pattern})\b[^.;\d]{0,60}?|(?<counted>word|character|sentence|line) (?:count|limit)\b[^.;\d]{0,30}?)${AMOUNT}`,
  'gi',
);
const SO_MANY_TIMES = new RegExp(
  r`(?<!\bthe )\b(?<unit>${UNITS.pattern})(?: [a-z ]{0,40}?)?(?: \([^()]{1,60}\))?,? ${AMOUNT}(?: times?\b|(?<=once|twice))${TRAILING}`,
  'gi',
);

/** The number picks out pieces of some text, rather than limiting the response. */
const POINTS_AT =
  /\b(?:the|these|those|this|first|last|next|following|top|every|my|given|above|by|than|from|after|before|of the|any|which)\s$/i;
const HIGHLIGHTS = /\b(?:highlight|italici[sz]e|emphasi[sz]e|bold)(?:ed|d)?\b|\bin (?:italics?|bold)\b/i;
const CAPS = /\b(?:limit|restrict|cap|confine|keep|hold)(?:ed|ped)?\b.*\b(?:to|at) $/i;
/** "A story with 3 characters" has people in it. */
const FEWEST_CHARACTERS = 10;

function requirementOf(of: Unit, { qualifier, min, max }: Amount, before: string): Requirement {
  const loose = qualifier === null || qualifier === 'only';
  const isLength = of === 'words' || of === 'characters';
  if ((loose && CAPS.test(before)) || (qualifier === 'only' && isLength)) return count(of, { min: null, max });
  if (qualifier === 'about' || (loose && isTarget(of, max!))) return { kind: 'count', of, min, max, approximate: true };
  const isFloor = qualifier === null && ['highlights', 'placeholders', 'capital-words'].includes(of);
  return count(of, { min, max: isFloor ? null : max });
}

function unitOf({ text }: Clause, match: RegExpExecArray): Unit | undefined {
  const { unit, marked, counted } = match.groups!;
  const named = UNITS.find(unit ?? counted ?? '');
  if (marked === undefined && named !== 'sections' && named !== 'words') return named;
  const { from, to } = rangeOf(match);
  const before = text.slice(Math.max(0, from - 25), from);
  const after = /^(?: [a-z]+){0,6}/i.exec(text.slice(to))![0].split(/ (?:and|but) /)[0]!;
  if (/\bcapitali[sz]e $/i.test(before) || /^ .*\b(?:be|are) .*\b(?:caps|capital)/i.test(after)) return 'capital-words';
  if (HIGHLIGHTS.test(before) || (named !== 'words' && HIGHLIGHTS.test(after))) return 'highlights';
  return named;
}

/** "At most 100 words", "the number of sentences should be under 5", "use exclamation marks at least 3 times". */
export function readCounts(clause: Clause): Match[] {
  const matches: Match[] = [];
  for (const pattern of [NUMBER_FIRST, UNIT_FIRST, SO_MANY_TIMES]) {
    for (const match of allIn(clause.text, pattern)) {
      const range = rangeOf(match);
      const of = unitOf(clause, match);
      const numberAt = pattern === NUMBER_FIRST ? range.from : range.from + match[0].lastIndexOf(match.groups!.number!);
      const before = clause.text.slice(0, numberAt);
      const amount = amountOf(
        match,
        isNegated(clause, pattern === NUMBER_FIRST ? range.from : numberAt - (match.groups!.before?.length ?? 0)),
      );
      if (!of || !amount || matches.some(({ from, to }) => from < range.to && range.from < to)) continue;
      if (pattern === SO_MANY_TIMES && /^(?:words|characters|sentences|paragraphs|lines|sections)$/.test(of)) continue;
      if (POINTS_AT.test(before) && (amount.qualifier === null || amount.qualifier === 'range')) continue;
      if (of === 'characters' && (amount.max ?? amount.min!) < FEWEST_CHARACTERS) continue;
      const isLimit = /\blimit\b/i.test(match[0]) && amount.qualifier === null;
      const requirement = isLimit ? count(of, { min: null, max: amount.max }) : requirementOf(of, amount, before);
      matches.push({ ...range, requirement });
    }
  }
  // "In 5 words, 10 words and 20 words" sizes three things, and not one response.
  const exact = matches.flatMap(({ requirement }) =>
    requirement.kind === 'count' && requirement.min === requirement.max ? [requirement.of] : [],
  );
  return new Set(exact).size < exact.length ? [] : matches;
}
