import { languageOf } from '../../languages/index.js';
import type { Range } from '../../offsets.js';

/** What may stand between a span and a directive that follows it. */
const JOINT = /^[\s\p{P}]{0,6}/u;

const comparable = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');

/**
 * For `prohibitions: keep`: the text to put in a negative span's place, which is the span and then its directive.
 * Null when the directive already follows the span.
 */
export function keepProhibition(text: string, span: Range, directive: string): string | null {
  const original = text.slice(span.from, span.to);
  const kept = languageOf(original).rewriting().keep(original, directive);
  const after = comparable(text.slice(span.to, span.to + 2 * kept.length).replace(JOINT, ''));
  const added = kept.slice(original.length).replace(JOINT, '');
  return [added, directive].some((words) => after.startsWith(comparable(words))) ? null : kept;
}
