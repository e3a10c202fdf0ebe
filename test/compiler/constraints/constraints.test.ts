import { expect, it } from 'vitest';
import { constraintsOf } from '../../../compiler/constraints/index.js';
import { readDocument } from '../../../compiler/document/index.js';
import { extractChecks, scan } from '../../../index.js';

const constraints = (text) => constraintsOf(readDocument(text));

it.each([
  ['Never exceed 50 words.', { requirement: { max: 50 }, polarity: 'forbids', strength: 'MUST_NOT' }],
  ['Use at most 50 words.', { requirement: { max: 50 }, polarity: 'requires', strength: null }],
  ['Try not to guess a date.', { requirement: { kind: 'rubric' }, polarity: 'forbids', strength: 'PREFER_NOT' }],
  ['Always cite the ticket first.', { requirement: { kind: 'rubric' }, polarity: 'requires', strength: null }],
  ['Be friendly.', { polarity: 'requires', check: { enforcement: 'unverified' } }],
  ['If the log is empty, do not guess.', { condition: 'If the log is empty', exception: null }],
  ['Do not use emojis unless the guest does.', { condition: null, exception: 'unless the guest does' }],
  ['## Receipts\n- Use at most 50 words.', { scope: 'Receipts' }],
  ['不要使用表格，除非用户要求。', { polarity: 'forbids', condition: null, exception: '除非用户要求' }],
])('reads %j', (text, expected) => expect(constraints(text)).toMatchObject([expected]));

it('places a constraint in UTF-16 units, and its check in code points', () => {
  expect(constraints('🐦🐦. Use at most 50 words.')).toMatchObject([{ from: 6, check: { start: 4 } }]);
});

it('gives the same scan before and after the checks of a prompt are read', () => {
  const text = 'Always cite the ticket first. Never guess a date, and be brief.';
  const before = scan(text);
  expect(extractChecks(text)).toHaveLength(3);
  expect(scan(text)).toEqual(before);
});
