import { describe, expect, it } from 'vitest';
import { extractChecks, preview, selfCheck } from '../../../index.js';

const lost = (original, directive) => selfCheck(original, directive).fails.length > 0;

describe.each([
  ['seventeen', 17],
  ['twenty-five', 25],
  ['sixty four', 64],
  ['a dozen', 12],
  ['half a dozen', 6],
  ['two dozen', 24],
  ['a hundred and ten', 110],
  ['two hundred and fifty', 250],
  ['two hundred and fifty thousand', 250_000],
  ['fifteen hundred', 1500],
  ['one thousand two hundred and five', 1205],
])('%s', (number, value) => {
  const ban = `Do not exceed ${number} words`;

  it('bounds a check', () => expect(extractChecks(ban)).toMatchObject([{ of: 'words', max: value }]));

  it("fills a rule's <number>", () => {
    expect(preview(`${ban}.`).spans).toMatchObject([{ directive: `Keep to at most ${number} words` }]);
  });

  it('is what the self-check looks for in the directive', () => {
    expect([value, value + 1].map((most) => lost(ban, `Use at most ${most} words`))).toEqual([false, true]);
  });
});

describe.each([
  ['十五', 15],
  ['两百五十', 250],
  ['两百五', 250],
  ['一百零八', 108],
  ['一千二百三十五', 1235],
])('%s', (number, value) => {
  const ban = `不要超过${number}字`;

  it('bounds a check', () => expect(extractChecks(ban)).toMatchObject([{ of: 'words', max: value }]));

  it("fills a rule's <number>", () => expect(preview(`${ban}。`).spans[0].directive).toContain(`${number}字`));

  it('is what the self-check looks for in the directive', () => {
    expect([value, value + 1].map((most) => lost(ban, `最多写${most}字`))).toEqual([false, true]);
  });
});

it('reads the two ends of a range apart', () => {
  expect(extractChecks('Write between one hundred and two hundred words.')).toMatchObject([{ min: 100, max: 200 }]);
});

it('takes 两三 for no single number', () => {
  expect(extractChecks('最多写两三句话。').filter(({ kind }) => kind === 'count')).toEqual([]);
});
