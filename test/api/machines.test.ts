// `sayso api` and `sayso worker` as separate processes with separate homes, on one PostgreSQL and one Temporal.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../api/client.js';
import { openStore } from '../../store/index.js';
import { openTemporal } from '../../workers/temporal.js';
import { startFakeModel } from '../support/fake-model.js';
import { startPostgres } from '../support/postgres.js';
import { startService } from '../support/service.js';
import { statusOf } from '../workers/embedded/helpers.js';
import { call, eventsOf, eventually, hold, latch, metricsOf, outcome, PROMPT, REFINED, startRelay } from './support.js';

const home = mkdtempSync(join(tmpdir(), 'sayso-temporal-'));
let postgres, temporal, address;
beforeAll(async () => {
  [postgres, temporal] = await Promise.all([startPostgres(), openTemporal({ home })]);
  ({ address } = temporal.connectionOptions);
});
afterAll(async () => {
  await Promise.all([postgres?.close(), temporal?.close()]);
  rmSync(home, { recursive: true, force: true });
});

/** A new store, and a way to start processes on it. */
async function deployment() {
  const databaseUrl = await postgres.newDatabase();
  async function start(command, env = {}, args = []) {
    const outside = { SAYSO_DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: address };
    const service = await startService({ command, args, env: { ...outside, ...env } });
    onTestFinished(() => service.stop('SIGKILL'));
    return service;
  }
  return { databaseUrl, start };
}

/** Relays to both servers, and the variables that send a process through them. */
async function relays(databaseUrl) {
  const url = new URL(databaseUrl);
  const [store, temporal] = await Promise.all(
    [url.port, address.split(':')[1]].map((port) => startRelay(Number(port))),
  );
  onTestFinished(() => [store, temporal].forEach((relay) => relay.close()));
  url.port = store.port;
  return { store, temporal, env: { SAYSO_DATABASE_URL: url.href, TEMPORAL_ADDRESS: `127.0.0.1:${temporal.port}` } };
}

test('a worker that is killed mid-run leaves one result, from the other worker', async () => {
  const { start } = await deployment();
  const gate = latch();
  const respond = ({ role }) => (role === 'writer' && !gate.reached ? gate.pass() : undefined);
  // A model for each worker shows which of them holds the call.
  const models = await Promise.all([1, 2].map(() => startFakeModel({ respond })));
  onTestFinished(() => Promise.all(models.map((model) => model.close())));
  const [api, ...workers] = await Promise.all([
    start('api', { SAYSO_PROVIDER: 'anthropic', SAYSO_GATE: 'accept' }),
    ...models.map(({ env }) => start('worker', env)),
  ]);

  const { id } = await api.client.runs.submit({ prompt: PROMPT });
  await eventually(() => expect(gate.reached).toBe(true));
  const doomed = models.findIndex(({ calls }) => calls.some(({ role }) => role === 'writer'));
  await workers[doomed].stop('SIGKILL');

  const run = await api.client.runs.wait(id);
  expect(run).toMatchObject({
    status: 'completed',
    result: { output: 'Summarise the ticket. Write with 0 emojis.' },
  });
  expect(await eventsOf(api.client, id, 'completed')).toHaveLength(1);
  const roles = models.flatMap(({ calls }) => calls.map(({ role }) => role));
  expect(roles.sort()).toEqual(['judge', 'reviewer', 'writer', 'writer']);
  expect(await api.client.runs.replay(id)).toMatchObject({ identical: true, differences: [] });

  const survivor = workers[1 - doomed];
  expect(await metricsOf(api)).toMatchObject({
    'sayso_runs_total{status="completed"}': 1,
    'sayso_tokens_total{direction="output"}': run.usage.outputTokens,
    'sayso_queue_depth{status="running"}': 0,
  });
  expect(Object.keys(await metricsOf(survivor))).toContainEqual(
    expect.stringMatching(/^sayso_stage_duration_seconds_count/),
  );
  expect((await call(survivor, 'GET', '/healthz')).body).toEqual({ status: 'ok' });

  const upload = { file: new Blob([PROMPT]), name: 'a.txt', options: { provider: 'catalog' } };
  const batch = await api.client.batches.submit(upload);
  await eventually(async () => expect(await text((await api.client.batches.output(batch.id)).bytes)).toBe(REFINED));
  expect(await Promise.all([api.stop(), survivor.stop()])).toMatchObject([{ code: 0 }, { code: 0 }]);
});

test('a decision made while no worker is up is carried out by the next one', async () => {
  const { start } = await deployment();
  const [api, worker] = await Promise.all([start('api'), start('worker')]);
  const { run, review } = await hold(api.client);
  await worker.stop('SIGKILL');
  expect((await api.client.reviews.decide(review.id, { decision: 'approve' })).status).toBe('approved');
  expect((await metricsOf(api))['sayso_queue_depth{status="running"}']).toBe(1);
  await start('worker');
  expect(await api.client.runs.wait(run.id)).toMatchObject({ status: 'completed', result: { output: REFINED } });
});

test("a run survives a crash between the store's write and the workflow's start", async () => {
  const { databaseUrl, start } = await deployment();
  const via = await relays(databaseUrl);
  const api = await start('api', via.env);
  const store = await openStore({ home, databaseUrl });
  onTestFinished(() => store.close());

  via.temporal.setMode('hang');
  const request = [{ prompt: PROMPT }, { idempotencyKey: 'once' }];
  const lost = api.client.runs.submit(...request).catch(() => null);
  const { id } = await eventually(async () => (await store.runs.list({ limit: 1 })).items[0] ?? expect.fail());
  await api.stop('SIGKILL');
  await lost;
  await expect(statusOf(address, id)).rejects.toThrow(/not found/);

  const { client } = await start('serve');
  expect(await client.runs.wait(id)).toMatchObject({ status: 'completed', result: { output: REFINED } });
  expect((await client.runs.submit(...request)).id).toBe(id);
});

test('answers 503 while the store or Temporal refuses or hangs, and recovers by itself', async () => {
  const { databaseUrl, start } = await deployment();
  const via = await relays(databaseUrl);
  const service = await start('serve', via.env);
  const get = (path) => call(service, 'GET', path);
  const submit = () => call(service, 'POST', '/v1/runs?wait=60', { body: { prompt: PROMPT } });

  for (const dependency of ['store', 'temporal']) {
    for (const mode of ['hang', 'refuse']) {
      const down = [503, `${dependency}_unavailable`];
      via[dependency].setMode(mode);
      // This one sets out before any probe has noticed.
      if (dependency === 'store') expect(outcome(await submit())).toEqual(down);
      await eventually(async () =>
        expect((await get('/readyz')).body).toMatchObject({ status: 503, [dependency]: 'down' }),
      );
      expect(outcome(await submit())).toEqual(down);
      expect((await get('/healthz')).status).toBe(200);
      expect((await metricsOf(service))[`sayso_dependency_up{dependency="${dependency}"}`]).toBe(0);

      via[dependency].setMode('pass');
      await eventually(async () =>
        expect((await get('/readyz')).body).toEqual({ status: 'ready', store: 'up', temporal: 'up' }),
      );
      expect((await submit()).body).toMatchObject({ status: 'completed', result: { output: REFINED } });
    }
  }
}, 240_000);

test('keys live in PostgreSQL, and a store whose keys are all revoked stays closed after a restart', async () => {
  const { start } = await deployment();
  const first = await start('api');
  const key = await first.createKey('ops', 'admin');
  expect((await createClient({ url: first.url, key }).me()).name).toBe('ops');
  await first.run('keys', 'revoke', 'ops');
  const second = await start('api');
  expect(outcome(await call(second, 'GET', '/v1/runs'))).toEqual([401, 'key_required']);
});
