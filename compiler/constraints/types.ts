import type { Enforcement } from '../../schemas/check.js';
import type { Category, Strength } from '../../schemas/vocabulary.js';
import type { Range } from '../offsets.js';
import type { StatedRequirement } from './checks/types.js';

/** A clause that reads as an order, with its edges already trimmed to a span's. */
export interface PlacedClause extends Range {
  text: string;
  /** The code of the language that read it. */
  language: string;
}

export interface FoundSpan extends PlacedClause {
  type: 'N' | 'V';
  category: Category;
  strength: Strength | null;
  /** It lies in a region that the author marked as never to be changed. */
  protected: boolean;
}

export interface FindOptions {
  /** Asked about each order that has no cue, so that a catalog rule can make a span of it. */
  claims?: (clause: PlacedClause) => 'N' | 'V' | null;
  /** Asked about each span before its category is guessed from its words. */
  categoryOf?: (clause: PlacedClause) => Category | undefined;
}

export interface Found {
  /** In order, and never overlapping. */
  spans: FoundSpan[];
  notes: string[];
}

/**
 * One thing that a clause asks, at the clause's place. A clause that asks two things gives two, since each may have a
 * scope of its own. One that asks nothing typed has a rubric for its `requirement`.
 */
export interface Constraint extends StatedRequirement {
  text: string;
  /** How it is worded: "never exceed 50 words" forbids, where "use at most 50 words" requires. */
  polarity: 'forbids' | 'requires';
  /** Null unless it forbids. */
  strength: Strength | null;
  /** The nearest of its limits that says when it applies: "if the user asks". */
  condition: string | null;
  /** The nearest that lifts it: "unless told otherwise". */
  exception: string | null;
  /** Null for a plain order, such as "greet the guest", which sets no rule that could be checked. */
  enforcement: Enforcement | null;
}

export type CheckedConstraint = Constraint & { enforcement: Enforcement };
