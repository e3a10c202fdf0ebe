import { expect, it } from 'vitest';
import { constraintsOf } from '../../../compiler/constraints/index.js';
import { readDocument } from '../../../compiler/document/index.js';
import { numberedConstraints } from '../../../compiler/export/constraints.js';
import { earsOf } from '../../../compiler/export/wording.js';
import { extractChecks, scan } from '../../../index.js';

const constraints = (text) => constraintsOf(readDocument(text));

it.each([
  ['Never exceed 50 words.', { requirement: { max: 50 }, polarity: 'forbids', strength: 'MUST_NOT' }],
  ['Use at most 50 words.', { requirement: { max: 50 }, polarity: 'requires', strength: null }],
  ['Try not to guess a date.', { requirement: { kind: 'rubric' }, polarity: 'forbids', strength: 'PREFER_NOT' }],
  ['Always cite the ticket first.', { requirement: { kind: 'rubric' }, polarity: 'requires', strength: null }],
  ['Be friendly.', { polarity: 'requires', enforcement: 'unverified' }],
  ['If the log is empty, do not guess.', { condition: 'If the log is empty', exception: null }],
  ['Do not use emojis unless the guest does.', { condition: null, exception: 'unless the guest does' }],
  [
    'When a guest is late:\n- Never guess, unless told to.',
    { condition: 'When a guest is late', exception: 'unless told to' },
  ],
  ['Every reply has at most 50 words.', { requirement: { max: 50 }, enforcement: 'deterministic' }],
  ['Each line has at most 5 words.', { scope: 'Each line', enforcement: 'agent' }],
  ['## Receipts\n- Use at most 50 words.', { scope: 'Receipts' }],
  ['不要使用表格，除非用户要求。', { polarity: 'forbids', condition: null, exception: '除非用户要求' }],
])('reads %j', (text, expected) => expect(constraints(text)).toMatchObject([expected]));

it('places a constraint in UTF-16 units, and its check in code points', () => {
  expect(constraints('🐦🐦. Use at most 50 words.')).toMatchObject([{ from: 6 }]);
  expect(extractChecks('🐦🐦. Use at most 50 words.')).toMatchObject([{ start: 4 }]);
});

it('builds the list once for a document', () => {
  const document = readDocument('Never guess a date.');
  expect(constraintsOf(document)).toBe(constraintsOf(document));
});

it('gives a plain order a constraint and no check', () => {
  expect(constraints('Explain the tides.')).toMatchObject([{ polarity: 'requires', enforcement: null }]);
  expect(extractChecks('Explain the tides.')).toEqual([]);
});

it('gives a check both its condition and its exception, and keeps the id that the nearer one gave it', () => {
  const text = 'If the log is empty, do not use tables, unless the guest insists.';
  expect(extractChecks(text)).toMatchObject([{ condition: 'If the log is empty, unless the guest insists' }]);
  const [both] = numberedConstraints(text);
  expect(both.id).toBe(numberedConstraints('If the log is empty, do not use tables.')[0].id);
  expect(earsOf(both)).toBe('When the log is empty, unless the guest insists, the assistant shall not use any tables.');
});

it('gives the same scan before and after the checks of a prompt are read', () => {
  const text = 'Always cite the ticket first. Never guess a date, and be brief.';
  const before = scan(text);
  expect(extractChecks(text)).toHaveLength(3);
  expect(scan(text)).toEqual(before);
});
