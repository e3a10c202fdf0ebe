import type { Rule } from '../../../schemas/rule.js';
import type { Category } from '../../../schemas/vocabulary.js';
import type { PlacedClause, FoundSpan } from '../../constraints/types.js';

/** What a user's config adds to the built-in rules, and the ids that it switches off. */
export interface CatalogChanges {
  rules?: Rule[];
  disabledRules?: string[];
}

export interface RuleSummary {
  id: string;
  language: string;
  category: Category;
  description: string;
  /** A constraint and its rewrite, from the rule's own examples. */
  example: [before: string, after: string] | null;
}

export interface Rewrite {
  rule: string;
  /** Ready to stand in the span's place. */
  directive: string;
  /** Where the directive's numbers come from: it adds none, the task suggested them, or they are the rule's defaults. */
  numbers: 'none' | 'task' | 'default';
  /** For a built-in rule, how often authors accept its rewrite in such a place; null where it may only propose. */
  acceptance?: number | null;
}

export interface Catalog {
  /** Changes whenever a rule does. */
  version: string;
  rules(): RuleSummary[];
  /** Whether a rule makes a span of an order in which the scanner saw no cue. */
  claims(clause: PlacedClause): 'N' | 'V' | null;
  /** The rule that accounts for the whole span. */
  recognise(span: PlacedClause): RuleSummary | null;
  /** That rule's category, unless it is a general rule, which knows nothing of the span's topic. */
  categoryOf(span: PlacedClause): Category | undefined;
  /** Reads the prompt once; the function then rewrites any of its spans, or says why it leaves one. */
  rewriterFor(text: string): (span: FoundSpan) => Rewrite | { reason: string };
}
