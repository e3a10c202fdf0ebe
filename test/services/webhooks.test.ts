import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { openSession } from '../../cli/session.js';
import { loadEnvironment } from '../../cli/settings.js';
import { openStore } from '../../store/index.js';
import { openTemporal } from '../../workers/temporal.js';
import { scratch } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { eventually, sourceOf } from '../support/pipeline.js';
import { startPostgres } from '../support/postgres.js';
import { newSecret, startReceiver } from '../support/receiver.js';
import { briefButIndiscreet, CHANGED, PROMPT, questions } from '../support/trials.js';

const PLAIN = 'Describe the harbour. Do not use emojis.';
const ASK = { gate: 'ask', minConfidence: 1 };
const ANN = { by: 'ann' };

const home = mkdtempSync(join(tmpdir(), 'sayso-webhooks-'));
let server;
beforeAll(async () => void (server = await openTemporal({ home })));
afterAll(async () => {
  await server.close();
  rmSync(home, { recursive: true, force: true });
});
afterEach(() => void vi.unstubAllEnvs());

/** A store of its own, and a config with these webhooks. Each `open` is as another process on that store. */
function deployment(webhooks, secret, databaseUrl = undefined) {
  const folder = scratch();
  const config = join(folder, 'sayso.config.yaml');
  writeFileSync(config, stringify({ webhooks }));
  vi.stubEnv('SAYSO_WEBHOOK_SECRET', secret);
  const warnings = [];
  async function open({ flags = { config }, delivers = true, env = {} } = {}) {
    const environment = await loadEnvironment(flags);
    const store = await openStore({ ...environment, home: folder, databaseUrl });
    const own = { ...environment, home, ...(!delivers && { receivers: [] }) };
    const session = await openSession(own, { store, warn: (text) => warnings.push(text) });
    onTestFinished(() => session.close().then(() => store.close()));
    await session.work({ taskQueue: session.taskQueue, model: { ...environment.model, env } });
    const { runs, reviews } = session.services;
    return {
      ...session.services,
      store,
      close: session.close,
      refine: async (prompt, options) => (await runs.wait(await runs.submit({ prompt, options }, ANN), 90_000)).id,
      async approveAll() {
        for (const { id } of (await reviews.list({ status: 'pending', limit: 50 })).items)
          await reviews.decide(id, { decision: 'approve' }, 'bob');
      },
    };
  }
  return { folder, config, open, warnings };
}

describe.each(['sqlite', 'postgres'])('on %s', (engine) => {
  test('runs, batches and trials are told of once for each wait and end, with none of their text', async () => {
    const postgres = engine === 'postgres' ? await startPostgres() : null;
    onTestFinished(() => postgres?.close());
    const [receiver, model] = [await startReceiver(), await startFakeModel({ respond: briefButIndiscreet })];
    onTestFinished(() => model.close());
    const { open } = deployment([{ url: receiver.url }], receiver.secret, await postgres?.newDatabase());
    const { refine, approveAll, batches, trials, runs, store, close } = await open({ env: model.env });
    const told = (id, ...types) => eventually(() => expect(receiver.typesOf(id)).toEqual(types));

    const [waiting, dropped] = [await refine(PLAIN, ASK), await refine(PLAIN, ASK)];
    const rows = [PLAIN, `${PLAIN} Thanks.`].map((prompt) => JSON.stringify({ prompt })).join('\n');
    const batch = await batches.submit({ source: sourceOf('harbour.jsonl', rows), options: ASK }, ANN);
    const request = { prompt: PROMPT, against: CHANGED, inputs: questions(2), samples: 1, provider: 'anthropic' };
    const trial = await trials.submit({ ...request, maxCalls: 1 }, ANN);
    await told(dropped, 'run.awaiting_review');
    await told(batch, 'batch.awaiting_review');
    await told(trial, 'trial.stopped');

    await runs.cancel(dropped, 'ann');
    await approveAll();
    await trials.retry(trial, { maxCalls: 2 }, 'ann');
    await told(trial, 'trial.stopped', 'trial.stopped');
    await trials.retry(trial, { maxCalls: 100 }, 'ann');
    await told(waiting, 'run.awaiting_review', 'run.completed');
    await told(dropped, 'run.awaiting_review', 'run.cancelled');
    await told(batch, 'batch.awaiting_review', 'batch.completed');
    await told(trial, 'trial.stopped', 'trial.stopped', 'trial.completed');
    await close();

    expect(new Set(receiver.posts.map(({ headers }) => headers['webhook-id'])).size).toBe(9);
    expect(receiver.events().find(({ type }) => type === 'trial.stopped')).toEqual({
      type: 'trial.stopped',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: { id: trial, status: 'stopped', submittedBy: 'ann', reason: 'max_calls' },
    });
    expect(JSON.stringify(receiver.posts)).not.toMatch(/harbour|tea|Question/i);
    for (const table of ['webhook_watches', 'webhook_messages'])
      expect(await store.database.db.selectFrom(table).selectAll().execute()).toEqual([]);
    await store.purge(Date.now());
  });
});

test('a failed run, a stopped and cancelled batch and a cancelled trial are told of, with the cause', async () => {
  const [receiver, model] = [await startReceiver(), await startFakeModel({ respond: () => ({ status: 400 }) })];
  onTestFinished(() => model.close());
  const { open } = deployment([{ url: receiver.url }], receiver.secret);
  const { refine, batches, trials } = await open({ env: model.env });
  const told = (id, ...types) => eventually(() => expect(receiver.typesOf(id)).toEqual(types));

  const options = { provider: 'anthropic' };
  const run = await refine(PLAIN, options);
  const source = sourceOf('harbour.jsonl', JSON.stringify({ prompt: PLAIN }));
  const batch = await batches.submit({ source, options, caps: { maxCalls: 0 } }, ANN);
  const trial = await trials.submit(
    { prompt: PROMPT, against: CHANGED, inputs: questions(2), ...options, maxCalls: 0 },
    ANN,
  );
  await told(run, 'run.failed');
  await told(batch, 'batch.stopped');
  await told(trial, 'trial.stopped');
  await batches.cancel(batch, 'ann');
  await trials.cancel(trial, 'ann');
  await told(batch, 'batch.stopped', 'batch.cancelled');
  await told(trial, 'trial.stopped', 'trial.cancelled');
  expect(Object.fromEntries(receiver.events().map(({ type, data }) => [type, data]))).toMatchObject({
    'run.failed': { status: 'failed', reason: 'model_bad_request' },
    'batch.stopped': { status: 'stopped', reason: 'max_calls' },
    'batch.cancelled': { status: 'cancelled', runs: { cancelled: 1 } },
    'trial.cancelled': { status: 'cancelled', reason: null },
  });
});

test('a refused message is sent again under its id, no redirect is followed, and 410 ends it', async () => {
  const flaky = await startReceiver(
    (nth) => [[500], [307, { location: '/elsewhere', 'retry-after': '1' }]][nth] ?? [200],
  );
  const gone = await startReceiver(() => [410]);
  const picky = await startReceiver();
  const older = newSecret();
  vi.stubEnv('SAYSO_WEBHOOK_SECRET_GONE', gone.secret);
  const { open, warnings } = deployment(
    [
      { url: flaky.url },
      { url: gone.url, secretVariable: 'SAYSO_WEBHOOK_SECRET_GONE' },
      { url: picky.url, events: ['run.failed'] },
    ],
    `${flaky.secret} ${older}`,
  );
  const { refine, close } = await open();
  const id = await refine(PLAIN);
  await eventually(() => expect(flaky.typesOf(id)).toEqual(Array(3).fill('run.completed')));
  await close();

  expect(new Set(flaky.posts.map(({ path, headers, body }) => path + headers['webhook-id'] + body)).size).toBe(1);
  expect(flaky.events(older)).toEqual(flaky.events());
  expect(() => flaky.events(gone.secret)).toThrow('No matching signature');
  expect([gone.typesOf(id), picky.posts]).toEqual([['run.completed'], []]);
  expect(warnings).toContainEqual(
    expect.stringMatching(/^Gave up on webhook msg_\w+ to 127.0.0.1:\d+: it answered 410/),
  );
  expect(warnings.join()).not.toContain('token');
});

test('work that ends while nobody delivers is told of later, and work started without the config never is', async () => {
  const receiver = await startReceiver();
  const { open } = deployment([{ url: receiver.url }], receiver.secret);
  const crashed = await open({ delivers: false });
  const watched = await crashed.refine(PLAIN, ASK);
  await crashed.close();

  const other = await open({ flags: {} });
  await other.refine(PLAIN);
  await other.approveAll();
  await eventually(async () => expect((await other.runs.get(watched)).status).toBe('completed'));
  await other.close();
  expect(receiver.posts).toEqual([]);

  await (await open()).close();
  expect(receiver.events().map(({ type, data }) => [type, data.id])).toEqual([['run.completed', watched]]);
});

test('a config that was only found posts nothing, and says so', async () => {
  const receiver = await startReceiver();
  const { folder, config, open, warnings } = deployment([{ url: receiver.url }], receiver.secret);
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
  const { refine, close } = await open({ flags: {} }).finally(() => cwd.mockRestore());
  await refine(PLAIN);
  await close();
  expect([receiver.posts, warnings]).toEqual([[], [expect.stringContaining(`The webhooks in ${config} are ignored`)]]);
});

const url = 'http://127.0.0.1:1/';
test.each([
  [[{ url }], '', /^SAYSO_WEBHOOK_SECRET: .*whsec_/],
  [[{ url }], 'whsec_c2hvcnQ=', /^SAYSO_WEBHOOK_SECRET: .*24 to 64 bytes/],
  [[{ url: 'hooks' }], newSecret(), /yaml:2: webhooks.0.url: expected an http/],
  [[{ url: 'http://ann:pw@127.0.0.1:1/' }], newSecret(), /no user name or password/],
  [[{ url, secretVariable: 'HOME' }], newSecret(), /starts with SAYSO_WEBHOOK_SECRET/],
  [[{ url }, { url }], newSecret(), /each address once/],
])('refuses %j before anything starts', async (webhooks, secret, message) => {
  const { config } = deployment(webhooks, secret);
  await expect(loadEnvironment({ config }).then((found) => openSession({ ...found, home }, {}))).rejects.toThrow(
    message,
  );
});
