import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { preview } from '../../index.js';
import { sayso, scratch, start } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { eventually } from '../support/pipeline.js';
import { startService } from '../support/service.js';

const EMOJI = preview("Don't use emojis").output;
const BATCH = ['batch', 'in.jsonl', '-o', 'out.jsonl', '--provider', 'anthropic'];
const linesOf = (count, constraint) =>
  Array.from({ length: count }, (_, id) => `{"id": ${id}, "prompt": "Describe item ${id}. ${constraint}."}\n`).join('');

async function setUp(count, modelOptions, constraint = "Don't ramble") {
  const cwd = scratch();
  writeFileSync(join(cwd, 'in.jsonl'), linesOf(count, constraint));
  const model = await startFakeModel(modelOptions);
  onTestFinished(() => model.close());
  const output = () => (existsSync(join(cwd, 'out.jsonl')) ? readFileSync(join(cwd, 'out.jsonl'), 'utf8') : null);
  return { cwd, env: model.env, model, output, refined: linesOf(count, 'Write at most 3 sentences') };
}

test('changes only the spans of a CSV file, and reports each span with no formula', async () => {
  const cwd = scratch();
  const csv = (text) =>
    `\ufeffid;Prompt\r\n12345678901234567890;"Hi; ""you"". ${text}."\r\n\r\n2;@Eve is here. Never mention Bob.\r\n`;
  writeFileSync(join(cwd, '=in.csv'), csv("Don't use emojis"));
  const { code, stdout, stderr } = await sayso(['batch', '=in.csv', '-o', 'out.csv', '--report', 'report.csv'], {
    cwd,
  });
  expect([code, readFileSync(join(cwd, 'out.csv'), 'utf8')]).toEqual([0, csv(EMOJI)]);
  expect(stdout).toMatch(
    /^batch_\w+ completed: 2 prompts, 2 distinct \(2 completed\)\.\n\nSpans +applied +precise\n[^]*All +1 +1\n/,
  );
  expect(stderr).toMatch(/^2\/2 prompts/m);
  const rows = readFileSync(join(cwd, 'report.csv'), 'utf8').trim().split('\n');
  expect(
    rows.map((row) =>
      row
        .replace(/run_\w+/, 'RUN')
        .split(',')
        .slice(0, 5)
        .join(),
    ),
  ).toEqual(['file,line,place,runId,status', "'=in.csv,2,Prompt,RUN,applied", "'=in.csv,4,Prompt,RUN,unresolved"]);
});

test('passes a bad record through, names its line, and exits 1', async () => {
  const cwd = scratch();
  const jsonl = (text) => `{"prompt": "${text}."}\n{"prompt": oops\n{"prompt": "${text}."}`;
  writeFileSync(join(cwd, 'in.jsonl'), jsonl("Don't use emojis"));
  const { code, stdout, stderr } = await sayso(['batch', 'in.jsonl', '-o', 'in.jsonl', '--json'], { cwd });
  expect([code, readFileSync(join(cwd, 'in.jsonl'), 'utf8')]).toEqual([1, jsonl(EMOJI)]);
  expect(stderr).toMatch(/^in\.jsonl:2: /m);
  expect(JSON.parse(stdout)).toMatchObject({ prompts: 2, badRecords: 1, runs: { total: 1 }, problems: [{ line: 2 }] });
});

test('gives a folder back whole', async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'in', 'deep'), { recursive: true });
  const files = {
    'a.md': "Don't use emojis",
    'blank.txt': '',
    'deep/b.mdc': "Don't use emojis",
    'deep/c.bin': "Don't use emojis",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, 'in', name), text);
  expect((await sayso(['batch', 'in', '-o', 'out'], { cwd })).code).toBe(0);
  expect(Object.keys(files).map((name) => readFileSync(join(cwd, 'out', name), 'utf8'))).toEqual([
    EMOJI,
    '',
    EMOJI,
    "Don't use emojis",
  ]);
});

test('--dry-run estimates with no key, no call and no server', async () => {
  const { cwd } = await setUp(10);
  const { stdout } = await sayso(['batch', 'in.jsonl', '--dry-run', '--provider', 'anthropic', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ prompts: 10, distinctPrompts: 10, badRecords: 0, spans: 10, calls: 24 });
  expect(JSON.parse(stdout).costUsd).toBeGreaterThan(0);
  expect(existsSync(join(cwd, '.home'))).toBe(false);
});

test.each([
  [['in.jsonl'], 'say where to write the result with -o'],
  [['none.csv', '-o', 'out'], 'none.csv'],
  [['in.jsonl', '-o', 'no/such/out'], 'cannot write no/such/out'],
  [['in.jsonl', '-o', 'out', '--report', 'in.jsonl'], 'is the input or the output'],
  [['in.jsonl', '-o', 'out', '--field', 'promt'], 'promt'],
  [['in.jsonl', '-o', 'out', '--roles', 'assistant'], '--roles: '],
  [['in.jsonl', '-o', 'out', '--economy'], 'economy needs the anthropic provider'],
  [[...BATCH.slice(1), '--model', 'local', '--max-cost', '1'], 'needs the price of local'],
])('exits 2 before any server starts: %j', async (args, message) => {
  const { cwd, env } = await setUp(1);
  expect(await sayso(['batch', ...args], { cwd, env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, '.home'))).toBe(false);
});

test.each(['SIGINT', 'SIGKILL'])('after %s nothing is spent until the same command resumes', async (signal) => {
  const respond = ({ index }) => (index >= 20 && index < 24 ? 'hang' : undefined);
  const { cwd, env, model, output, refined } = await setUp(40, { respond });
  const args = [...BATCH, '--concurrency', '4'];
  const { child, done } = start(args, { cwd, env });
  await eventually(() => expect(model.calls).toHaveLength(24));
  child.kill(signal);
  expect((await done).code).toBe(signal === 'SIGINT' ? 130 : null);
  expect(output()).toBeNull();

  expect((await sayso(['refine', '--provider', 'anthropic', 'Describe tea.'], { cwd, env })).code).toBe(0);
  expect(model.calls).toHaveLength(25);
  expect(await sayso(args, { cwd, env })).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Resuming batch_/) });
  expect(output()).toBe(refined);
  expect(model.calls).toHaveLength(1 + 3 * 40 + 4);
});

test('stops at --max-calls with no output, resumes under a higher cap, and repeats for nothing', async () => {
  const { cwd, env, model, output, refined } = await setUp(10);
  const stopped = await sayso([...BATCH, '--max-calls', '12'], { cwd, env });
  expect([stopped.code, output(), model.calls.length]).toEqual([1, null, 12]);
  expect(stopped.stderr).toMatch(
    /Stopped: the cap of 12 model calls is reached\. To go on:\n {2}sayso batches resume batch_\w+ --max-calls/,
  );
  expect((await sayso([...BATCH, '--max-calls', '30'], { cwd, env })).code).toBe(0);
  expect((await sayso([...BATCH, '--max-calls', '0'], { cwd, env })).code).toBe(0);
  expect([output(), model.calls.length]).toEqual([refined, 30]);
});

test('retries only the failed prompts when it is run again', async () => {
  const { cwd, env, model, output, refined } = await setUp(3, {
    respond: ({ index }) => (index === 0 ? { status: 400 } : undefined),
  });
  expect(await sayso(BATCH, { cwd, env })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('1 failed with model_bad_request'),
  });
  expect(output().match(/ramble/g)).toHaveLength(1);
  expect((await sayso(BATCH, { cwd, env })).code).toBe(0);
  // Three for each prompt, the one that failed, and the probe after it.
  expect([output(), model.calls.length]).toEqual([refined, 11]);
});

test('with gate ask, one decision settles the batch, and the same command then writes it', async () => {
  const { cwd, env, output, refined } = await setUp(5, {}, 'Never mention Bob');
  const args = [...BATCH, '--gate', 'ask'];
  expect(await sayso(args, { cwd, env })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('sayso review --batch'),
  });
  expect(output()).toBe(linesOf(5, 'Never mention Bob'));
  const [{ id }] = JSON.parse((await sayso(['review', '--json'], { cwd })).stdout).items;
  expect((await sayso(['review', 'approve', id, '--identical'], { cwd })).stdout).toBe(
    `${id} approved, with 4 identical ones.\n`,
  );
  expect((await sayso(args, { cwd, env })).code).toBe(0);
  expect(output()).toBe(refined);

  expect((await sayso(args, { cwd, env })).code).toBe(0);
  const another = ['batch', 'in.jsonl', '-o', './out.jsonl'];
  expect(await sayso(another, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/out\.jsonl holds 5 decisions that people made in batch_\w+; .* --force/),
  });
  expect(output()).toBe(refined);
  expect((await sayso([...another, '--force'], { cwd })).code).toBe(0);
  expect([output(), readdirSync(join(cwd, '.home', 'outputs'))]).toEqual([linesOf(5, 'Never mention Bob'), []]);
});

test('the same command twice at once is one batch, under one cap', async () => {
  const { cwd, env, model } = await setUp(1500);
  const both = await Promise.all([1, 2].map(() => sayso([...BATCH, '--max-calls', '8', '--no-cache'], { cwd, env })));
  expect(new Set(both.map(({ stdout }) => /^batch_\w+/.exec(stdout)[0])).size).toBe(1);
  expect(model.calls).toHaveLength(8);
});

test('--server uploads the file and downloads the result', async () => {
  const { cwd, env, output, refined } = await setUp(3);
  const service = await startService({ env });
  onTestFinished(() => service.stop());
  expect((await sayso([...BATCH, '--server', service.url, '--report', 'report.jsonl'], { cwd })).code).toBe(0);
  expect(output()).toBe(refined);
  expect(readFileSync(join(cwd, 'report.jsonl'), 'utf8').match(/"status":"applied"/g)).toHaveLength(3);
});
