import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LANGUAGES } from '../../../compiler/languages/index.js';
import { lintPrompt } from '../../../compiler/lint/index.js';
import { extractChecks, preview, scan, selfCheck } from '../../../index.js';
import { readRules } from '../../../scripts/build-catalog.js';
import { runic } from './toy.js';

const BAN = 'ᚾᛖ ᛊᚨᚷ ᚠᛚᚢᚠ';
const LIMIT = 'ᛊᚨᚷ ᛗᚨᚲᛊ 40 ᚹᛟᚱᛞ';
const rule = { id: 'run/fluff', category: 'A', language: 'run', forbids: ['ᛊᚨᚷ ᚠᛚᚢᚠ'], directive: LIMIT } as const;

const before = scan(`${BAN}.`);
LANGUAGES.unshift(runic);

describe('a language that is added to the list', () => {
  it('is scanned, where it was foreign before', () => {
    expect(before).toMatchObject({ unmatched: [], notes: [expect.any(String)] });
    const { unmatched, notes } = scan(`${BAN}.\nNever guess a date.`);
    expect(unmatched[0]).toMatchObject({ text: BAN, type: 'N', category: 'A' });
    expect(notes).toBeUndefined();
  });

  it('is rewritten', () => {
    expect(preview(`${BAN}.`, { rules: [rule] }).spans).toMatchObject([{ directive: LIMIT, status: 'applied' }]);
  });

  it('has its rules built from its folder', () => {
    const folder = mkdtempSync(join(tmpdir(), 'sayso-language-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { category, language, ...fields } = rule;
    const entry = { ...fields, description: 'Fluff', rewrites: [[BAN, LIMIT]], keeps: [LIMIT] };
    mkdirSync(join(folder, 'run/rules'), { recursive: true });
    writeFileSync(join(folder, 'run/rules/length.yaml'), JSON.stringify([entry]));
    expect(readRules(folder)).toEqual([{ ...entry, category, language }]);
  });

  it('is self-checked with its own words', () => {
    expect(selfCheck(BAN, LIMIT).fails).toEqual([]);
    expect(selfCheck(BAN, `ᚾᛖ ${LIMIT}`).fails).toEqual(['negation']);
    expect(selfCheck(BAN, 'Use at most 40 words').fails).toEqual(['language']);
  });

  it('gives checks', () => {
    expect(extractChecks(`${LIMIT}.`)).toMatchObject([{ of: 'words', max: 40, enforcement: 'deterministic' }]);
  });

  it('is linted', () => {
    expect(lintPrompt('ᛗᚢᛊᛏ ᛊᚨᚷ ᛒᛖᛊᛏ.').problems.map(({ rule }) => rule)).toEqual(['must-aspirational']);
  });
});

it('names the languages when a rule has an unknown one', () => {
  expect(() => scan('', { rules: [{ ...rule, language: 'fr' }] })).toThrow(
    'rules[0]: there is no language "fr"; the languages are en, run, zh',
  );
});
