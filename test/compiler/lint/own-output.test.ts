import { describe, expect, test } from 'vitest';
import { backfill } from '../../../compiler/rewrite/backfill.js';
import { lintPrompt } from '../../../compiler/lint/index.js';
import { severityOf } from '../../../compiler/lint/rules.js';
import { offsetsOf } from '../../../compiler/offsets.js';
import { preview } from '../../../compiler/preview.js';
import { selfCheck } from '../../../compiler/rewrite/self-check/index.js';
import { readRules } from '../../../scripts/build-catalog.js';

/** The strict preset's warnings include the default's. */
const warningsIn = (text, options) =>
  lintPrompt(text, options).problems.filter((problem) => severityOf(problem, 'strict') !== 'note');

/** The warnings that touch a directive, once every rewrite and proposal is in place. */
function warningsInDirectives(text, options) {
  const written = preview(text, options).spans.filter(({ status }) => ['applied', 'withheld'].includes(status));
  const output = backfill(text, written);
  const offsets = offsetsOf(output);
  let shift = 0;
  const ranges = written.map(({ start, end, directive }) => {
    const [from, length] = [start + shift, [...directive].length];
    shift += length - (end - start);
    return [offsets.toUnit(from), offsets.toUnit(from + length)];
  });
  return warningsIn(output, options)
    .filter(({ from, to }) => ranges.some(([start, end]) => from < end && start < to))
    .map(({ rule, from, to }) => `${rule} "${output.slice(from, to)}" in: ${output}`);
}

test.each([
  ['replace', {}],
  ['keep', { prohibitions: 'keep' }],
  ['keep, with the proposals', { prohibitions: 'keep', minConfidence: 0 }],
])('has no warning for what the built-in rules write (%s)', (_, options) => {
  const examples = readRules().flatMap(({ rewrites = [] }) => rewrites.map(([before]) => before));
  expect(examples.length).toBeGreaterThan(50);
  expect(examples.flatMap((text) => warningsInDirectives(text, options))).toEqual([]);
});

describe('a directive that passes the self-check', () => {
  test.each([
    'Use everyday words, and define each technical term in 1 sentence',
    'Keep it brief: at most 80 words',
    'Write a friendly greeting of at most 12 words',
    'Use a warm tone, with contractions, first names and a greeting',
    'Give a clear verdict as "pass" or "fail"',
    '语言要通俗，每句最多20字',
  ])('is not vague: %s', (directive) => {
    expect(selfCheck(directive, directive).fails).toEqual([]);
    expect(warningsIn(`${directive}.`)).toEqual([]);
  });

  test.each(['replace', 'keep'])("passes as a team's own (%s)", (prohibitions) => {
    const directive = 'write in a friendly tone, with at most 15 words in each sentence';
    const options = { prohibitions, rules: [{ id: 'team/stuffy', category: 'C', forbids: ['be stuffy'], directive }] };
    const { output } = preview("Don't be stuffy.", options);
    expect(output.toLowerCase()).toContain(directive);
    expect(warningsIn(output, options)).toEqual([]);
  });
});

test.each(['Be concise and reply in JSON.', 'Be friendly, and never use `eval`.'])(
  'takes no measure from another order in %j',
  (text) => expect(warningsIn(text).map(({ rule }) => rule)).toEqual(['vague']),
);

test('fixes only the first of two spans that would get the same directive', () => {
  const rules = [
    { id: 'team/stuffy', category: 'C', forbids: ['be (stuffy|starchy)'], directive: 'use at least 2 contractions' },
  ];
  const { problems } = lintPrompt("- Don't be stuffy.\n- Don't be starchy.\n", { rules });
  expect(problems.map(({ confident = false }) => confident)).toEqual([true, false]);
});

test('fixes only the first of two spans whose directives would conflict', () => {
  const rules = [
    { id: 'team/drone', category: 'A', forbids: ['drone'], directive: 'use at most 50 words' },
    { id: 'team/skimp', category: 'A', forbids: ['skimp'], directive: 'use at least 200 words' },
  ];
  const { problems } = lintPrompt("- Don't drone.\n- Don't skimp.\n", { rules });
  expect(problems.map(({ confident }) => confident)).toEqual([true, false]);
});
