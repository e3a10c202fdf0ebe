import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createClient } from '../../api/client.js';
import { call, eventsOf, hold, outcome, PROMPT, sharedService } from './support.js';

const RATE_LIMIT = 300;
const service = sharedService({ args: ['--sign-in-limit', '5'], env: { SAYSO_RATE_LIMIT: String(RATE_LIMIT) } });
const get = (path, headers) => call(service, 'GET', path, { headers });
const bearer = (key) => ({ authorization: `Bearer ${key}` });

describe('with no keys', () => {
  test('listens on loopback, and lets the local user do everything', async () => {
    expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await service.client.me()).toMatchObject({ role: 'admin', keysRequired: false });
  });

  test('refuses a foreign Host or Origin, on public routes too', async () => {
    for (const path of ['/v1/runs', '/metrics', '/']) {
      for (const host of ['example.test', '127.0.0.1.example.test:80', 'localhost.example.test'])
        expect(outcome(await get(path, { host }))).toEqual([403, 'foreign_host']);
      for (const origin of ['https://example.test', 'null', 'http://127.0.0.1:1'])
        expect(outcome(await get(path, { origin }))).toEqual([403, 'foreign_origin']);
    }
    for (const host of ['localhost:9000', '[::1]:9000'])
      expect((await get('/v1/runs', { host, origin: `http://${host}` })).status).toBe(200);
  });

  test('sends every answer under a strict content policy', async () => {
    for (const path of ['/', '/v1/me', '/nowhere']) {
      expect((await get(path)).headers).toMatchObject({
        'content-security-policy':
          "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; " +
          "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'no-referrer',
      });
    }
  });

  test("serves nothing from outside the console's assets", async () => {
    for (const path of ['/assets/../../sayso.js', '/assets/..%2f..%2fsayso.js', '/assets/', '/assets/%00'])
      expect([400, 404]).toContain((await get(path)).status);
  });
});

describe('once keys exist', () => {
  const keys = {};
  beforeAll(async () => {
    for (const role of ['submit', 'review', 'admin']) keys[role] = await service.createKey(`${role}-key`, role);
  });
  const clientOf = (role) => createClient({ url: service.url, key: keys[role] });

  test('the running service asks for one, except for its health, its document and the console', async () => {
    const { headers, body } = await get('/v1/me');
    expect(headers).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'www-authenticate': 'Bearer realm="sayso"',
    });
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Unauthorized',
      status: 401,
      code: 'key_required',
      detail: 'this service needs a key: send Authorization: Bearer KEY',
    });
    expect(await clientOf('review').me()).toEqual({ name: 'review-key', role: 'review', keysRequired: true });
    for (const path of ['/healthz', '/readyz', '/metrics', '/openapi.json', '/docs'])
      expect((await get(path, { host: 'sayso.example.test' })).status).toBe(200);
    const isBuilt = existsSync(new URL('../../dist/console/index.html', import.meta.url));
    expect((await get('/')).status).toBe(isBuilt ? 200 : 404);
  });

  test('the trail names the keys, and a request cannot name anyone else', async () => {
    const { run, review } = await hold(clientOf('submit'));
    const forged = { body: { decision: 'approve', by: 'admin-key' }, headers: bearer(keys.review) };
    expect(outcome(await call(service, 'POST', `/v1/reviews/${review.id}`, forged))).toEqual([400, 'invalid_request']);
    await clientOf('review').reviews.decide(review.id, { decision: 'approve' });
    expect(run.submittedBy).toBe('submit-key');
    expect(await eventsOf(clientOf('admin'), run.id, 'decided')).toMatchObject([{ by: 'review-key' }]);
  });

  test("one key's Idempotency-Key is not another's", async () => {
    const submit = (role) => clientOf(role).runs.submit({ prompt: PROMPT }, { idempotencyKey: 'same' });
    expect((await submit('submit')).id).not.toBe((await submit('admin')).id);
  });

  test('a key over its rate gets 429, and no other key does', async () => {
    const headers = bearer(await service.createKey('busy', 'submit'));
    const answers = await Promise.all(Array.from({ length: RATE_LIMIT + 1 }, () => get('/v1/me', headers)));
    const refused = answers.filter(({ status }) => status !== 200);
    expect(refused.map(outcome)).toEqual([[429, 'rate_limited']]);
    expect(Number(refused[0].headers['retry-after'])).toBeGreaterThan(0);
    expect((await get('/v1/me', bearer(keys.admin))).status).toBe(200);
  });

  test('revoking takes effect at once, and revoking the last key opens nothing', async () => {
    for (const name of ['submit-key', 'busy']) await service.run('keys', 'revoke', name);
    expect(outcome(await get('/v1/me', bearer(keys.submit)))).toEqual([401, 'invalid_key']);
    for (const name of ['review-key', 'admin-key']) await service.run('keys', 'revoke', name);
    expect(outcome(await get('/v1/me'))).toEqual([401, 'key_required']);
  });

  test('wrong keys are limited, without locking out a key that has worked', async () => {
    keys.fresh = await service.createKey('fresh', 'review');
    await clientOf('fresh').me();
    const statuses = [];
    for (let guess = 0; guess < 7; guess++) statuses.push((await get('/v1/me', bearer(`sayso_wrong${guess}`))).status);
    expect([statuses[0], statuses.at(-1)]).toEqual([401, 429]);
    expect((await clientOf('fresh').me()).name).toBe('fresh');
  });

  test('no secret is in the store or the log', () => {
    const files = readdirSync(service.home).filter((name) => name.startsWith('sayso.db'));
    const written =
      files.map((name) => readFileSync(join(service.home, name), 'latin1')).join('') + service.seen.stderr;
    expect(written).toContain('review-key');
    for (const secret of [...Object.values(keys), 'sayso_wrong']) expect(written).not.toContain(secret);
  });
});
