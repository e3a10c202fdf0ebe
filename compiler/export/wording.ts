import type { Check } from '../../schemas/check.js';
import { describe } from '../verify/describe.js';
import { asDuty } from '../languages/en/checks/duty.js';

export const MISSING = '(missing: the prompt does not say)';

export const inline = (text: string): string => text.replace(/\s+/g, ' ').trim();
export const capitalise = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
const uncapitalise = (text: string): string => text.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase());

/** What follows "must" or "shall": it starts with "not" for a prohibition, and carries the check's scope. */
export function dutyOf(check: Check): string {
  const duty = describe(check) ?? asDuty(check.text) ?? `follow the rule "${check.text}"`;
  const { scope } = check;
  if (scope === null || (check.kind === 'rubric' && check.text.includes(scope))) return inline(duty);
  const isPhrase = /^(?:the|each|every|an?|all|your) /i.test(scope);
  return inline(`${duty} ${isPhrase ? `in ${uncapitalise(scope)}` : /^per /i.test(scope) ? scope : `for "${scope}"`}`);
}

/** The check's condition, unless its duty already holds it. */
export function conditionOf(check: Check): string | null {
  const { condition } = check;
  if (condition === null || (check.kind === 'rubric' && check.text.includes(condition))) return null;
  return inline(/^[a-z]/i.test(condition) ? uncapitalise(condition) : `when "${condition}" holds`);
}

/** The duty with its condition after it. */
export const ruleOf = (check: Check): string => [dutyOf(check), conditionOf(check)].filter(Boolean).join(', ');

/** "MUST use at most 100 words", "SHOULD NOT guess". */
export const normativeOf = (check: Check): string =>
  `${check.priority === 'hard' ? 'MUST' : 'SHOULD'} ${ruleOf(check).replace(/^not /, 'NOT ')}`;
