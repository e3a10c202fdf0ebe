import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { corpusPrompts, generatedPrompts } from '../../bench/prompts/supply.js';
import { scan } from '../../index.js';
import { scratch } from '../support/cli.js';

const prompts = generatedPrompts().take(5000);
const mean = (texts, measure) => texts.reduce((sum, text) => sum + Number(measure(text)), 0) / texts.length;

test('generates the same prompts every time', () => {
  expect(generatedPrompts().take(50)).toEqual(prompts.slice(0, 50));
});

test('generated prompts differ in their words, and not only in their numbers', () => {
  expect(new Set(prompts.map((prompt) => prompt.replace(/\d/g, ''))).size).toBe(prompts.length);
});

test('fewer than 2 in 100 of their spans come twice, so no cache of readings can speed a benchmark up', () => {
  const spans = prompts.slice(0, 1000).flatMap((text) => Object.values(scan(text)).filter(Array.isArray).flat());
  expect(new Set(spans.map(({ text }) => text)).size / spans.length).toBeGreaterThan(0.98);
});

test('generated prompts have about 700 bytes, in two languages, as prose and as Markdown', () => {
  expect(mean(prompts, (text) => Buffer.byteLength(text))).toBeCloseTo(700, -2);
  expect(mean(prompts, (text) => /\p{Script=Han}/u.test(text))).toBeCloseTo(0.15, 1);
  expect(mean(prompts, (text) => text.includes('\n## '))).toBeCloseTo(0.5, 1);
  expect(prompts.filter((text) => /undefined|<\w+>/.test(text))).toEqual([]);
});

test('generated prompts have about two spans each, and some have none', () => {
  const counts = prompts.slice(0, 300).map((text) => scan(text).spans.length + scan(text).unmatched.length);
  expect(Math.round(mean(counts, Number))).toBe(2);
  expect(counts).toContain(0);
});

test('a corpus gives its distinct prompts, and then numbered copies', async () => {
  const path = join(scratch(), 'prompts.csv');
  writeFileSync(path, 'id,prompt\n1,Be brief.\n2,Be brief.\n3,No lists.\n');
  expect((await corpusPrompts(path))().take(4)).toEqual([
    'Be brief.',
    'No lists.',
    'Be brief.\n\nReference 2.',
    'No lists.\n\nReference 3.',
  ]);
});

test('refuses a corpus with no prompt', async () => {
  const path = join(scratch(), 'blank.md');
  writeFileSync(path, '\n');
  await expect(corpusPrompts(path)).rejects.toThrow(`${path}: there is no prompt in it`);
});
