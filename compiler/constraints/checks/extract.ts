import { readDocument } from '../../document/index.js';
import type { Check } from '../../../schemas/check.js';
import { type Offsets, offsetsOf } from '../../offsets.js';
import { constraintsOf } from '../index.js';
import type { CheckedConstraint, Constraint } from '../types.js';
import { enforcementOf, requirementsOf } from './stated.js';

export const isChecked = (constraint: Constraint): constraint is CheckedConstraint => constraint.enforcement !== null;

/** A constraint in the form that users see, at code-point offsets. */
export function checkOf(constraint: Omit<CheckedConstraint, 'polarity' | 'strength'>, offsets: Offsets): Check {
  const { requirement, enforcement, soft, scope, part, condition, exception, from, to, text } = constraint;
  return Object.assign({}, requirement, {
    enforcement,
    priority: soft ? ('soft' as const) : ('hard' as const),
    scope,
    part,
    condition: condition && exception ? `${condition}, ${exception}` : (condition ?? exception),
    start: offsets.toPoint(from),
    end: offsets.toPoint(to),
    text,
  });
}

/**
 * Reads a prompt's constraints, in order. Precise ones become typed checks; other prohibitions and rules become
 * rubrics for a judge, and vague ones are listed as unverified.
 */
export function extractChecks(prompt: string): Check[] {
  const offsets = offsetsOf(prompt);
  return constraintsOf(readDocument(prompt))
    .filter(isChecked)
    .map((constraint) => checkOf(constraint, offsets));
}

/** Those of `extractChecks` that code can run. It spares the scan for negative and vague spans. */
export function deterministicChecks(prompt: string): Check[] {
  const offsets = offsetsOf(prompt);
  const rest = { enforcement: 'deterministic', condition: null, exception: null } as const;
  return requirementsOf(readDocument(prompt))
    .filter((stated) => enforcementOf(stated) === 'deterministic')
    .sort((a, b) => a.from - b.from)
    .map((stated) => checkOf({ text: prompt.slice(stated.from, stated.to), ...stated, ...rest }, offsets));
}
