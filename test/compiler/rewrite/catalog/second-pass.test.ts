import fc from 'fast-check';
import { expect, it } from 'vitest';
import { preview } from '../../../../index.js';
import { readRules } from '../../../../scripts/build-catalog.js';

const examples = readRules()
  .filter(({ language }) => language === 'en')
  .flatMap(({ rewrites = [] }) => rewrites.map(([before]) => before));

it.each([
  'Maintain a consistent tone. Add robust error handling. Avoid complex conditionals.',
  '整理这个函数，避免不必要的 else 语句。写一段团建通知，不要太正式。',
])('changes nothing in a second pass when a directive alters what later spans see: %s', (text) => {
  const { output } = preview(text);
  expect(preview(output).output).toBe(output);
});

it.each(['replace', 'keep'] as const)(
  'changes nothing in a second pass over a list of constraints (%s)',
  (prohibitions) => {
    const lists = fc.array(fc.constantFrom(...examples), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(lists, (items) => {
        const { output } = preview(items.map((item) => `- ${item}\n`).join(''), { prohibitions });
        expect(preview(output, { prohibitions }).output).toBe(output);
      }),
      { seed: 4, numRuns: 150 },
    );
  },
);
