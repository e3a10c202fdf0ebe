import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { preview, scan } from '../../index.js';
import { sayso, scratch, start } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { eventually } from '../support/pipeline.js';
import { pidsOf, running } from '../workers/embedded/helpers.js';

const PROMPT = "🫖 Describe tea.\r\nDon't use emojis. Never mention Bob.";
const WITH_MODEL = ['refine', '--provider', 'anthropic', "Don't ramble."];

async function fake(options) {
  const model = await startFakeModel(options);
  onTestFinished(() => model.close());
  return model;
}

test('prints the refined prompt byte for byte, says what it left, and uses no key that happens to be set', async () => {
  const model = await fake();
  const input = `${PROMPT} Be tasteful.`;
  const { code, stdout, stderr } = await sayso(['refine'], { input, env: model.env });
  expect([code, stdout]).toEqual([0, preview(input).output]);
  expect(stdout).not.toBe(input);
  expect(stderr).toMatch(
    /^Rewrote 1 of 2 spans \(run_\w+\)\.\n {2}1 unresolved, left unchanged: [^]*--provider anthropic/,
  );
  expect(model.calls).toEqual([]);
});

test('--diff prints a table and then the prompt, and --json the result', async () => {
  const expected = preview(PROMPT);
  const { stdout } = await sayso(['refine', '--diff', PROMPT]);
  expect(stdout).toMatch(
    /^# +Category +Type +Strength +Span → directive\n1 +D format +N +SHOULD_NOT +Don't use emojis → /,
  );
  expect(stdout.endsWith(`\n\n${expected.output}`)).toBe(true);
  expect(JSON.parse((await sayso(['refine', '--json', PROMPT])).stdout)).toEqual({
    ...expected,
    runId: expect.any(String),
  });
});

test('--write keeps the encoding, the BOM and the line ends', async () => {
  const cwd = scratch();
  const encoded = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  writeFileSync(join(cwd, 'a.md'), encoded(PROMPT));
  expect(await sayso(['refine', '-f', 'a.md', '--write'], { cwd })).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'a.md'))).toEqual(encoded(preview(PROMPT).output));
});

test('--write leaves a file alone that was edited meanwhile', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'a.md'), "Don't ramble.");
  const { env } = await fake({ respond: () => writeFileSync(join(cwd, 'a.md'), 'My edit.') });
  const { code, stderr } = await sayso(['refine', '-f', 'a.md', '--write', '--provider', 'anthropic'], { cwd, env });
  expect([code, readFileSync(join(cwd, 'a.md'), 'utf8')]).toEqual([1, 'My edit.']);
  expect(stderr).toContain('a.md changed while it was being refined');
});

test.each([
  [[], '', 'stdin: the prompt is empty'],
  [[' \n'], '', 'TEXT: the prompt is empty'],
  [[], Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0, 1, 2]), 'binary'],
  [[], 'a'.repeat(1024 * 1024 + 1), 'stdin: the prompt is over the limit of 1 MiB'],
  [['-f', 'missing.md'], '', 'missing.md'],
  [['--write', 'Be brief.'], '', '--write needs a file'],
  [['--min-confidence', '2', 'Be brief.'], '', '--min-confidence: "2" won\'t do'],
  [['--provider', 'anthropic', 'Be brief.'], '', 'set ANTHROPIC_API_KEY'],
])('exits 2 before any server starts (case %#)', async (args, input, message) => {
  const cwd = scratch();
  expect(await sayso(['refine', ...args], { cwd, input })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, '.home'))).toBe(false);
});

test('takes settings from flags, then variables, then the config, whose rules reach the workflow', async () => {
  const cwd = scratch();
  const disabledRules = [scan('Avoid jargon.').spans[0].rule];
  writeFileSync(
    join(cwd, 'sayso.config.yaml'),
    JSON.stringify({ minConfidence: 0.1, gate: 'ask', prohibitions: 'keep', disabledRules }),
  );
  const env = { SAYSO_MIN_CONFIDENCE: '0.2', SAYSO_GATE: 'skip' };
  const prompt = "Avoid jargon. Don't use emojis.";
  const { stdout } = await sayso(['refine', '--gate', 'accept', prompt], { cwd, env });
  expect(stdout).toBe(preview(prompt, { prohibitions: 'keep', disabledRules }).output);
  expect(stdout).toMatch(/^Avoid jargon\. Don't use emojis.{10,}/);
  const [run] = JSON.parse((await sayso(['runs', '--json'], { cwd })).stdout).items;
  expect(run.options).toMatchObject({ gate: 'accept', minConfidence: 0.2, prohibitions: 'keep' });
});

test('exits 1 with the cause and the remedy when the model refuses the key', async () => {
  const { env } = await fake();
  const { code, stdout, stderr } = await sayso(WITH_MODEL, {
    env: { ...env, ANTHROPIC_API_KEY: 'sk-ant-dummy-wrong-key' },
  });
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^sayso: run_\w+ failed: .*401.*ANTHROPIC_API_KEY/);
  expect(stderr).not.toContain('wrong-key');
});

test('runs two commands on one home, each with its own key, though the first to start ends first', async () => {
  const cwd = scratch();
  const gates = [0, 1].map(() => {
    const gate = { open() {} };
    return Object.assign(gate, { opened: new Promise((resolve) => (gate.open = resolve)) });
  });
  const commands = [];
  for (const [index, gate] of gates.entries()) {
    const model = await fake({ key: `sk-ant-dummy-${index}`, respond: () => gate.opened });
    commands.push({ model, ...start([...WITH_MODEL, '--no-cache'], { cwd, env: model.env }) });
    await eventually(() => expect(model.calls).toHaveLength(1));
  }
  const pids = pidsOf(join(cwd, '.home'));
  for (const [index, { model, done }] of commands.entries()) {
    gates[index].open();
    expect(await done).toMatchObject({ code: 0, stdout: 'Write at most 3 sentences.' });
    expect(model.calls).toHaveLength(3);
  }
  expect(running(pids)).toEqual([]);
});

test('Ctrl-C cancels the run and leaves no process', async () => {
  const cwd = scratch();
  const model = await fake({ respond: () => 'hang' });
  const { child, done } = start(WITH_MODEL, { cwd, env: model.env });
  await eventually(() => expect(model.calls).toHaveLength(1));
  const pids = pidsOf(join(cwd, '.home'));
  child.kill('SIGINT');
  expect(await done).toMatchObject({
    code: 130,
    stdout: '',
    stderr: expect.stringMatching(/^Interrupted; .* is cancelled\.\n$/),
  });
  expect(running(pids)).toEqual([]);
});

test("after kill -9 the next command works, and doesn't pay for the dead one's prompt", async () => {
  const cwd = scratch();
  const model = await fake({ respond: ({ index }) => (index === 0 ? 'hang' : undefined) });
  const { child, done } = start(WITH_MODEL, { cwd, env: model.env });
  await eventually(() => expect(model.calls).toHaveLength(1));
  for (const pid of [child.pid, pidsOf(join(cwd, '.home'))[0]]) process.kill(pid, 'SIGKILL');
  await done;
  expect(await sayso(WITH_MODEL.with(3, 'Be friendly.'), { cwd, env: model.env })).toMatchObject({
    code: 0,
    stdout: 'Write at most 3 sentences.',
  });
  expect(model.calls.slice(1).map(({ prompt }) => prompt)).toEqual(Array(3).fill('Be friendly.'));
});
