import { createServer } from 'node:http';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { createBase } from '../../api/base.js';
import { ApiError, createClient } from '../../api/client.js';
import { Health } from '../../api/health.js';
import { createLogger } from '../../api/log.js';
import { Metrics } from '../../api/metrics.js';
import { refusal } from './support.js';

/** Answers one request with a route that throws `error`. */
async function failWith(error) {
  const lines = [];
  const works = async () => {};
  const health = new Health({ probes: { store: works, temporal: works }, onChange() {} });
  onTestFinished(() => health.drain());
  const log = createLogger('info', { write: (line) => lines.push(line) });
  const app = createBase({ health, log, metrics: new Metrics() });
  app.get('/', (request) => {
    request.log.warn(error);
    throw error;
  });
  const response = await app.inject('/');
  return { response, problem: response.json(), log: lines.join('') };
}

test("keeps an unexpected error's message out of both the answer and the log", async () => {
  const { response, problem, log } = await failWith(new SyntaxError('bad token in "Zanzibar\n    at the harbour"'));
  expect(problem).toMatchObject({ status: 500, code: 'internal_error' });
  expect(problem.detail).toContain(response.headers['x-request-id']);
  expect(response.body + log).not.toMatch(/Zanzibar|harbour/);
  expect(log).toMatch(/"type":"SyntaxError","frames":\["[^"]*failures\.test\.ts/);
});

test.each(['SQLITE_FULL', '53100', '57P01'])('answers 503 when the store fails with %s', async (code) => {
  const { response, problem } = await failWith(Object.assign(new Error('no'), { code }));
  expect(problem).toMatchObject({ status: 503, code: 'store_unavailable' });
  expect(response.headers['retry-after']).toBe('2');
});

test("the client throws its one error for an answer that is not sayso's, and for none", async () => {
  const server = createServer((request, response) =>
    response.writeHead(request.url === '/under/v1/me' ? 502 : 200, { connection: 'close' }).end('<html>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = createClient({ url: `http://127.0.0.1:${server.address().port}/under/`, key: 'sayso_secret\n' });
  expect(await refusal(client.me())).toMatchObject({ status: 502, code: 'unexpected_response' });
  expect(await refusal(client.runs.list())).toMatchObject({ status: 200, code: 'unexpected_response' });

  await once(server.close(), 'close');
  const error = await client.me().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ status: 0, code: 'unreachable' });
  expect(error.message).toMatch(/^can't reach the service at http:\S+: connect ECONNREFUSED/);
});
