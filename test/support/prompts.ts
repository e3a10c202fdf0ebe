import fc from 'fast-check';

const CONSTRAINTS = [
  "Don't use emojis.",
  'Do not be too long.',
  'Never mention Bob.',
  'Be concise.',
  '不要太长。',
  '不要使用表情符号。',
];
const OTHER = [
  '🫖',
  '👩‍👩‍👧',
  'e\u0301',
  '漢字',
  '𠀀',
  '&amp;',
  '{{name}}',
  '`code`',
  'Write a poem.',
  '- ',
  '**',
  '\t',
  '\ufeff',
];
const GAPS = [' ', '\n', '\r\n', '\r\n\r\n', '\n\n'];

/** Prompts that mix constraints with the characters that offsets get wrong. */
export const awkwardPrompt = fc
  .array(fc.tuple(fc.constantFrom(...CONSTRAINTS, ...OTHER), fc.constantFrom(...GAPS)), { minLength: 1, maxLength: 12 })
  .map((parts) => `Hello. ${parts.flat().join('')}`);

/** The text with each applied directive at its offsets, worked out apart from the product's own splicing. */
export function spliced(text, spans) {
  const points = [...text];
  for (const { start, end, directive } of spans.filter(({ status }) => status === 'applied').reverse()) {
    points.splice(start, end - start, directive);
  }
  return points.join('');
}

/** A prompt with a span that the catalog applies, one that it only proposes, and a precise prohibition. */
export const TIERS = {
  prompt: "Describe the harbour. Don't be too long. Never use emojis. Never open `vault.db`.",
  /** With the proposal left out. */
  output: 'Describe the harbour. Keep the reply to at most 150 words. Never use emojis. Never open `vault.db`.',
  whyProposed: 'a rule rewrote a hard prohibition (MUST_NOT)',
};
