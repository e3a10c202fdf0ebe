import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { preview } from '../../../compiler/preview.js';
import { CONFLICT, repository } from './repository.js';

const SPAN = "Don't be too long";
const DIRECTIVE = preview(`${SPAN}.`).spans[0].directive;

test('suggests the directive, and --fix changes nothing else', async () => {
  const before = `\ufeff---\r\nname: 😀\r\n---\r\n- ${SPAN}.\r\n- Use proper sprockets.`;
  const repo = repository({ 'AGENTS.md': Buffer.from(before, 'utf16le') });
  expect((await repo.run(['lint'])).stdout).toContain(`\n    → ${DIRECTIVE}\n`);
  expect(await repo.run(['lint', '--fix'])).toMatchObject({
    code: 0,
    stderr: 'Fixed 1. 1 note in 1 file. --notes lists the notes.\n',
  });
  expect(repo.read('AGENTS.md', 'utf16le')).toBe(before.replace(SPAN, DIRECTIVE));
  expect((await repo.json(['lint', '--fix'])).fixed).toBe(0);
});

test.each([
  ['is ignored', 'lint: { ignores: [{ text: too long }] }'],
  ['is of low confidence', 'minConfidence: 0.99'],
])('leaves a span that %s', async (_, config) => {
  const repo = repository({ 'AGENTS.md': `${SPAN}.`, 'sayso.config.yaml': config });
  expect((await repo.json(['lint', '--fix'])).fixed).toBe(0);
  expect(repo.read('AGENTS.md')).toBe(`${SPAN}.`);
});

test.each([
  ['a.py', `# ${SPAN}.\n`],
  ['.cursorrules', `{\n  "rules": ["${SPAN}."]\n}\n`],
])('leaves %s, whose escaping it does not know', async (name, text) => {
  const repo = repository({ [name]: text });
  expect((await repo.json(['lint', '--fix', name])).fixed).toBe(0);
  expect(repo.read(name)).toBe(text);
});

test.each([
  ['a.json', `{"note": "${SPAN}.",\n "prompt": "Caf\\u00e9.\\n${SPAN}."}`, [2, 25], (text) => JSON.parse(text).prompt],
  ['a.jsonl', `{"prompt": "Hi."}\n{"prompt": "${SPAN}."}`, [2, 13], (text) => JSON.parse(text.split('\n')[1]).prompt],
  ['a.yaml', `# kept\nsystem: >\n  Hello\n  there. ${SPAN}.\n`, [4, 10], (text) => parse(text).system],
  ['a.csv', `id,prompt\n1,"Say ""hi"". ${SPAN}."\n`, [2, 16], (text) => text],
])('places and fixes a prompt within %s', async (name, text, [line, column], promptOf) => {
  const repo = repository({ [name]: text });
  expect((await repo.json(['lint', name])).findings).toMatchObject([{ line, column, endColumn: column + SPAN.length }]);
  await repo.run(['lint', '--fix', name]);
  expect(promptOf(repo.read(name))).toBe(promptOf(text).replace(SPAN, DIRECTIVE));
});

test('shows a proposal as a suggestion, and leaves it', async () => {
  const text = 'Never use emojis.\n';
  const repo = repository({ 'AGENTS.md': text });
  expect((await repo.json(['lint', '--fix'])).findings).toMatchObject([
    { suggestion: expect.any(String), fixable: false },
  ]);
  expect((await repo.run(['lint', '--notes'])).stdout).toMatch(/\n {4}→ .+ \(a suggestion: --fix leaves it\)\n$/);
  expect(repo.read('AGENTS.md')).toBe(text);
});

describe('--dry-run', () => {
  const DRY_RUN = ['lint', '--fix', '--dry-run'];

  test('writes nothing, and prints a patch that does what --fix does', async () => {
    const files = { 'AGENTS.md': `\ufeffHello.\r\n${SPAN}.\r\n`, 'prompts/a.jsonl': `{"prompt": "${SPAN}."}` };
    const repo = repository(files);
    const { code, stdout, stderr } = await repo.run(DRY_RUN);
    expect([code, stderr]).toEqual([0, 'Would fix 2; nothing was written. No findings would remain in 2 files.\n']);
    expect(stdout).toMatch(/^--- a\/AGENTS.md\n\+\+\+ b\/AGENTS.md\n@@ -1,2 \+1,2 @@\n/);
    for (const [name, text] of Object.entries(files)) expect(repo.read(name)).toBe(text);
    repo.write('fix.patch', stdout);
    expect(repo.git('apply', 'fix.patch').status).toBe(0);
    for (const [name, text] of Object.entries(files)) expect(repo.read(name)).toBe(text.replace(SPAN, DIRECTIVE));
  });

  test('lists what would still fail apart from the patch, and spells out control characters', async () => {
    const repo = repository({ 'AGENTS.md': `Hi \u001b[2J.\n${SPAN}.\n${CONFLICT}` });
    const { code, stdout, stderr } = await repo.run(DRY_RUN);
    expect(stdout).toContain('\n Hi \\u001b[2J.\n');
    expect(stdout).not.toContain('conflict');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^AGENTS.md:4:1: error conflict/)]);
  });

  test('puts the diffs in JSON', async () => {
    expect(await repository({ 'AGENTS.md': `${SPAN}.\n` }).json(DRY_RUN)).toMatchObject({
      fixed: 1,
      findings: [],
      diffs: [{ file: 'AGENTS.md', diff: expect.stringContaining(`\n-${SPAN}.\n+${DIRECTIVE}.\n`) }],
    });
  });

  test.each([
    [['lint', '--dry-run'], /add --fix/],
    [[...DRY_RUN, '--format', 'sarif'], /use --json or the text report/],
    [[...DRY_RUN, '--update-baseline'], /--update-baseline/],
    [[...DRY_RUN, '--staged'], /--staged/],
    [[...DRY_RUN, '-'], /standard input/],
  ])('refuses %j', async (args, message) => {
    const repo = repository({ 'AGENTS.md': `${SPAN}.\n` });
    expect(await repo.run(args, { input: '' })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test('notes a data file with no prompt when it was found, and refuses it when it was named', async () => {
  const repo = repository({ 'prompts/schema.json': '{"type": "object"}' });
  expect(await repo.run(['lint'])).toMatchObject({ code: 0, stderr: expect.stringMatching(/^prompts\/schema.json: /) });
  expect((await repo.run(['lint', 'prompts/schema.json'])).code).toBe(2);
});
