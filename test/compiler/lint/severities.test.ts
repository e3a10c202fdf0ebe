import { expect, test } from 'vitest';
import { lintPrompt } from '../../../compiler/lint/index.js';
import { severityOf } from '../../../compiler/lint/rules.js';

const levels = (text, rules, options) =>
  lintPrompt(text, options)
    .problems.filter(({ rule }) => rules.includes(rule))
    .map((problem) => [severityOf(problem), severityOf(problem, 'strict')]);

const SPANS = ['negative', 'vague'];
const WARNING = ['warning', 'warning'];
const NOTE = ['note', 'warning'];

test.each([
  "Don't be too long.",
  'Keep it brief.',
  'Avoid jargon.',
  'Be concise.',
  'Please be brief.',
  "Don't be verbose.",
  "Don't ramble.",
  "Don't be too short.",
  "Don't be too formal.",
  'Do not use technical jargon.',
  'Avoid long answers.',
  'Keep your replies short and warm.',
  'Your answer should be succinct.',
  'Answer briefly.',
  '不要太长。',
  '不要太啰嗦。',
  '回答要简洁。',
  '请保持简短。',
  '避免使用专业术语。',
])('warns of %j, alone, as a bullet and within a prompt', (order) => {
  for (const text of [
    order,
    `# Ferry desk\n\n## Style\n\n- ${order}\n`,
    `You answer questions about ferries.\n${order}`,
  ])
    expect(levels(text, SPANS)).toEqual([WARNING]);
});

test('in a long prompt, warns only of a ban on length', () => {
  const text = `${'The pier is old. '.repeat(100)}\n\n- Don't be too long\n- Keep it brief\n- Avoid jargon\n`;
  expect(levels(text, SPANS)).toEqual([WARNING, NOTE, NOTE]);
});

test('warns of each in one list', () => {
  expect(levels("- Don't be too long\n- Keep it brief\n- Avoid jargon\n", SPANS)).toEqual([WARNING, WARNING, WARNING]);
});

test('warns of each in one paragraph, among other orders', () => {
  const text = "Don't be too long. Keep it brief. Avoid jargon. Never use `eval`.";
  expect(levels(text, SPANS)).toEqual([WARNING, WARNING, WARNING]);
});

test.each([
  ['jargon where the reader is named', 'Write for a first-year student. Avoid jargon.'],
  ['a coding guideline', 'Use meaningful variable names.'],
  ['brevity in code', '## Commit messages\n- Keep it brief.'],
  ['a manner', 'Be friendly.'],
  ['a length that the next line gives', '- Be concise.\n- Two sentences are enough.'],
  ['a length that is given far off', `Use at most 80 words.\n\n${'The pier is old. '.repeat(50)}\n\nBe concise.`],
  ['brevity that says what to cut', 'Be concise. Skip the greeting.'],
  ['a length in Chinese', '回答要简洁。\n不超过三句话。'],
  ['an order with a condition', 'If the caller is driving, keep it brief.'],
  ['jargon that is spelled out', 'Avoid jargon. Explain each nautical term.'],
  ['a needless thing', 'Avoid unnecessary abstractions.'],
])('only notes %s', (_, text) => expect(levels(text, SPANS)).toEqual([NOTE]));

test.each([
  ['fuzzy-bound', 'Write around 500 words.'],
  ['must-aspirational', 'You MUST write perfect code.'],
  ['must-unmeasurable', 'The endpoint MUST be fast.'],
  ['must-unscoped', 'You MUST validate everything.'],
  ['must-unverifiable', 'You MUST understand the codebase.'],
])('only notes %s', (rule, text) => expect(levels(text, [rule])).toEqual([NOTE]));

test.each([
  ['in one list', '- Cite your sources.\n- Use tabs.\n- Cite your sources.', WARNING],
  ['in one paragraph', 'Use at most 50 words. Write no more than 50 words.', WARNING],
  ['in another section', 'Never push to main.\n\n## Hotfixes\n- Never push to main.', NOTE],
  ['as a closing reminder', 'Cite your sources.\n\nThe library is large.\n\nCite your sources.', NOTE],
  ['as a later step', '1. Run the tests.\n2. Rename the file.\n3. Run the tests.', NOTE],
])('grades a repeat %s', (_, text, expected) => expect(levels(text, ['duplicate'])).toEqual([expected]));

test('gives a conflict an error', () => {
  expect(levels('Reply in French. Reply in German.', ['conflict'])).toEqual([['error', 'error']]);
});

test('warns of too many constraints only past a limit that the team set', () => {
  const text = Array.from({ length: 30 }, (_, index) => `- Check gauge ${index}.`).join('\n');
  expect(levels(text, ['over-constrained'])).toEqual([NOTE]);
  expect(levels(text, ['over-constrained'], { maxConstraints: 20 })).toEqual([WARNING]);
});
