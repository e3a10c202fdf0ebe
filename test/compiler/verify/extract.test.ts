import fc from 'fast-check';
import { expect, it } from 'vitest';
import { extractChecks, runChecks } from '../../../index.js';
import { Check, CheckResult } from '../../../schemas/check.js';

const GLOBAL = { priority: 'hard', scope: null, part: null, condition: null };

it('gives each constraint its class, and its place in code points', () => {
  expect(extractChecks('😀 Hi. Use at most 9 words. Never guess. Be concise.')).toEqual([
    {
      ...GLOBAL,
      kind: 'count',
      of: 'words',
      min: null,
      max: 9,
      enforcement: 'deterministic',
      start: 6,
      end: 25,
      text: 'Use at most 9 words',
    },
    { ...GLOBAL, kind: 'rubric', category: 'K', enforcement: 'agent', start: 27, end: 38, text: 'Never guess' },
    { ...GLOBAL, kind: 'rubric', category: 'A', enforcement: 'unverified', start: 40, end: 50, text: 'Be concise' },
  ]);
});

it.each([
  'No emoji or slang.',
  'Never say "delve" or similar words.',
  'Explain tides in at most 90 words without jargon.',
])('leaves to a judge the rest of %j', (prompt) => {
  expect(extractChecks(prompt).map(({ enforcement }) => enforcement)).toEqual(['deterministic', 'agent']);
});

it('lists a positive rule, and not the task', () => {
  expect(extractChecks('Write a poem about rain. Always cite your sources.').map(({ text }) => text)).toEqual([
    'Always cite your sources',
  ]);
});

it.each([
  [
    'Build a login form. Hash passwords with Argon2id, scrypt or bcrypt.',
    'Hash passwords with Argon2id, scrypt or bcrypt',
  ],
  ['汇总订单，把密码、密钥替换为“[已隐藏]”。', '把密码、密钥替换为“[已隐藏]”'],
])('lists a directive whatever its verb: %s', (prompt, text) => {
  expect(extractChecks(prompt)).toMatchObject([{ kind: 'rubric', category: 'B', enforcement: 'agent', text }]);
});

it("keeps a rubric's condition and hedge", () => {
  expect(extractChecks('If you are unsure, try not to guess.')).toMatchObject([
    { condition: 'If you are unsure', priority: 'soft' },
  ]);
});

it('keeps to its contract on any mix of orders and odd text', () => {
  const pieces = fc.constantFrom(
    ...`Use|at most|no|not|3|0|words|each bullet|the word|"a(b"|"😀"|"-"|""|times|start with|if|,|.|:|\n|\n- |# |***|separate|in JSON|不超过|十|字|每段|“好”|以|开头`.split(
      '|',
    ),
  );
  const text = fc
    .array(fc.oneof({ arbitrary: pieces, weight: 9 }, fc.string({ unit: 'binary', maxLength: 3 })), {
      maxLength: 14,
      size: 'max',
    })
    .map((words) => words.join(' '));
  fc.assert(
    fc.property(text, text, (prompt, response) => {
      const checks = extractChecks(prompt);
      for (const check of checks)
        expect([...prompt].slice(Check.parse(check).start, check.end).join('')).toBe(check.text);
      for (const result of runChecks(checks, response)) {
        if (CheckResult.parse(result).check.enforcement !== 'deterministic') expect(result.pass).toBeNull();
      }
    }),
    { seed: 8, numRuns: 2000 },
  );
});

it('reads the order after material that opens with a long quotation', () => {
  const material = '<example>"A fairly long quotation, which has well over forty characters" said nobody.</example>';
  for (const before of [material, `Translate this:\n"${'word '.repeat(20)}" and more.\n\nRules:`]) {
    expect(extractChecks(`${before}\n\nUse at most 50 words.`)).toMatchObject([{ text: 'Use at most 50 words' }]);
  }
});

it.each([
  ['Explain your reasoning in at most 3 sentences.', 'Explain your reasoning'],
  ['Pick a colour. Justify your answer in under 40 words.', 'Justify your answer'],
  ['Pick a colour and explain why in 2 sentences.', 'explain why'],
  ['Solve it. Describe your approach in 2 sentences.', 'Describe your approach'],
  ['Pick one. Explain your reasoning. Keep the reasoning under 40 words.', 'the reasoning'],
  ['Explain why ice floats in 2 sentences.', null],
  ['Describe your approach to gardening in 2 sentences.', null],
  ['Explain your reasoning, and keep the response under 40 words.', null],
])('tells the size of the grounds from that of the response in %j', (prompt, scope) => {
  expect(extractChecks(prompt)).toMatchObject([
    { kind: 'count', scope, enforcement: scope ? 'agent' : 'deterministic' },
  ]);
});
