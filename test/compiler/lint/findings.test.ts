import { expect, test } from 'vitest';
import { newFindings } from '../../../compiler/lint/baseline.js';
import { InputError, lint } from '../../../index.js';

const rulesOf = (text, options) => lint(text, options).map(({ rule, severity }) => [rule, severity]);

test.each(['\n', '\r\n', '\r'])('places both sides of a conflict in code points, with %j between lines', (end) => {
  expect(lint(`Use at most 50 words.${end}Hi 🙂. Use at least 200 words.`)).toEqual([
    {
      line: 2,
      column: 7,
      endLine: 2,
      endColumn: 29,
      text: 'Use at least 200 words',
      rule: 'conflict',
      severity: 'error',
      message: '"Use at least 200 words" conflicts with "Use at most 50 words" on line 1',
      suggestion: null,
      fixable: false,
      related: { line: 1, column: 1, endLine: 1, endColumn: 21, text: 'Use at most 50 words' },
    },
  ]);
});

test('takes a severity from the preset, unless the rule has its own', () => {
  const text = 'Write a poem of roughly 200 words.';
  expect(rulesOf(text)).toEqual([['fuzzy-bound', 'note']]);
  expect(rulesOf(text, { preset: 'strict' })).toEqual([['fuzzy-bound', 'warning']]);
  expect(rulesOf(text, { preset: 'strict', severities: { 'fuzzy-bound': 'error' } })).toEqual([
    ['fuzzy-bound', 'error'],
  ]);
  expect(rulesOf(text, { severities: { 'fuzzy-bound': 'off' } })).toEqual([]);
});

test('leaves out a finding that matches every field of an ignore', () => {
  expect(rulesOf('Be concise.', { ignores: [{ rules: ['vague'], text: 'CONCISE' }] })).toEqual([]);
  expect(rulesOf('Be concise.', { ignores: [{ rules: ['negative'], text: 'concise' }] })).toEqual([
    ['vague', 'warning'],
  ]);
});

test.each([
  [{ preset: 'harsh' }, 'preset: "harsh" is not one of default, strict'],
  [{ severities: { vage: 'off' } }, 'severities: "vage" is not one of negative, '],
  [{ severities: { vague: 'fatal' } }, 'severities.vague: "fatal" is not one of note, warning, error, off'],
  [{ ignores: ['prompts/**'] }, 'ignores[0]: give rules, text or both'],
  [{ maxConstraints: 0 }, 'maxConstraints: 0 is not a whole number above 0'],
])('refuses %j', (options, message) => {
  expect(() => lint('Hello.', options)).toThrow(InputError);
  expect(() => lint('Hello.', options)).toThrow(message);
});

test.each([
  ['Do not exceed 45 words. Be kind.', [true]],
  ['Do not exceed 45 words.\nUse at most 45 words.', [false]],
  ["Don't use more than 45 words.\nDo not exceed 45 words.", [true, false]],
])('applies no fix that would repeat another part of %j', (text, fixable) => {
  expect(
    lint(text)
      .filter(({ suggestion }) => suggestion)
      .map((finding) => finding.fixable),
  ).toEqual(fixable);
});

test('a baseline covers a conflict whether or not it has the full stops', () => {
  const findings = lint('Every reply has 3 sentences. Use at most 2 sentences.').map((one) => ({
    ...one,
    file: 'a.md',
  }));
  const text = 'Every reply has 3 sentences. / Use at most 2 sentences';
  expect(findings).toMatchObject([{ rule: 'conflict' }]);
  expect(newFindings(findings, [{ file: 'a.md', rule: 'conflict', text, count: 1 }], (file) => file)).toEqual([]);
});
