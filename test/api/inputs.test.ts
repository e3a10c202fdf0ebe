// On PostgreSQL, which is the stricter store: it refuses a NUL in any text.
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Problem } from '../../schemas/http.js';
import { RunOptions } from '../../schemas/options.js';
import { startPostgres } from '../support/postgres.js';
import { startService } from '../support/service.js';
import { call, eventually, hold, logOf, outcome, PROMPT } from './support.js';

const MIB = 1024 * 1024;
let postgres, service;
beforeAll(async () => {
  postgres = await startPostgres();
  service = await startService({
    args: ['--log-level', 'debug'],
    env: { SAYSO_DATABASE_URL: await postgres.newDatabase() },
  });
});
afterAll(async () => {
  await service?.stop();
  await postgres?.close();
});

const post = (path, body, headers) => call(service, 'POST', path, { body, headers });

test('takes a prompt of 1 MiB however it is escaped, and refuses a byte more', async () => {
  const escaped = '\\u0061\\u0062\\u0063\\u0020'.repeat(MIB / 4);
  const { status, body } = await post('/v1/runs', `{"prompt":"${escaped}"}`);
  expect([status, body.prompt.length]).toEqual([202, MIB]);
  for (const path of ['/v1/runs', '/v1/scan'])
    expect(outcome(await post(path, `{"prompt":"${escaped}a"}`))).toEqual([413, 'prompt_too_large']);
});

test('refuses a body over the limit before it arrives', async () => {
  const { body } = await post('/v1/runs', '{', { 'content-length': 7 * MIB + 1 });
  expect(body).toMatchObject({ status: 413, code: 'body_too_large', detail: 'the body is over the limit of 7 MiB' });
});

test.each([
  ['a body that is not JSON', '{"prompt":', {}, [400, 'invalid_json']],
  ['a body that is not UTF-8', Buffer.from('{"prompt":"caf\xe9"}', 'latin1'), {}, [400, 'invalid_json']],
  ['a form', 'prompt=x', { 'content-type': 'application/x-www-form-urlencoded' }, [415, 'unsupported_media_type']],
  ['no body', undefined, {}, [400, 'invalid_request']],
  ['a blank prompt', { prompt: ' \n' }, {}, [400, 'empty_prompt']],
  ['a NUL in the prompt', { prompt: 'a\0b' }, {}, [400, 'binary_prompt']],
  ['deep nesting', `{"prompt":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, {}, [400, 'invalid_request']],
  ['an overlong Idempotency-Key', { prompt: PROMPT }, { 'idempotency-key': 'k'.repeat(256) }, [400, 'invalid_request']],
])('refuses %s', async (_, body, headers, expected) => {
  expect(outcome(await post('/v1/runs', body, headers))).toEqual(expected);
});

test("lets no request choose the model's address or a path", async () => {
  for (const extra of [{ baseUrl: service.url }, { apiKey: 'x' }, { config: 'sayso.config.yaml' }]) {
    const [name] = Object.keys(extra);
    expect((await post('/v1/runs', { prompt: PROMPT, options: extra })).body.errors).toEqual([
      { path: 'options', message: `Unrecognized key: "${name}"` },
    ]);
    expect(outcome(await post('/v1/runs', { prompt: PROMPT, ...extra }))).toEqual([400, 'invalid_request']);
  }
});

test('names a misspelt filter, which would otherwise list everything', async () => {
  const { body } = await call(service, 'GET', '/v1/runs?staus=failed');
  expect(body).toMatchObject({ status: 400, detail: 'query: Unrecognized key: "staus"' });
});

const AWKWARD = ['', '\0', 'a\0b', '\ud800', "'; drop table runs; --", '__proto__', '-1', '1e999', '0.5', 'true'];
const SENSIBLE = ['1', 'pending', 'completed', 'approve', 'edit', 'reject', 'catalog', 'ask', 'all', 'D', '7d', PROMPT];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.constantFrom(...SENSIBLE), fc.string({ unit: 'binary' }));
const value = fc.oneof({ arbitrary: text, weight: 4 }, fc.boolean(), fc.double(), fc.jsonValue({ maxDepth: 2 }));
const some = (names, of = value) => fc.dictionary(fc.constantFrom(...names), of, { maxKeys: 2 });
const inUrl = fc.oneof(
  text.map((given) => encodeURIComponent(given.toWellFormed())),
  fc.constantFrom('%', '%ff', '%00', '%c0%80', 'x'.repeat(300)),
);

const holds = (arbitraries, send, numRuns) =>
  fc.assert(
    fc.asyncProperty(...arbitraries, async (...given) => {
      const { status, body } = await send(...given);
      expect(status).toBeLessThan(500);
      if (status >= 400) expect(Problem.parse(body).status).toBe(status);
    }),
    { seed: 5, numRuns },
  );

test('any run request gets a run or a clear refusal', async () => {
  const body = fc.oneof(
    { arbitrary: fc.record({ prompt: text, options: some(Object.keys(RunOptions.shape)) }), weight: 4 },
    fc.jsonValue().map((json) => JSON.stringify(json)),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  );
  await holds([fc.constantFrom('/v1/runs', '/v1/runs', '/v1/scan'), body], post, 150);
  await holds([fc.record({ olderThan: value, dryRun: fc.constant(true) })], (body) => post('/v1/purge', body), 40);
  await eventually(async () => expect((await service.client.runs.list({ status: 'running' })).items).toEqual([]));
});

test('any decision gets a result or a clear refusal', async () => {
  const { reviews } = await hold(service.client, 'Do not use emojis.\n'.repeat(30));
  const ids = reviews.map(({ id }) => id);
  const decision = fc.record({ decision: fc.constantFrom('approve', 'edit', 'reject'), directive: text, note: text });
  const extras = some(['override', 'identical', 'directive']);
  const decide = (id, body, more) => post(`/v1/reviews/${id}`, { ...body, ...more });
  await holds([fc.constantFrom(...ids), decision, extras], decide, 100);
  await holds([value], (directive) => post(`/v1/reviews/${ids[0]}/check`, { directive }), 40);
});

test('any query or id gets a result or a clear refusal', async () => {
  const { id } = await service.client.runs.submit({ prompt: PROMPT }, { wait: 60 });
  const names = ['limit', 'cursor', 'status', 'batchId', 'runId', 'category', 'group', 'grouped', 'minConfidence'];
  const query = fc.array(fc.tuple(fc.constantFrom(...names), inUrl), { minLength: 1, maxLength: 2 });
  const lists = fc.constantFrom('runs', 'reviews', 'reviews', 'memories', 'batches', `runs/${id}/audit`);
  const list = (path, pairs) => call(service, 'GET', `/v1/${path}?${pairs.map((pair) => pair.join('=')).join('&')}`);
  await holds([lists, query], list, 300);

  const { paths } = (await call(service, 'GET', '/openapi.json')).body;
  const routes = Object.entries(paths)
    .filter(([path]) => path.includes('{id}'))
    .flatMap(([path, methods]) => Object.keys(methods).map((method) => [method.toUpperCase(), path]));
  const visit = ([method, path], given) => call(service, method, path.replace('{id}', given));
  await holds([fc.constantFrom(...routes), inUrl], visit, 300);
});

test('any upload gets a batch or a clear refusal', async () => {
  const content = fc.oneof(
    fc.uint8Array(),
    text.map((prompt) => `prompt\n${prompt}\n`),
  );
  const name = fc.tuple(text, fc.constantFrom('.csv', '.jsonl', '.yaml', '.txt', '')).map((parts) => parts.join(''));
  const fields = some(['field', 'roles', 'format', 'encoding', 'economy', 'maxCalls', 'maxCost', 'options'], text);
  const upload = async (bytes, fileName, more) => {
    const body = new FormData();
    body.set('file', new Blob([bytes]), fileName);
    for (const field of Object.entries(more)) body.set(...field);
    const response = await fetch(`${service.url}/v1/batches`, { method: 'POST', body });
    return { status: response.status, body: await response.json() };
  };
  await holds([content, name, fields], upload, 80);
});

test('logs JSON lines that hold no text from a request', async () => {
  const word = 'Zanzibar';
  await post(`/v1/runs?wait=60`, { prompt: `${word}. ${PROMPT}` }, { 'idempotency-key': word, authorization: word });
  await post('/v1/runs', `{"prompt": ${word}`);
  await post('/v1/runs', { prompt: PROMPT, [word]: 1 });
  for (const path of [`/${word}`, `/v1/runs/${word}`, `/v1/runs?${word}`, `/%${word}`, `/assets/${word}`])
    await call(service, 'GET', path);
  const { headers } = await call(service, 'GET', '/v1/reviews/none');
  const line = await eventually(
    () => logOf(service).find(({ reqId }) => reqId === headers['x-request-id']) ?? expect.fail(),
  );
  expect(line).toMatchObject({
    level: 'info',
    method: 'GET',
    route: '/v1/reviews/:id',
    status: 404,
    code: 'not_found',
  });
  expect(service.seen.stderr).not.toMatch(/Zanzibar|emojis|drop table/);
});
