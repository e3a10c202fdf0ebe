import type { Range } from '../offsets.js';
import { selfCheck } from '../rewrite/self-check/index.js';
import { plain, wordingOf } from '../constraints/wording.js';

/**
 * Whether `words` give a span the measure that the self-check asks of a directive. That is what lets a directive pass
 * lint. Brevity is measured by a quantity alone: "be brief and use JSON" still has no limit.
 */
export function measures(words: string, span: string): boolean {
  const { brevity, quantity } = wordingOf(span);
  if (brevity.test(plain(span)) && !quantity.test(plain(words))) return false;
  const directive = words.trim().replace(/[.!。！]+$/, '');
  return !selfCheck(directive, directive).fails.includes('unquantified');
}

/** Whether a vague-looking span has a measure in its `clause`, and leans on no word such as "roughly" itself. */
export function isMeasured(text: string, range: Range, clause: Range): boolean {
  const span = text.slice(range.from, range.to);
  return measures(text.slice(clause.from, clause.to), span) && !selfCheck(span, span).fails.includes('vague');
}
