import { describe, expect, it } from 'vitest';
import { findSpans } from '../../../compiler/constraints/find-spans.js';
import { readDocument } from '../../../compiler/document/index.js';

/** The text with each span that the scanner finds in ⟦ ⟧. */
export function marked(text: string, options = {}) {
  let result = '';
  let at = 0;
  for (const span of findSpans(readDocument(text), options).spans) {
    result += `${text.slice(at, span.from)}⟦${span.text}⟧`;
    at = span.to;
  }
  return result + text.slice(at);
}

/** Each case is a prompt with exactly its spans marked, so one with no marks must have none. */
export function cases(behaviour: string, prompts: string[]) {
  describe(behaviour, () => {
    it.each(prompts)('%j', (prompt) => expect(marked(prompt.replace(/[⟦⟧]/g, ''))).toBe(prompt));
  });
}
