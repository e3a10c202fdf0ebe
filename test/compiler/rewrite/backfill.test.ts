import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backfill, InputError, preview } from '../../../index.js';
import { awkwardPrompt, spliced } from '../../support/prompts.js';

test('counts code points, and takes replacements in any order', () => {
  const replacements = [
    { start: 6, end: 7, directive: '$&' },
    { start: 2, end: 3, directive: '𠀀' },
  ];
  expect(backfill('🫖 a\r\n🫖b c', replacements)).toBe('🫖 𠀀\r\n🫖$& c');
});

test('lets the earlier of two overlapping replacements win', () => {
  const replacements = [
    { start: 2, end: 5, directive: 'late' },
    { start: 0, end: 3, directive: 'X' },
    { start: 3, end: 4, directive: 'Y' },
  ];
  expect(backfill('abcdef', replacements)).toBe('XYef');
});

test.each([
  [-1, 2],
  [2, 1],
  [0, 3],
  [0.5, 1],
])('refuses the range %d to %d, naming it', (start, end) => {
  expect(() => backfill('a🫖', [{ start, end, directive: 'x' }])).toThrow(
    new InputError(`replacements[0]: ${start} to ${end} is not a range within the text's 2 code points`),
  );
});

test.each(['replace', 'keep'])('keeps every character outside the applied spans (prohibitions: %s)', (prohibitions) => {
  let applied = 0;
  fc.assert(
    fc.property(awkwardPrompt, (text) => {
      const { output, spans, replacements } = preview(text, { prohibitions });
      for (const span of spans) expect([...text].slice(span.start, span.end).join('')).toBe(span.text);
      expect(output).toBe(spliced(text, spans));
      applied += replacements.length;
    }),
    { seed: 7, numRuns: 300 },
  );
  expect(applied).toBeGreaterThan(100);
});
