import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintPrompt } from '../../../compiler/lint/index.js';

const lint = (text, options) =>
  lintPrompt(text, options).problems.map(({ rule, from, to }) => [rule, text.slice(from, to)]);

test.each([
  ["Don't be verbose.", 'negative', "Don't be verbose"],
  ['Avoid unnecessary abstractions.', 'negative', 'Avoid unnecessary abstractions'],
  ['不要太啰嗦。', 'negative', '不要太啰嗦'],
  ['Never use `eval`.', 'prohibition', 'Never use `eval`'],
  ['Never push to the release branch.', 'prohibition', 'Never push to the release branch'],
  ['Do not use emojis.', 'prohibition', 'Do not use emojis'],
  ["Don't write long functions; use helpers instead.", 'prohibition', "Don't write long functions"],
  ["Don't be verbose. Instead, answer in 2 sentences.", 'prohibition', "Don't be verbose"],
  ['Be concise.', 'vague', 'Be concise'],
  ['You MUST strive for excellence.', 'must-aspirational'],
  ['You MUST write perfect code.', 'must-aspirational'],
  ['The endpoint MUST be fast.', 'must-unmeasurable'],
  ['You MUST validate everything.', 'must-unscoped'],
  ['You MUST understand the codebase.', 'must-unverifiable'],
  ['你必须充分理解需求。', 'must-unverifiable'],
  ['Write around 500 words.', 'fuzzy-bound'],
  ['写大约300字。', 'fuzzy-bound'],
])('reports %j once, as %s', (text, rule, span = expect.any(String)) => expect(lint(text)).toEqual([[rule, span]]));

test.each([
  'The endpoint MUST answer within 200 ms.',
  'You MUST run `npm test` before each commit.',
  'You MUST validate everything that comes from the request body.',
  'You must remember to close the file.',
  'The report is about 500 words long.',
  'Customers must understand the fee.',
  'Read `guide.md` (~200 lines) first.',
  'Write about 3 famous painters.',
  '```\nYou MUST write perfect code. Be concise.\n```',
  '<!-- sayso-off -->\nBe concise. You MUST write perfect code.\n<!-- sayso-on -->',
])('has nothing to say of %j', (text) => expect(lint(text)).toEqual([]));

test('takes "readable by" for a fact that can be checked, not a MUST with no threshold', () => {
  expect(lint('The archive must be readable by the backup job.').flat()).not.toContain('must-unmeasurable');
});

test('takes a label in bold for the name of the rule after it', () => {
  expect(lint('- **No apologies**: Never say sorry.')).toEqual([['prohibition', 'Never say sorry']]);
});

test('suggests a band for a fuzzy bound', () => {
  expect(lintPrompt('Write a poem of roughly 200 words.').problems).toMatchObject([
    { rule: 'fuzzy-bound', suggestion: expect.stringMatching(/180 (?:to|and) 220 words/) },
  ]);
});

test('wants a scope and a verification in a constraint block', () => {
  const body = 'MUST hash passwords with bcrypt.';
  expect(lint(`<constraint priority="high">\n${body}\n</constraint>`)).toEqual([
    ['must-unscoped', '<constraint priority="high">'],
    ['must-unverifiable', '<constraint priority="high">'],
  ]);
  expect(
    lint(`<constraint scope="auth">\n${body}\n<verification>Run the audit.</verification>\n</constraint>`),
  ).toEqual([]);
});

test('counts the constraints that apply at once, and points at the first past the limit', () => {
  const rules = ['- Run the tests.', '- Use tabs.', '- Cite a source.'];
  expect(lint(rules.join('\n'), { maxConstraints: 2 })).toEqual([['over-constrained', 'Cite a source.']]);
  expect(lint(rules.join('\n'), { maxConstraints: 3 })).toEqual([]);
  expect(lint(rules.map((rule, index) => `## Stage ${index}\n${rule}`).join('\n'), { maxConstraints: 2 })).toEqual([]);
});

test('keeps every problem within the text, in order, whatever the text is made of', () => {
  const pieces = [
    'Be concise',
    'Reply in French',
    'Reply in German',
    'You MUST think',
    'about 50 words',
    '不要太长',
    '😀',
  ];
  const joints = ['. ', '\n', '\r\n', '\n- ', '\n# ', ': ', '`', '"', '<a>', '</a>', '{{#if x}}', '**', '\n```\n', ' '];
  const texts = fc.array(fc.constantFrom(...pieces, ...joints), { maxLength: 16 }).map((parts) => parts.join(''));
  const holds = (text) =>
    lintPrompt(text).problems.every(
      ({ from, to }, index, all) => from >= (all[index - 1]?.from ?? 0) && from < to && to <= text.length,
    );
  fc.assert(fc.property(texts, holds), { seed: 8, numRuns: 500 });
});
