import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CATEGORIES } from '../../../../schemas/vocabulary.js';
import { readRules } from '../../../../scripts/build-catalog.js';

const rule = (id: string, pattern = 'hum') =>
  `- id: ${id}\n  description: No humming\n  forbids: ['${pattern}']\n  directive: say "la"\n  rewrites: [[a, b]]\n  keeps: [c]\n`;

function problemsIn(name: string, content: string) {
  const folder = mkdtempSync(join(tmpdir(), 'sayso-rules-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'en', 'rules'), { recursive: true });
  writeFileSync(join(folder, 'en', 'rules', name), content);
  try {
    readRules(folder);
    return '';
  } catch (error) {
    return (error as Error).message.replaceAll(join(folder, 'en', 'rules', name), name);
  }
}

describe('the catalog build', () => {
  it.each([
    [rule('a'), ''],
    [rule('a') + rule('b', '(hum'), 'tone.yaml:9: a closing ")" is missing'],
    [rule('a') + rule('a'), 'tone.yaml:7: the id "a" is already used at tone.yaml:1'],
    [
      rule('a').replace('  keeps: [c]\n', ''),
      'tone.yaml:1: a built-in rule needs a description, and examples under both rewrites and keeps',
    ],
    [`${rule('a')}  id: b\n`, 'tone.yaml:7: Map keys must be unique'],
    ['id: a\n', 'tone.yaml:1: the file must be a list of rules'],
  ])('gives the file and line of a problem (%#)', (content, problem) => {
    expect(problemsIn('tone.yaml', content)).toBe(problem);
  });

  it('refuses a file that is named after no category', () => {
    expect(problemsIn('misc.yaml', rule('a'))).toMatch(/^misc\.yaml: name the file after a category: length, /);
  });

  it.each(['en', 'zh'])('holds %s rules in every category from A to L', (code) => {
    const covered = new Set(readRules().flatMap(({ language, category }) => (language === code ? category : [])));
    expect([...covered].sort()).toEqual(CATEGORIES.filter((category) => category !== 'X'));
  });
});
