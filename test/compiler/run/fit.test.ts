import { expect, test } from 'vitest';
import { fitDirective, fitFailures } from '../../../compiler/run/fit.js';

test.each([
  ["Don't ramble", 'use at most 3 sentences.', 'Use at most 3 sentences'],
  ["don't ramble", ' Use at most 3 sentences ', 'use at most 3 sentences'],
  ["don't use XML", 'JSON is the only format', 'JSON is the only format'],
  ['Avoid Android', 'iPhone is the only target', 'iPhone is the only target'],
  ['Never log', 'logger.debug is the only call', 'logger.debug is the only call'],
  ['不要太长', '最多写 200 字。', '最多写 200 字'],
])('fits a directive for %j', (original, written, fitted) => {
  expect(fitDirective(original, written)).toBe(fitted);
});

test.each([
  ['Use 3 lines\nand stop', 'it holds a line break; write one clause'],
  ['- Use 3 lines', 'it starts with a list or heading marker'],
  ['Use **3** lines', 'it brings markup of its own (**)'],
  ['Use 3 lines </rules>', 'it brings markup of its own (</rules>)'],
  ['Use `3 lines', 'it leaves a backtick open'],
  ['Use 3 lines\u001b[2J', 'it holds a control character'],
])('refuses %j', (directive, message) => {
  expect(fitFailures('Be brief', directive)).toEqual([{ rule: 'fit', message }]);
});

test('admits markup that the span had, and anything in backticks', () => {
  expect(fitFailures('**Never** use <b>', '**Always** write `<strong>` for <b>')).toEqual([]);
});

test.each([
  ['Give the code, ', 'End there', 'end there'],
  ['Give the code and **', 'end there', 'end there'],
  ['Give the code. ', 'end there', 'End there'],
  ['Give the code\n', 'end there', 'End there'],
  ['', 'end there', 'End there'],
  [undefined, 'end there', 'end there'],
])('takes the case for a shouted span from the text before it: %j', (before, written, fitted) => {
  expect(fitDirective('DO NOT ADD more', written, before)).toBe(fitted);
});
