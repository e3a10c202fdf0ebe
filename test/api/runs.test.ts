import { expect, test } from 'vitest';
import { scan } from '../../compiler/spans.js';
import { AuditPage } from '../../schemas/http.js';
import { Run } from '../../schemas/run.js';
import { link } from '../../store/chain.js';
import { call, eventually, hold, metricsOf, outcome, PROMPT, REFINED, refusal, sharedService } from './support.js';

const service = sharedService({
  respond: ({ body }) => (JSON.stringify(body).includes('stalled') ? 'hang' : undefined),
});
const post = (path, body, headers) => call(service, 'POST', path, { body, headers });
const STALLED = { prompt: `A stalled one. ${PROMPT}`, options: { provider: 'anthropic' } };

test('accepts a run with 202 and a Location, where its result appears', async () => {
  const { status, headers, body } = await post('/v1/runs', { prompt: PROMPT });
  expect([status, headers.location]).toEqual([202, `/v1/runs/${body.id}`]);
  expect(body.options).toMatchObject({ provider: 'catalog', gate: 'skip' });
  const { body: run } = await call(service, 'GET', `${headers.location}?wait=60`);
  expect(Run.parse(run)).toEqual(run);
  expect(run).toMatchObject({ status: 'completed', prompt: PROMPT, result: { runId: body.id, output: REFINED } });
  expect(REFINED).not.toBe(PROMPT);
});

test('answers a wait with 200 once the run ends or awaits review, and with 202 when the time is up', async () => {
  const answers = [
    await post('/v1/runs?wait', { prompt: PROMPT }),
    await post('/v1/runs?wait=60', { prompt: PROMPT, options: { minConfidence: 1 } }),
    await post('/v1/runs?wait=0.2', STALLED),
  ];
  expect(answers.map(({ status, body }) => [status, body.status])).toEqual([
    [200, 'completed'],
    [200, 'awaiting_review'],
    [202, 'running'],
  ]);
  await service.client.runs.cancel(answers[2].body.id);
});

test('gives one run to concurrent requests with the same Idempotency-Key, and 409 to another body', async () => {
  const headers = { 'idempotency-key': 'order-17' };
  const prompt = `Only once. ${PROMPT}`;
  const answers = await Promise.all(Array.from({ length: 20 }, () => post('/v1/runs', { prompt }, headers)));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
    new Set([`202 ${answers[0].body.id}`]),
  );
  const { items } = await service.client.runs.list();
  expect(items.filter(({ excerpt }) => excerpt === prompt)).toHaveLength(1);
  expect(outcome(await post('/v1/runs', { prompt: PROMPT }, headers))).toEqual([409, 'idempotency_conflict']);
});

test('pages runs by cursor, newest first, and filters them by status', async () => {
  const { runs } = service.client;
  const ids = [];
  for (const word of ['One', 'Two', 'Three']) ids.unshift((await hold(service.client, `${word}. ${PROMPT}`)).run.id);
  await runs.submit({ prompt: PROMPT }, { wait: 60 });
  const first = await runs.list({ status: 'awaiting_review', limit: 2 });
  const second = await runs.list({ status: 'awaiting_review', limit: 1, cursor: first.nextCursor });
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
  expect((await runs.list({ limit: 1000 })).nextCursor).toBeNull();
});

test('cancels a run that is at work or waiting, but not one that has completed', async () => {
  const { runs, reviews } = service.client;
  const working = await runs.submit(STALLED);
  const waiter = runs.wait(working.id);
  expect((await runs.cancel(working.id)).status).toBe('cancelled');
  expect((await waiter).status).toBe('cancelled');

  const { run, review } = await hold(service.client);
  const bare = await post(`/v1/runs/${run.id}/cancel`, '');
  expect([bare.status, bare.body.status, (await reviews.get(review.id)).status]).toEqual([
    200,
    'cancelled',
    'cancelled',
  ]);

  const done = await runs.submit({ prompt: PROMPT }, { wait: 60 });
  expect(await refusal(runs.cancel(done.id))).toMatchObject({ status: 409, code: 'already_ended' });
});

test('the client stops waiting when its time is up or its signal fires', async () => {
  const { runs } = service.client;
  const { id } = await runs.submit(STALLED);
  expect((await runs.wait(id, 50)).status).toBe('running');
  expect((await runs.wait(id, Infinity, AbortSignal.timeout(50))).status).toBe('running');
  await runs.cancel(id);
});

test('gives audit events whole and in pages, so that their hashes can be recomputed', async () => {
  const { runs } = service.client;
  const { id } = await runs.submit(
    { prompt: PROMPT, options: { provider: 'anthropic', gate: 'accept' } },
    { wait: 60 },
  );
  const whole = await runs.audit(id);
  expect(AuditPage.parse(whole)).toEqual(whole);
  const head = { count: 0, hash: '' };
  const hashes = whole.items.map(({ type, data, at }) => link(id, head, [{ type, data }], at)[0].hash);
  expect(hashes).toEqual(whole.items.map(({ hash }) => hash));
  expect(Object.keys(whole.instructions)).toHaveLength(3);

  const first = await runs.audit(id, { limit: 3 });
  const rest = await runs.audit(id, { cursor: first.nextCursor });
  expect([...first.items, ...rest.items]).toEqual(whole.items);

  const calls = service.model.calls.length;
  const { result } = await runs.get(id);
  expect(await runs.replay(id)).toMatchObject({ identical: true, output: result.output, differences: [] });
  expect(service.model.calls).toHaveLength(calls);
});

test('scans a prompt as the library does', async () => {
  expect(await service.client.scan(PROMPT)).toEqual(scan(PROMPT));
});

test('counts runs, queue depth, tokens, cost and stage times', async () => {
  const { runs } = service.client;
  await eventually(async () => expect((await runs.list({ status: 'running' })).items).toEqual([]));
  const before = await metricsOf(service);
  const options = { provider: 'anthropic', gate: 'accept' };
  const { usage } = await runs.submit({ prompt: `Count this. ${PROMPT}`, options }, { wait: 60 });
  await hold(service.client);
  const after = await metricsOf(service);
  const rise = (name) => after[name] - before[name];
  expect(rise('sayso_runs_total{status="completed"}')).toBe(1);
  expect(rise('sayso_queue_depth{status="awaiting_review"}')).toBe(1);
  expect(rise('sayso_reviews_pending')).toBe(1);
  expect(rise('sayso_model_calls_total')).toBe(3);
  expect(rise('sayso_tokens_total{direction="input"}')).toBe(usage.inputTokens);
  expect(rise('sayso_tokens_total{direction="output"}')).toBe(usage.outputTokens);
  expect(usage.costUsd).toBeGreaterThan(0);
  expect(rise('sayso_unpriced_model_calls_total')).toBe(0);
  expect(rise('sayso_cost_usd_total')).toBeCloseTo(usage.costUsd, 7);
  expect(
    Object.keys(after).some((name) => name.startsWith('sayso_stage_duration_seconds_count') && rise(name) > 0),
  ).toBe(true);
});

test('purges what has ended, and takes nothing off the counters', async () => {
  const { runs, purge } = service.client;
  const done = await runs.submit({ prompt: PROMPT }, { wait: 60 });
  const { run: waiting } = await hold(service.client);
  const completed = (await metricsOf(service))['sayso_runs_total{status="completed"}'];
  expect(await purge({ olderThan: '1d' })).toEqual({ runs: 0, batches: 0 });
  const planned = await purge({ olderThan: 0, dryRun: true });
  expect((await runs.get(done.id)).status).toBe('completed');
  expect(await purge({ olderThan: 0 })).toEqual(planned);
  expect(await refusal(runs.get(done.id))).toMatchObject({ status: 404, code: 'not_found' });
  expect((await runs.get(waiting.id)).status).toBe('awaiting_review');
  expect((await metricsOf(service))['sayso_runs_total{status="completed"}']).toBe(completed);
});

test('describes its routes, bodies and problems in OpenAPI', async () => {
  const { body: document } = await call(service, 'GET', '/openapi.json');
  const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  expect(routes.sort()).toEqual(
    [
      ...['healthz', 'metrics', 'readyz'].map((path) => `get /${path}`),
      ...['me', 'memories', 'reviews', 'reviews/{id}', 'runs', 'runs/{id}', 'runs/{id}/audit'].map(
        (path) => `get /v1/${path}`,
      ),
      ...['', '/{id}', '/{id}/output', '/{id}/report'].map((path) => `get /v1/batches${path}`),
      ...['', '/{id}/cancel', '/{id}/retry'].map((path) => `post /v1/batches${path}`),
      ...['', '/{id}', '/{id}/report', '/{id}/audit'].map((path) => `get /v1/trials${path}`),
      ...['', '/estimate', '/{id}/cancel', '/{id}/retry'].map((path) => `post /v1/trials${path}`),
      ...['purge', 'scan', 'reviews', 'reviews/{id}', 'reviews/{id}/check'].map((path) => `post /v1/${path}`),
      ...['', '/{id}/cancel', '/{id}/replay'].map((path) => `post /v1/runs${path}`),
      'delete /v1/memories/{id}',
    ].sort(),
  );
  const { requestBody, parameters, responses, security } = document.paths['/v1/runs'].post;
  expect(requestBody.content['application/json'].schema.required).toEqual(['prompt']);
  expect(parameters.map(({ name, schema }) => [name, schema.type])).toEqual([
    ['wait', 'number'],
    ['idempotency-key', 'string'],
  ]);
  expect(Object.keys(responses)).toEqual(['200', '202', 'default']);
  expect(responses.default.content['application/problem+json'].schema.$ref).toBe('#/components/schemas/Problem');
  expect(security).toEqual([{ key: ['submit'] }]);
  expect(document.paths['/v1/batches'].post.requestBody.content['multipart/form-data'].schema.required).toEqual([
    'file',
  ]);
});
