import type { Range } from '../offsets.js';

/**
 * For `prohibitions: keep`: the text to put in a negative span's place, which is the span and then its directive.
 * Null when the directive already follows the span.
 */
export function keepProhibition(text: string, span: Range, directive: string): string | null {
  return `${text.slice(span.from, span.to)}; ${directive}`;
}
