import type { Requirement } from '../../../../schemas/check.js';
import { allIn, rangeOf, slice, split } from '../../../constraints/checks/passages.js';
import { count, NONE } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import { anyOf } from '../../../patterns.js';
import type { Clause } from './clauses.js';
import { UNITS, USE } from './words.js';

const r = String.raw;

const NOT = r`(?:not|never|cannot|dont|\w+n['’]t)[*_]*(?: ever| allowed to| permitted to| to| want(?: to see)?)?`;
const SHUN = anyOf(`
  avoid(?:ing)? refrain(?:ing)?_from without omit(?:ting)? exclud(?:e|ing) skip leave_out free_of stay_away_from
`);
const CUE = new RegExp(
  r`\b(?:${NOT} (?:${USE}|be)|${SHUN}(?: the)?(?: ${USE})?|no|not a single|don['’]t want)[*_]*:? `,
  'gi',
);
const VERDICT =
  /(?: (?:are|is)(?: strictly)? (?:not (?:allowed|permitted)|forbidden|prohibited|banned)| (?:should|must|may|can)(?: ?not|n['’]t| never) (?:be used|appear))\b/i;
const LIST_END = new RegExp(
  r` ${anyOf(`
    in inside within for on at from anywhere throughout whatsoever when while if unless except to are is allowed
    should must may can as because so since like such but around of_any ever please
  `)}\b|[:(—–]| - | \ue000|$`,
  'i',
);
const OPENING_VERB = new RegExp(`^${USE} `, 'i');
const SEPARATOR = /,? (?:and|or|nor)(?: no)? |, (?:no )?|\//gi;
const DETERMINERS =
  /^[*_]*(?:(?:any|an?|all|the|single|even|kind of|use of|markdown(?= (?!formatting|syntax))) )*|(?: (?:formatting|syntax|characters?|symbols?))?[*_]*$/gi;

/** Banning these outright is never what is meant: "no words", "avoid sentences that …". */
const UNBANNABLE = /^(?:words|characters|sentences|paragraphs|lines|sections|placeholders)$/;

function banOf(name: string, after: string): Requirement | null {
  const thing = name.replace(DETERMINERS, '');
  if (/^markdown$/i.test(thing)) return { kind: 'format', format: 'plain-text' };
  if (
    /^(?:capital|upper[- ]?case)(?: letters?)?$|^(?:capitals|capitali[sz]ation)$/i.test(thing) &&
    !/all/i.test(name)
  ) {
    return { kind: 'case', case: 'lower' };
  }
  if (/^lower[- ]?case(?: letters?)?$/i.test(thing)) return { kind: 'case', case: 'upper' };
  if (/^all[- ]caps$/i.test(name)) return count('capital-words', NONE);
  if (/^lists?$/i.test(thing)) return count('items', NONE);
  const unit = UNITS.find(thing);
  // "Don't use commas to join sentences" bans one use of them.
  return unit && !UNBANNABLE.test(unit) && !/^ (?:to|as) /i.test(after) ? count(unit, NONE) : null;
}

function readList(clause: Clause, from: number, start: number, end: number): Match[] {
  const items = split(slice(clause, start, end), SEPARATOR).filter(({ text }) => text !== '');
  const bans = items.map(({ text }) => banOf(text, clause.text.slice(end)));
  // In "unnecessary headings or tables", the adjective may reach over the whole list.
  if (
    bans.every((ban) => ban === null) ||
    /^(?:too|excess|unnecessary|overly|many|extra|nested|long)/i.test(items[0]!.text)
  )
    return [];
  // What code can't check in the list still goes to a judge.
  return bans.map((ban) => ({ from, to: end, requirement: ban ?? { kind: 'rubric' } }));
}

/** "No emoji or tables", "refrain from using any commas", "semicolons are not allowed". */
export function readBans(clause: Clause): Match[] {
  const { text } = clause;
  const listFrom = (from: number, start: number): Match[] =>
    readList(clause, from, start, start + text.slice(start).search(LIST_END));
  const verdict = VERDICT.exec(text);
  return [
    ...allIn(text, CUE).flatMap((cue) => listFrom(cue.index, rangeOf(cue).to)),
    ...(verdict ? readList(clause, 0, 0, verdict.index) : []),
    ...(clause.forbidden ? listFrom(0, OPENING_VERB.exec(text)?.[0].length ?? 0) : []),
  ];
}
