import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { sayso, scratch } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { startService } from '../support/service.js';
import { atTerminal } from '../support/terminal.js';

const PROMPT = 'Never mention Bob. Never mention Eve.';

async function setUp() {
  const model = await startFakeModel();
  onTestFinished(() => model.close());
  return { cwd: scratch(), env: { ...model.env, SAYSO_PROVIDER: 'anthropic' } };
}

const jsonOf = async (args, options) => JSON.parse((await sayso([...args, '--json'], options)).stdout);

test('a script parks a run, decides it later with no key, reads its story and replays it', async () => {
  const { cwd, env } = await setUp();
  const { runId } = await jsonOf(['refine', '--gate', 'ask', PROMPT], { cwd, env });
  const [bob, eve] = (await jsonOf(['review'], { cwd })).items.map(({ id }) => id);

  expect(await sayso(['review', 'edit', bob, 'Never name him'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('negation'),
  });
  await sayso(['review', 'edit', bob, 'Name at most 1 person', '--note', 'House style.', '--remember'], { cwd });
  expect(await sayso(['review', 'reject', eve], { cwd })).toMatchObject({ code: 0, stdout: `${eve} rejected.\n` });
  expect(await jsonOf(['runs', 'show', runId], { cwd })).toMatchObject({
    status: 'completed',
    result: { output: 'Name at most 1 person. Never mention Eve.' },
  });

  const story = (await sayso(['audit', runId], { cwd })).stdout.replace(/^ *\d+ {2}\S+ \S+ {2}/gm, '');
  expect(story).toMatch(
    /The scan found 2 spans[^]*The writer \(claude[^]*edited #1, to be remembered\.\n +→ “Name at most 1 person”\n +Note: House style\.[^]*Completed\./,
  );
  const exported = await jsonOf(['audit', runId], { cwd });
  const { request } = exported.items.find(({ type }) => type === 'model_call').data;
  expect(exported.instructions[request.systemSha256].length).toBeGreaterThan(1000);
  expect(await jsonOf(['replay', runId], { cwd })).toMatchObject({ identical: true, history: 'replayed' });

  const [memory] = (await jsonOf(['review', 'remembered'], { cwd })).items;
  expect((await sayso(['review', 'forget', memory.id.slice(0, 8)], { cwd })).code).toBe(0);
  expect((await jsonOf(['review', 'remembered'], { cwd })).items).toEqual([]);

  const db = new Sqlite(join(cwd, '.home', 'sayso.db'));
  db.exec(
    "drop trigger audit_events_no_update; update audit_events set data = replace(data, 'Eve', 'Ann') where seq = 2",
  );
  db.close();
  expect(await sayso(['replay', runId], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Not identical:\n {2}event 2 \(scanned\) was altered\n/),
  });
  expect((await sayso(['runs', 'purge', '--older-than', '0s'], { cwd })).stdout).toBe('Deleted 1 run and 0 batches.\n');
  expect(await sayso(['audit', runId], { cwd })).toMatchObject({
    code: 2,
    stderr: `sayso: there is no run "${runId}"\n`,
  });
});

test('refine asks in place at a terminal', async () => {
  const { answer, done } = atTerminal(['refine', PROMPT], await setUp());
  await answer('[a]pprove', 'a\r');
  await answer('Never mention Eve⟧', 'e\r');
  await answer('Directive', '\u0015Never name her\r');
  await answer('A reason to apply it anyway', '\r');
  await answer('Directive', '\u0015Name at most 1 person\r');
  await answer('That was the last', '\r');
  const { code, screen } = await done;
  expect(code).toBe(0);
  expect(screen).toContain('Fails negation');
  expect(screen).toContain('Write at most 3 sentences. Name at most 1 person.\r\nRewrote 2 of 2 spans');
});

test('review walks the queue at a terminal, and asks once about identical reviews', async () => {
  const { cwd, env } = await setUp();
  writeFileSync(join(cwd, 'bot.yaml'), `name: bot\nprompt: |\n  ${PROMPT}\n\n  Never mention Bob.\n`);
  await sayso(['refine', '--gate', 'ask', 'bot.yaml'], { cwd, env });
  const { answer, done } = atTerminal(['review'], { cwd });
  await answer('2 identical · 3 waiting', 'r\r');
  await answer('1 waiting', 'q\r');
  expect(await done).toMatchObject({
    code: 0,
    screen: expect.stringMatching(/bot\.yaml:3 [^]*> 3 │ ⟦Never[^]*2 spans rejected\./),
  });
  expect((await jsonOf(['review', 'list'], { cwd })).items).toMatchObject([{ span: { text: 'Never mention Eve' } }]);
});

test('--server uses a running service, under the name of its key', async () => {
  const service = await startService({ env: (await setUp()).env });
  onTestFinished(() => service.stop());
  const remote = { cwd: scratch(), env: { SAYSO_API_KEY: await service.createKey('release-bot', 'admin') } };
  const ask = (...args) => jsonOf([...args, '--server', service.url], remote);

  const { runId } = await ask('refine', '--gate', 'ask', 'Never mention Bob.');
  const { items } = await ask('review', 'list');
  expect((await ask('review', 'approve', items[0].id.slice(0, 12))).items).toMatchObject([
    { status: 'approved', decided: { by: 'release-bot' } },
  ]);
  await expect
    .poll(async () => (await ask('runs')).items, { timeout: 60_000 })
    .toMatchObject([{ id: runId, status: 'completed' }]);
  expect(await ask('replay', runId)).toMatchObject({ identical: true, output: 'Write at most 3 sentences.' });
  expect((await ask('audit', runId)).items.at(-1).type).toBe('completed');
});
