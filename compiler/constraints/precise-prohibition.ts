import type { Span } from '../../schemas/span.js';
import type { Category } from '../../schemas/vocabulary.js';
import { plain, wordingOf } from './wording.js';

/** In these, what counts as a breach is a matter of degree unless the span gives a literal or a number. */
const MATTERS_OF_DEGREE: Category[] = ['A', 'C', 'G', 'K', 'L'];
const LITERAL = /[`"“「\d]/;

/** Whether a negative span names what it rules out ("Never use `eval`"), unlike "Don't be too long". */
export function isPreciseProhibition({ type, text, category }: Pick<Span, 'type' | 'text' | 'category'>): boolean {
  if (type === 'V') return false;
  return LITERAL.test(text) || !(MATTERS_OF_DEGREE.includes(category) || wordingOf(text).judgement.test(plain(text)));
}
