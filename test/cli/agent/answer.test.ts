import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../../store/index.js';
import { replyTo } from '../../support/agent.js';
import { sayso, scratch, start } from '../../support/cli.js';
import { eventually } from '../../support/pipeline.js';

test('carries a run over separate commands and a kill -9, then ends it as refine was asked to', async () => {
  const cwd = scratch();
  const env = { SAYSO_HOME: join(cwd, '.home') };
  const run = (args, input = '') => sayso(args, { cwd, env, input });
  writeFileSync(join(cwd, 'trains.md'), "\ufeffYou answer questions about trains.\r\nDon't ramble.\r\n");

  const first = await run(['refine', '-f', 'trains.md', '--provider', 'agent', '--write', '--diff']);
  const [, runId] = /sayso task (run_\w+)\n$/.exec(first.stdout);
  const { task: reviewer, ...rest } = JSON.parse((await run(['task', runId, '--json'])).stdout);
  expect(rest).toEqual({ runId });
  for (const part of [reviewer.instructions, reviewer.input, `sayso answer ${reviewer.id} <<'SAYSO_REPLY'`])
    expect(first.stdout).toContain(part);

  expect(await run(['answer', reviewer.id], '```json\n{}\n```')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/the reply is not JSON .* is still open/s),
  });
  expect(await run(['answer', reviewer.id, '--json'], '{"added": []}')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/breaks the task's schema \(dismissed: .* is still open/),
  });

  const store = await openStore({ home: env.SAYSO_HOME });
  onTestFinished(() => store.close());
  const killed = start(['answer', reviewer.id], { cwd, env, input: JSON.stringify(replyTo(reviewer)) });
  await eventually(async () => expect((await store.tasks.get(reviewer.id)).status).not.toBe('open'));
  killed.child.kill('SIGKILL');
  await killed.done;
  expect(await run(['answer', reviewer.id], JSON.stringify(replyTo(reviewer)))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(`has been answered already.*sayso task ${runId}`),
  });

  const { task: writer } = JSON.parse((await run(['task', reviewer.id, '--json'])).stdout);
  const { task: judge } = JSON.parse(
    (await run(['answer', writer.id, '--json'], JSON.stringify(replyTo(writer)))).stdout,
  );
  const elsewhere = join(cwd, 'elsewhere');
  mkdirSync(elsewhere);
  writeFileSync(join(elsewhere, 'reply.json'), JSON.stringify(replyTo(judge)));
  const last = await sayso(['answer', judge.id, '-f', 'reply.json'], { cwd: elsewhere, env });
  expect(last).toMatchObject({ code: 0, stdout: expect.stringContaining("Don't ramble → Write at most 3 sentences") });
  expect(last.stdout).toContain("\n-Don't ramble.\r\n+Write at most 3 sentences.\r\n");
  expect(last.stderr).toMatch(/3 tasks answered[^]*The same agent writes and judges[^]*Wrote \.\.\/trains\.md/);
  expect(readFileSync(join(cwd, 'trains.md'), 'utf8')).toBe(
    '\ufeffYou answer questions about trains.\r\nWrite at most 3 sentences.\r\n',
  );
  expect(JSON.parse((await run(['task', runId, '--json'])).stdout)).toMatchObject({ runId, provider: 'agent' });
}, 240_000);

test("leads through each of a file's prompts, and writes once a person has decided the proposal", async () => {
  const cwd = scratch();
  const json = async (args, input = '') => JSON.parse((await sayso([...args, '--json'], { cwd, input })).stdout);
  const lines = (second) => `{"prompt": "You sell tickets."}\n{"prompt": "${second}"}\n`;
  const file = join(cwd, 'pair.jsonl');
  writeFileSync(file, lines('Never ramble.'));
  let turn = await json(['refine', '-f', 'pair.jsonl', '--provider', 'agent', '--write', '--gate', 'ask']);
  while (turn.task) turn = await json(['answer', turn.task.id], JSON.stringify(replyTo(turn.task)));
  expect(turn.prompts).toMatchObject([{ spans: [] }, { spans: [{ status: 'pending' }] }]);
  expect(readFileSync(file, 'utf8')).toBe(lines('Never ramble.'));

  const { items } = await json(['review', 'list']);
  await json(['review', 'approve', items[0].id]);
  await json(['task', turn.prompts[1].runId]);
  expect(readFileSync(file, 'utf8')).toBe(lines('Write at most 3 sentences.'));
}, 240_000);

test('refuses to serve with the agent as its provider', async () => {
  expect(await sayso(['serve', '--provider', 'agent'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("a service can't use the agent provider"),
  });
});
