import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowsOf } from '../../console/runs/rows.js';

const texts = (rows) => rows.map((row) => row.map(({ text }) => text));
const spanOf = (prompt, start, end, status = 'applied') => {
  return { start, end, status, text: [...prompt].slice(start, end).join('') };
};

it('counts code points, and ends a row at the line break after a span', () => {
  const prompt = '🙂 a\nb No x. c\n\nd';
  expect(texts(rowsOf(prompt, [spanOf(prompt, 6, 10)]))).toEqual([['🙂 a\nb ', 'No x', '. c\n\n'], ['d']]);
});

it('draws the applied one of two overlapping spans', () => {
  const spans = [spanOf('abcdef', 0, 3, 'dismissed'), spanOf('abcdef', 2, 4), spanOf('abcdef', 3, 5, 'unresolved')];
  expect(texts(rowsOf('abcdef', spans))).toEqual([['ab', 'cd', 'ef']]);
});

it('loses no character, splits none, and keeps rows short, whatever the text', () => {
  const run = fc.tuple(fc.constantFrom('a', '🙂', ' ', '\n', '\r\n', 'word '), fc.nat(900));
  const prompts = fc.array(run).map((runs) => runs.map(([unit, count]) => unit.repeat(count)).join(''));
  const holds = (prompt, start) => {
    const rows = texts(rowsOf(prompt, start + 5 <= [...prompt].length ? [spanOf(prompt, start, start + 5)] : []));
    expect(rows.flat().join('')).toBe(prompt);
    expect(rows.flat().filter((text) => !text.isWellFormed() || text.length > 2100)).toEqual([]);
  };
  fc.assert(fc.property(prompts, fc.nat(2000), holds), { seed: 1 });
});
