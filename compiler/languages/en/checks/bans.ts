import type { Requirement } from '../../../../schemas/check.js';
import { allIn, rangeOf, slice, split } from '../../../constraints/checks/passages.js';
import { count, NONE } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import { anyOf, source } from '../../../patterns.js';
import { type Clause, isNegated, isUndone } from './clauses.js';
import { RULED_OUT, UNITS, USE, WHOLE } from './words.js';

const r = String.raw;

const NOT = r`(?:not|never|(?:is|are) forbidden|no circumstances,?(?: (?:should|may|must|are) you)?|cannot|dont|\w+n['’]t)[*_]*(?: ever| allowed to| permitted to| to| want(?: to see)?)?`;
const SHUN = anyOf(`
  avoid(?:ing)? refrain(?:ing)?_from without omit(?:ting)? exclud(?:e|ing) skip(?:ping)? leav(?:e|ing)_out lay_off nix strip_out spare_me free_(?:of|from) forgo ditch
  (?:steer|stay|keep)_(?:clear_of|away_from) drop(?!_(?:\\w+_)?tables?) cut_out minus hold(?=_the) lose(?=_the)
`);
const BRING = anyOf(
  'give(?:_me|_out)? show provide share attach append paste type print need apply throw_in sprinkle_in rely_on resort_to',
);
/** "Format your answer with", "break it up into". */
const SHAPE = source`
  ${anyOf('format structure organi[sz]e turn put break split divide decorate pepper punctuate write answer reply respond present')}
  (?: (?:it|this|things|anything|(?:the|your) ${WHOLE}))?(?: up)? (?:with|in|into|as|using|under)`;
const CUE = new RegExp(
  r`\b(?:${NOT} (?:${SHAPE}|${USE}|${BRING}|be)|${SHUN}(?: the)?(?: ${USE}| resorting to| relying on)?|(?<=(?:prose|paragraphs?|sentences),? )(?:not|rather than|instead of)(?: in| as)?|no|neither|not (?:a single|one|even one)|don['’]t want(?: to see)?|^(?:banned|forbidden|prohibited|not allowed)(?=:))[*_]*:? `,
  'gi',
);
const VERDICT = new RegExp(r` (?:${RULED_OUT})\b`, 'i');
/** The list stands inside the words that ban it: "leave the emoji out", "comma-free". */
const AROUND =
  /\b(?:leave|keep) (?<list>[\w ,-]{3,60}?) out\b(?: of (?:it|(?:the|your) (?:reply|response|answer|output)))?|\b(?<free>[a-z]+)-free\b/dgi;
const BANNED_ACT = new RegExp(
  r`\b${NOT} (?:(?<links>link (?:out|(?:out )?to anything))|ask(?: me| the user)?(?: any)? questions)$`,
  'i',
);
const LIST_END = new RegExp(
  r` ${anyOf(`
    in inside within for on at from anywhere throughout whatsoever when while if unless except to are is allowed
    should must may can as because so since like such but around of_any ever entirely altogether please here either this_time
  `)}\b|[:(—–]| - | \ue000|$`,
  'i',
);
const OPENING_VERB = new RegExp(`^${USE} `, 'i');
const SEPARATOR = /,? (?:and|or|nor)(?: no)? |, (?:no )?|\//gi;
const DETERMINERS =
  /^[*_]*(?:(?:any|an?|all|the|single|even|kinds? of|sort of|form of|use of|using|markdown(?= (?!formatting|syntax))) )*|(?: (?:formatting|syntax|characters?|symbols?))?[*_,]*$/gi;

/** Banning these outright is never what is meant: "no words", "avoid sentences that …". */
const UNBANNABLE = /^(?:words|characters|sentences|paragraphs|lines|sections|placeholders)$/;

function banOf(name: string, after: string): Requirement | null {
  const thing = name.replace(DETERMINERS, '');
  if (/^markdown$/i.test(thing)) return { kind: 'format', format: 'plain-text' };
  if (
    /^(?:capital|upper[- ]?case)(?: letters?)?$|^(?:caps|capitals|capitali[sz]ation)$/i.test(thing) &&
    !/all/i.test(name)
  ) {
    return { kind: 'case', case: 'lower' };
  }
  if (/^lower[- ]?case(?: letters?)?$/i.test(thing)) return { kind: 'case', case: 'upper' };
  if (/^all[- ]caps$/i.test(name)) return count('capital-words', NONE);
  if (/^(?:rich[- ]text|markup|(?:special |text )?formatting)$/i.test(thing))
    return { kind: 'format', format: 'plain-text' };
  if (/^(?:multiple|several|separate) paragraphs$|^(?:paragraph|line) breaks$/i.test(thing)) {
    return count(/^line/i.test(thing) ? 'lines' : 'paragraphs', { min: null, max: 1 });
  }
  if (/^lists?$/i.test(thing)) return count('items', NONE);
  const unit = UNITS.find(thing);
  // "Don't use commas to join sentences" bans one use of them.
  return unit && !UNBANNABLE.test(unit) && !/^ (?:to(?! (?:an?|any|the|your) (?:repl|respons|answer))|as) /i.test(after)
    ? count(unit, NONE)
    : null;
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
  const act = BANNED_ACT.exec(text);
  const around = allIn(text, AROUND).filter(({ index }) => !isNegated(clause, index));
  const over = (match: RegExpExecArray) => (ban: Match) => ({ ...ban, to: rangeOf(match).to });
  return [
    ...allIn(text, CUE).flatMap((cue) => (isUndone(text, cue.index) ? [] : listFrom(cue.index, rangeOf(cue).to))),
    ...(verdict ? readList(clause, 0, 0, verdict.index).map(over(verdict)) : []),
    ...around.flatMap((match) => {
      const { list, free } = match.indices!.groups!;
      return readList(clause, match.index, ...(list ?? free)!).map(over(match));
    }),
    ...(act ? [{ ...rangeOf(act), requirement: count(act.groups!.links ? 'links' : 'questions', NONE) }] : []),
    ...(clause.forbidden ? listFrom(0, OPENING_VERB.exec(text)?.[0].length ?? 0) : []),
  ];
}
