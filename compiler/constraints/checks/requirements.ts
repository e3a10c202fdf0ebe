import type { Bounds, NamedPiece, Part, Requirement, Unit } from '../../../schemas/check.js';
import type { Reach } from './types.js';

export const NONE: Bounds = { min: null, max: 0 };
export const SOME: Bounds = { min: 1, max: null };

export const count = (of: Unit, bounds: Bounds): Requirement => ({ kind: 'count', of, ...bounds });
export const phrase = (text: string, bounds: Bounds): Requirement => ({ kind: 'phrase', phrase: text, ...bounds });

export type Relation = 'atLeast' | 'moreThan' | 'atMost' | 'lessThan' | 'exactly';

const OPPOSITES = { atLeast: 'lessThan', moreThan: 'atMost', atMost: 'moreThan', lessThan: 'atLeast' } as const;

/** The bounds of "(not) RELATION number"; null for "not exactly", which has none. */
export function boundsOf(relation: Relation, number: number, negated = false): Bounds | null {
  if (relation === 'exactly') return negated ? null : { min: number, max: number };
  switch (negated ? OPPOSITES[relation] : relation) {
    case 'atLeast':
      return { min: number, max: null };
    case 'moreThan':
      return { min: number + 1, max: null };
    case 'atMost':
      return { min: null, max: number };
    case 'lessThan':
      return { min: null, max: Math.max(number - 1, 0) };
  }
}

/** Nobody who asks for "500 words" means that 501 would be wrong, while "5 words" is meant as said. */
export const isTarget = (of: Unit, number: number): boolean => (of === 'words' || of === 'characters') && number >= 20;

/** A table from names to patterns, as one alternation and as a look-up of the name that a text matches in full. */
export function lexicon<Name extends string>(
  table: Partial<Record<Name, string>>,
): { pattern: string; find(text: string): Name | undefined } {
  const entries = Object.entries(table) as [Name, string][];
  let compiled: [Name, RegExp][] | undefined;
  return {
    pattern: `(?:${entries.map(([, source]) => source).join('|')})`,
    find(text) {
      compiled ??= entries.map(([name, source]) => [name, new RegExp(`^(?:${source})$`, 'i')]);
      return compiled.find(([, pattern]) => pattern.test(text))?.[0];
    },
  };
}

export const asksForJson = ({ requirement }: { requirement: Requirement }): boolean =>
  requirement.kind === 'format' && requirement.format === 'json';

/** Whether it holds only at times, or in a place that code can't find. */
export const isLimited = ({ limits, scope, part }: Reach): boolean =>
  limits.length > 0 || (scope !== null && part === null);

/** Only counts run on a named piece, since where it ends is partly a guess. */
export const namedPart = (unit: NamedPiece | undefined, requirement: Requirement): Part | null =>
  unit && requirement.kind === 'count' ? { unit, which: 'each' } : null;
