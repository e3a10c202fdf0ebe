import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { preview } from '../../../compiler/preview.js';
import { repository } from './repository.js';

const SPAN = 'Do not use emojis';
const DIRECTIVE = preview(`${SPAN}.`).spans[0].directive;

test('suggests the directive, and --fix changes nothing else', async () => {
  const before = `\ufeff---\r\nname: 😀\r\n---\r\n- ${SPAN}.\r\n- Use proper sprockets.`;
  const repo = repository({ 'AGENTS.md': Buffer.from(before, 'utf16le') });
  expect((await repo.run(['lint'])).stdout).toContain(`\n    → ${DIRECTIVE}\n`);
  expect(await repo.run(['lint', '--fix'])).toMatchObject({ code: 1, stderr: 'Fixed 1. 1 warning in 1 file.\n' });
  expect(repo.read('AGENTS.md', 'utf16le')).toBe(before.replace(SPAN, DIRECTIVE));
  expect((await repo.json(['lint', '--fix'])).fixed).toBe(0);
});

test.each([
  ['is ignored', 'lint: { ignores: [{ text: emojis }] }'],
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

test('notes a data file with no prompt when it was found, and refuses it when it was named', async () => {
  const repo = repository({ 'prompts/schema.json': '{"type": "object"}' });
  expect(await repo.run(['lint'])).toMatchObject({ code: 0, stderr: expect.stringMatching(/^prompts\/schema.json: /) });
  expect((await repo.run(['lint', 'prompts/schema.json'])).code).toBe(2);
});
