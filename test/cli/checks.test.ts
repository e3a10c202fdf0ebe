import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sayso, scratch } from '../support/cli.js';

const PROMPT = 'Use at most 3 words. No emoji. Never guess.';

function run(args, files = {}, input = '') {
  const cwd = scratch();
  for (const [name, text] of Object.entries({ 'prompt.md': PROMPT, ...files })) writeFileSync(join(cwd, name), text);
  return sayso(args, { cwd, input });
}

const verify = (response, files, ...flags) =>
  run(['verify', '-f', 'prompt.md', '--response', response, ...flags], files, 'Fine.');

describe('sayso verify', () => {
  it('reports pass, fail and not run, and exits 1 on a failure', async () => {
    const { code, stdout } = await verify('reply.txt', { 'reply.txt': 'Hello\nthere 😀' });
    expect(code).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "Result   Id       Constraint           Finding
      pass     LEN-365  Use at most 3 words  has 2 words
      FAIL     FMT-670  No emoji             has 1 emoji; wanted 0 (at 2:7)
      not run  FAI-324  Never guess          needs a judge

      1 passed, 1 failed, 1 not run
      "
    `);
  });

  it('exits 0 with checks not run, unless --strict', async () => {
    expect((await verify('-')).code).toBe(0);
    expect((await verify('-', {}, '--strict')).code).toBe(1);
  });

  it('names the line of each failing response in a JSONL file', async () => {
    const { code, stdout } = await verify('all.jsonl', {
      'all.jsonl': '"Fine."\r\n\r\n{"output": "one two three four"}\r\n',
    });
    expect(code).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "all.jsonl:3: LEN-365 has 4 words; wanted at most 3 (at 1:15)

      Id       Passed  Failed  Not run  Constraint
      LEN-365  1       1       0        Use at most 3 words
      FMT-670  2       0       0        No emoji
      FAI-324  0       0       2        Never guess

      3 passed, 1 failed, 2 not run, over 2 responses
      "
    `);
  });

  it('prints the same contract as JSON', async () => {
    const { stdout } = await verify('all.jsonl', { 'all.jsonl': '{"answer": "😀"}' }, '--field', 'answer', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      summary: { passed: 1, failed: 1, notRun: 1 },
      responses: [
        {
          line: 1,
          results: [
            { pass: true, check: { of: 'words' } },
            { pass: false, finding: 'has 1 emoji; wanted 0', place: { start: 0, end: 1, line: 1, column: 1 } },
            { pass: null, finding: 'needs a judge' },
          ],
        },
      ],
    });
  });

  it.each([
    [
      '"Fine."\n{"text": "a"}',
      'all.jsonl:2: no field "response"; the fields are text. Name the response\'s field with --field',
    ],
    ['{"response": 3}', 'all.jsonl:1: "response" is not a string; name the response\'s field with --field'],
    ['{"response"', 'all.jsonl:1: not JSON'],
    ['\n', 'all.jsonl: holds no responses'],
  ])('refuses the JSONL %j', async (text, message) => {
    expect(await verify('all.jsonl', { 'all.jsonl': text })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('refuses an id that the prompt no longer has, and two readers of standard input', async () => {
    expect(await verify('-', {}, '--only', 'LEN-000')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('prompt.md: no constraint LEN-000'),
    });
    expect(await run(['verify', '--response', '-'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('cannot both come from standard input'),
    });
  });

  it('lists the instructions that it did not read, which --strict counts', async () => {
    const files = { 'prompt.md': 'Name a river. Use at most 3 words and a pirate voice. Rhyme throughout.' };
    const { code, stdout } = await verify('-', files);
    expect(code).toBe(0);
    expect(stdout).toMatchInlineSnapshot(`
      "Result  Id       Constraint                              Finding
      pass    LEN-365  Use at most 3 words and a pirate voice  has 1 word

      Unchecked     Instruction
      read in part  Use at most 3 words and a pirate voice
      not read      Rhyme throughout

      1 passed, 0 failed, 0 not run; 1 instruction not read, 1 instruction read only in part
      "
    `);
    expect((await verify('-', files, '--strict')).code).toBe(1);
    expect((await verify('-', files, '--strict', '--only', 'LEN-365')).code).toBe(0);
    expect(JSON.parse((await verify('-', files, '--json')).stdout)).toMatchObject({
      summary: { passed: 1 },
      unread: [
        { start: 14, end: 52, partly: true },
        { text: 'Rhyme throughout', partly: false },
      ],
    });
    expect((await verify('-', { 'prompt.md': 'Name a river. Use at most 3 words.' }, '--strict')).code).toBe(0);
  });

  it('says so when there is nothing to check', async () => {
    expect(await verify('-', { 'prompt.md': 'Name a river.' })).toMatchObject({
      code: 0,
      stdout: '',
      stderr: 'prompt.md holds no constraints, so nothing was checked.\n',
    });
  });
});

describe('sayso export', () => {
  it('writes a Tool line that runs just its constraint', async () => {
    const { stdout } = await run(['export', '-f', 'prompt.md', '--as', 'harness']);
    const tool = /`sayso (.+)`/.exec(stdout)[1].split(' ');
    expect(await run(tool, { RESPONSE: 'Fine 😀' })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 passed, 0 failed, 0 not run'),
    });
  });

  it('gives the document and its constraints as JSON', async () => {
    const { stdout } = await run(['export', 'No emoji.', '--as', 'ears', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      format: 'ears',
      document: 'FMT-670: The assistant shall not use any emoji.\n',
      constraints: [{ id: 'FMT-670', line: 1, rationale: null, consequence: null, check: { of: 'emoji', max: 0 } }],
    });
  });

  it('lists the formats when given another', async () => {
    expect(await run(['export', '-f', 'prompt.md', '--as', 'pdf'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('promptfoo, constraints, must, harness, ears'),
    });
  });
});
