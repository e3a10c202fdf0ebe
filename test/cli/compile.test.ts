import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scan } from '../../index.js';
import { sayso, scratch } from '../support/cli.js';

const PROMPT = '🫖 Tea &amp; cake: don’t be wordy.\r\nNever mention Bob.';

test('scan --json prints the Scan, and refine --scan-only the same', async () => {
  const [scanned, only] = [
    await sayso(['scan', '--json'], { input: PROMPT }),
    await sayso(['refine', '--scan-only', '--json', PROMPT]),
  ];
  expect(JSON.parse(scanned.stdout)).toEqual(scan(PROMPT));
  expect(JSON.parse(scanned.stdout).spans).toMatchObject([{ start: 18, end: 32, text: 'don’t be wordy' }]);
  expect(only.stdout).toBe(scanned.stdout);
});

test('scan prints a table in which control characters stay text', async () => {
  const { stdout } = await sayso(['scan', 'Never mention \u001b[31mBob.']);
  expect(stdout).toMatch(
    /^# +Category +Type +Strength +Offsets +Rule +Span\n1 +\w \w+ +N +MUST_NOT +0-22 +- +Never mention \\u001b\[31mBob\n$/,
  );
});

test('backfill splices by code point, and prints nothing more', async () => {
  const input = JSON.stringify({ text: '🫖 ab', replacements: [{ start: 2, end: 3, directive: 'X', original: 'a' }] });
  expect(await sayso(['backfill'], { input })).toMatchObject({ code: 0, stdout: '🫖 Xb' });
});

test.each([
  ['{', /^sayso: stdin: .*JSON/],
  ['{"text":"a","replacements":[{"start":"0"}]}', /^sayso: stdin: replacements\[0\]\.start: /],
  ['{"text":"a","replacements":[{"start":0,"end":9,"directive":""}]}', /replacements\[0\]: 0 to 9 is not a range/],
])('backfill refuses %s', async (input, message) => {
  expect(await sayso(['backfill'], { input })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('rules filters by category and language', async () => {
  const rules = JSON.parse((await sayso(['rules', '--category', 'length', '--language', 'zh', '--json'])).stdout);
  expect(new Set(rules.map(({ category, language }) => category + language))).toEqual(new Set(['Azh']));
  expect(await sayso(['rules', '--category', 'Q'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('A length, B privacy'),
  });
});

test('the offline commands and every --help start no server', async () => {
  const cwd = scratch();
  const commands = (await sayso(['--help'], { cwd })).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  expect(commands).toEqual(expect.arrayContaining(['refine', 'batch', 'serve', 'trial', 'mcp', 'doctor']));
  for (const args of [['scan', 'Be brief.'], ['rules'], ...commands.map((name) => [name, '--help'])]) {
    expect(await sayso(args, { cwd }), args.join(' ')).toMatchObject({ code: 0 });
  }
  expect(existsSync(join(cwd, '.home'))).toBe(false);
});

test.each([
  ['gate: skip\ngaet: ask\n', 'sayso.config.yaml:2: gaet: '],
  ['gate: skip\n\nminConfidence: 8\n', 'sayso.config.yaml:3: minConfidence: '],
  ['rules:\n  - id: mine\n    category: Q\n', 'sayso.config.yaml:3: rules.0.category: '],
  ['gate: skip\ndisabledRules:\n  - no/such-rule\n', 'sayso.config.yaml:3: '],
  ['gate: skip\ngate: ask\n', 'sayso.config.yaml:2: '],
])('names the line of a mistake in the config: %j', async (config, place) => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'sayso.config.yaml'), config);
  expect(await sayso(['scan', 'Be brief.'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(place),
  });
});
