import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { Agent } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { fetchThrough } from '../../../models/http/fetch.js';

async function post(answer, more = {}) {
  const server = createServer(async (request, response) => answer(response, request, await text(request)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const init = { method: 'POST', headers: new Headers({ 'X-Kind': 'tea' }), body: '"茶"', ...more };
  return fetchThrough(new Agent())(`http://127.0.0.1:${server.address().port}/first`, init);
}

test('a call carries its headers and body, and its answer has a status, headers and a body', async () => {
  const answer = await post((response, { headers }, body) =>
    response.writeHead(429, { 'retry-after': '3' }).end(`${headers['x-kind']} ${headers['accept-encoding']} ${body}`),
  );
  expect([answer.status, answer.headers.get('retry-after'), await answer.text()]).toEqual([
    429,
    '3',
    'tea identity "茶"',
  ]);
});

test('a redirected call reaches its new place whole, and each place once', async () => {
  const seen = [];
  const answer = await post((response, { url }, body) => {
    seen.push(url);
    return url === '/first' ? response.writeHead(308, { location: '/second' }).end('moved') : response.end(body);
  });
  expect([await answer.text(), ...seen]).toEqual(['"茶"', '/first', '/second']);
});

test('an answer that a gateway compressed all the same is read', async () => {
  const answer = await post((response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('tea')));
  expect(await answer.text()).toBe('tea');
});

test('an abort ends a call that is still connecting', async () => {
  const dispatcher = new Agent({ connect: () => undefined });
  const call = fetchThrough(dispatcher)('http://127.0.0.1', {
    method: 'POST',
    body: '',
    signal: AbortSignal.timeout(5),
  });
  await expect(call).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('an answer may have no body', async () => {
  expect((await post((response) => response.writeHead(204).end())).status).toBe(204);
});

test('an answer is read as it comes, and ends when its call is aborted', async () => {
  const abort = new AbortController();
  const reader = (await post((response) => response.write('part'), { signal: abort.signal })).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('part');
  abort.abort();
  await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' });
});

test('an answer that nobody reads may break off without harm', async () => {
  let cut;
  const answer = await post((response) => (cut = response).write('part'));
  cut.destroy();
  await once(cut, 'close');
  await expect(answer.text()).rejects.toThrow();
});
