import { inspect } from 'node:util';
import { expect, it, vi } from 'vitest';
import { openai } from '../../../models/openai/index.js';
import { judgeCalls, reviewerCalls } from '../../../models/roles.js';
import { chat, failureOf, inputOf, request, writerCall } from '../support.js';

const KEY = 'sk-dummy-that-must-not-leak';

it('streams a request with a strict schema, and nothing else', async () => {
  const { model, client } = await chat();
  const reply = await client.send(request);
  const schema = expect.objectContaining({ required: ['directives'] });
  expect(model.calls[0].body).toEqual({
    model: request.model,
    messages: [
      { role: 'system', content: request.system },
      { role: 'user', content: request.user },
    ],
    max_tokens: request.maxTokens,
    response_format: { type: 'json_schema', json_schema: { name: 'writer', strict: true, schema } },
    stream: true,
    stream_options: { include_usage: true },
  });
  expect(writerCall.read(reply).value).toMatchObject([
    { id: 1, directive: 'Write at most 3 sentences and keep `var`' },
  ]);
});

it('asks a server that takes no key for free text', async () => {
  const { model, client } = await chat({ key: '' });
  const reply = await client.sendText({ model: 'small', maxTokens: 50, system: 'Be kind.', user: 'Hello' });
  expect(reply).toMatchObject({ text: 'You said: Hello', stopReason: 'end_turn', tokens: { input: 4, output: 4 } });
  expect(model.calls).toMatchObject([{ role: 'text', system: 'Be kind.', user: 'Hello' }]);
});

it("has a strict schema for the reviewer's and the judge's replies", async () => {
  const { client } = await chat();
  const input = inputOf('写一首诗，⟦不要太长⟧。', { directive: '最多写8行' });
  for (const [call] of [reviewerCalls(input), judgeCalls(input)]) {
    expect(call.read(await client.send(call.request)).ok).toBe(true);
  }
});

it('counts cached tokens apart, and charges them as input unless they have a price', async () => {
  const { client } = await chat();
  const [system, user] = [request.system, request.user].map((text) => Math.ceil(Buffer.byteLength(text) / 4));
  expect((await client.send(request)).tokens).toMatchObject({ input: system + user, cacheRead: 0 });
  expect((await client.send(request)).tokens).toMatchObject({ input: user, cacheRead: system });
  expect(openai.rates({ input: 2, output: 8 }, false)).toEqual({ input: 2, output: 8, cacheRead: 2, cacheWrite: 2 });
});

it.each([
  [{ stopReason: 'refusal', stopDetail: 'Unsafe.' }, 'the model refused: "Unsafe."'],
  [{ stopReason: 'content_filter' }, 'the model refused'],
  [{ text: '{"directives":[{"id', stopReason: 'max_tokens' }, 'the reply was cut off at its token limit'],
  [
    { text: '{', stopReason: 'model_context_window_exceeded' },
    "the reply was cut off, as the model's context is too small",
  ],
  [{ text: '{"directives":[]}', stopReason: 'abort' }, 'the reply stopped early ("abort")'],
  [{ text: '' }, 'the reply is not valid JSON'],
  [{ text: '```\n{"directives":[]}\n```\nor\n```\n{}\n```' }, 'the reply is not valid JSON'],
])('returns %j with its usage, for the role to refuse', async (answer, problem) => {
  const { client } = await chat({ respond: () => answer });
  const reply = await client.send(request);
  expect(reply.tokens.input).toBeGreaterThan(0);
  expect(writerCall.read(reply)).toEqual({ ok: false, problem });
});

it.each([
  [{ status: 400 }, 'bad_request', 'request'],
  [{ status: 401 }, 'auth', 'account'],
  [{ status: 402 }, 'spend_cap', 'account'],
  [{ status: 403 }, 'auth', 'account'],
  [{ status: 403, message: 'Your input was flagged for violence.' }, 'bad_request', 'request'],
  [{ status: 404 }, 'bad_request', 'account'],
  [{ status: 429 }, 'rate_limit', 'request'],
  [{ status: 429, body: { error: { type: 'insufficient_quota', code: 'new_word' } } }, 'spend_cap', 'account'],
  [{ status: 500, message: 'The stream was reset.' }, 'unavailable', 'request'],
  [{ status: 503, body: { error: 'server busy' } }, 'unavailable', 'request'],
])('tries %j once and calls it %s', async (answer, kind, scope) => {
  const { model, client } = await chat({ respond: () => answer });
  expect(await failureOf(client.send(request))).toMatchObject({
    kind,
    scope,
    status: answer.status,
    mayBeBilled: false,
  });
  expect(model.calls).toHaveLength(1);
});

it('reads how long to wait', async () => {
  const { client } = await chat({ respond: () => ({ status: 429, headers: { 'retry-after': '7' } }) });
  expect(await failureOf(client.send(request))).toMatchObject({ retryAfterMs: 7000 });
});

it.each([
  ['drop', 'unavailable', 60_000],
  ['garbage', 'unavailable', 60_000],
  [{ status: 502, midStream: true }, 'unavailable', 60_000],
  [{ raw: [{ choices: [{ delta: { content: '{"directives":[]}' } }] }] }, 'unavailable', 60_000],
  ['hang', 'timeout', 300],
  ['stall', 'timeout', 300],
])('can retry after %j, which may have been charged', async (answer, kind, timeoutMs) => {
  const { client } = await chat({ respond: () => answer }, { timeoutMs });
  expect(await failureOf(client.send(request))).toMatchObject({ kind, retryable: true, mayBeBilled: true });
});

it.each(['hang', 'stall'])("rethrows the signal's reason during a %s, and hangs up", async (answer) => {
  const { model, client } = await chat({ respond: () => answer });
  const controller = new AbortController();
  const failure = failureOf(client.send(request, controller.signal));
  await vi.waitUntil(() => model.calls.length, 30_000);
  controller.abort(new Error('cancelled'));
  expect(await failure).toBe(controller.signal.reason);
  await vi.waitUntil(() => model.inFlight === 0, 30_000);
});

it('keeps an echoed key out of errors and replies', async () => {
  const answers = [
    { status: 401, message: `${'x'.repeat(285)} ${KEY}` },
    { text: `key ${KEY}`, stopReason: 'refusal', stopDetail: KEY },
  ];
  const { client } = await chat({ key: KEY, respond: ({ index }) => answers[index] });
  expect(inspect(await failureOf(client.send(request)), { depth: 9, showHidden: true })).not.toContain('sk-dummy');
  expect(await client.send(request)).toMatchObject({ text: 'key [redacted]', stopDetail: '[redacted]' });
});

it('needs a key only for OpenAI itself', () => {
  const urls = [undefined, 'https://api.openai.com/v1/', 'http://127.0.0.1:11434/v1'];
  expect(urls.map((url) => openai.missingKey({ OPENAI_BASE_URL: url }) !== null)).toEqual([true, true, false]);
});
