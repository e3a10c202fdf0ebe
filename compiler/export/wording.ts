import type { Check } from '../../schemas/check.js';
import { asDuty, standsAlone } from '../languages/en/checks/duty.js';
import { oneLine } from '../printable.js';
import { describe } from '../verify/describe.js';
import type { NumberedConstraint } from './constraints.js';

export const MISSING = '(missing: the prompt does not say)';

/** On one line, with control characters, and those that XML refuses, spelled out. */
export const inline = (text: string): string =>
  oneLine(text)
    .trim()
    .replace(/[\ufffe\uffff\p{Cs}]/gu, (character) => `\\u${character.charCodeAt(0).toString(16)}`);

const capitalise = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
const uncapitalise = (text: string): string => text.replace(/^[A-Z](?:[a-z]*|[A-Z]+)\b/, (word) => word.toLowerCase());

/** Without bold marks, which a cut may leave unpaired, and without its final stop. */
const bare = (text: string): string =>
  inline(text)
    .replace(/`[^`]*`|\*\*(?!\/)/g, (found) => (found === '**' ? '' : found))
    .replace(/[\s.!,;:。！，；：]+$/, '');

const quoted = (text: string): string => (text.includes('"') ? `“${bare(text)}”` : `"${bare(text)}"`);

/** What may stand before an order that is whole without it: nothing, a label, or a clause that has ended. */
const BEFORE_ORDER = /^$|(?:^[^:]{1,40}:|[;—–]| --?|, (?:and|but)|^(?:please|also|and|but),?)$/i;
const AFTER_ORDER = /^$|^(?:[;—–(]|--? |,? ?(?:and|but) (?:do not|don['’]t|never|always)\b)/i;

/** A rubric's clause as a duty, if it is a whole order once its reason and a condition in front of it are set aside. */
function dutyInSentence(constraint: NumberedConstraint): string | null {
  const { check, sentence, rationale, consequence } = constraint;
  const [text, clause] = [sentence, check.text].map((words) =>
    bare([rationale, consequence].reduce<string>((rest, tail) => rest.replace(tail ?? '', ''), words)),
  ) as [string, string];
  const at = text.indexOf(clause);
  if (at < 0) return null;
  const condition = bare(constraint.condition ?? constraint.exception ?? '');
  const [before, after] = [text.slice(0, at).trim(), text.slice(at + clause.length)];
  const isFronted = condition !== '' && before.includes(condition);
  if (isFronted && !standsAlone(condition)) return null;
  if (!BEFORE_ORDER.test(isFronted ? before.replace(condition, '').replace(/ ?,?(?: then)?$/, '') : before))
    return null;
  return asDuty(AFTER_ORDER.test(after.trim()) ? clause : clause + after);
}

function dutyOfCheck(check: Check): string | null {
  const duty = describe(check);
  return check.kind === 'count' && check.max === 0 ? duty!.replace('use 0', 'not use any') : duty;
}

/** The parts of a constraint's sentence. `duty` follows "must" or "shall", and starts with "not" for a prohibition. */
function partsOf(constraint: NumberedConstraint): { duty: string; limits: string[] } {
  const { check, sentence } = constraint;
  const own = dutyOfCheck(check) ?? dutyInSentence(constraint);
  const duty = inline(own ?? `follow the rule ${quoted(sentence)}`);
  const [scope, ...cases] = [check.scope, constraint.condition, constraint.exception].map((words) =>
    words === null || (check.kind === 'rubric' && duty.includes(bare(words))) ? '' : bare(words),
  ) as [string, string, string];
  const isOwn = bare(sentence).includes(scope);
  const isPlace = check.part !== null || (isOwn && /^(?:the|each|every|an?|all) \S+(?: \S*[^s\s])?$/i.test(scope));
  const place = /^per /i.test(scope) ? scope : isPlace ? `in ${uncapitalise(scope)}` : '';
  const limits = [
    scope && !place ? `${isOwn ? 'for' : 'under'} ${quoted(scope)}` : '',
    ...cases.map((words) => words && (standsAlone(words) ? uncapitalise(words) : `in the case ${quoted(words)}`)),
  ];
  return { duty: scope && place ? `${duty} ${place}` : duty, limits: limits.filter(Boolean) };
}

const sentenceOf = (limits: string[], modal: string, duty: string): string =>
  `${capitalise([...limits, `the assistant ${modal} ${duty}`].join(', '))}.`;

/** "The assistant MUST use at most 100 words.", "If asked, the assistant SHOULD NOT guess." */
export function normativeOf(constraint: NumberedConstraint): string {
  const { duty, limits } = partsOf(constraint);
  return sentenceOf(limits, constraint.check.priority === 'hard' ? 'MUST' : 'SHOULD', duty.replace(/^not /, 'NOT '));
}

/** EARS keeps "if" for faults; a condition that triggers a behaviour is "when". */
export function earsOf(constraint: NumberedConstraint): string {
  const { duty, limits } = partsOf(constraint);
  return sentenceOf(
    limits.map((limit) => limit.replace(/^(?:if|whenever) /, 'when ')),
    'shall',
    duty,
  );
}
