import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { createAnthropicClient } from '../../../models/anthropic/client.js';
import { anthropic } from '../../../models/anthropic/index.js';
import { ModelError } from '../../../models/errors.js';
import { judgeCalls, reviewerCalls } from '../../../models/roles.js';
import { connect, failureOf, inputOf, longRequest, request, writerCall } from '../support.js';

const KEY = 'sk-ant-dummy-that-must-not-leak';

describe.each([
  ['a plain call', request, undefined],
  ['a streamed call', longRequest, true],
])('%s', (_, sent, stream) => {
  it('sends a cacheable system prompt and a reply schema, and nothing else', async () => {
    const { model, client } = await connect();
    const reply = await client.send(sent);
    expect(model.calls[0].body).toEqual({
      model: 'claude-sonnet-5-5',
      max_tokens: sent.maxTokens,
      system: [{ type: 'text', text: sent.system, cache_control: { type: 'ephemeral' } }],
      messages: [{ role: 'user', content: sent.user }],
      output_config: { format: { type: 'json_schema', schema: expect.objectContaining({ required: ['directives'] }) } },
      stream,
    });
    expect(writerCall.read(reply)).toEqual({
      ok: true,
      value: [{ id: 1, directive: 'Write at most 3 sentences and keep `var`', reason: null }],
    });
  });

  it('counts cached tokens apart', async () => {
    const { client } = await connect();
    const system = Math.ceil(Buffer.byteLength(sent.system) / 4);
    const input = Math.ceil(Buffer.byteLength(sent.user) / 4);
    expect((await client.send(sent)).tokens).toEqual({ input, cacheWrite: system, cacheRead: 0, output: 24 });
    expect((await client.send(sent)).tokens).toEqual({ input, cacheWrite: 0, cacheRead: system, output: 24 });
  });

  it.each([
    [{ stopReason: 'refusal', stopDetail: 'Unsafe.' }, 'the model refused: "Unsafe."'],
    [{ text: '{"directives":[]}', stopReason: 'refusal' }, 'the model refused'],
    [{ text: '{"directives":[{"id', stopReason: 'max_tokens' }, 'the reply was cut off at its token limit'],
    [{ stopReason: 'model_context_window_exceeded' }, "the reply was cut off, as the model's context is too small"],
    [{ text: '{"directives":[]}', stopReason: 'pause_turn' }, 'the reply stopped early ("pause_turn")'],
    [{ text: 'Sure! Here you go.' }, 'the reply is not valid JSON'],
  ])('returns %j with its usage, for the role to refuse', async (answer, problem) => {
    const { client } = await connect({ respond: () => answer });
    const reply = await client.send(sent);
    expect(reply.tokens.input).toBeGreaterThan(0);
    expect(writerCall.read(reply)).toEqual({ ok: false, problem });
  });

  it.each([
    [{ status: 400 }, 'bad_request', false, 'request'],
    [{ status: 400, message: 'You have reached your specified API usage limits.' }, 'spend_cap', false, 'account'],
    [{ status: 400, message: 'output_config.format: not supported' }, 'bad_request', false, 'account'],
    [{ status: 400, message: 'The anthropic-workspace-id header is required.' }, 'auth', false, 'account'],
    [{ status: 401 }, 'auth', false, 'account'],
    [{ status: 402 }, 'spend_cap', false, 'account'],
    [{ status: 403 }, 'auth', false, 'account'],
    [{ status: 404 }, 'bad_request', false, 'account'],
    [{ status: 408 }, 'timeout', true, 'request'],
    [{ status: 409 }, 'unavailable', true, 'request'],
    [{ status: 413 }, 'bad_request', false, 'request'],
    [{ status: 429 }, 'rate_limit', true, 'request'],
    [{ status: 429, errorCode: 'enforced_spend_limit_reached' }, 'spend_cap', false, 'account'],
    [{ status: 429, errorCode: 'contract_spend_limit_reached' }, 'spend_cap', false, 'account'],
    [{ status: 500 }, 'unavailable', true, 'request'],
    [{ status: 529 }, 'unavailable', true, 'request'],
  ])('tries %j once and calls it %s', async (answer, kind, retryable, scope) => {
    const { model, client } = await connect({ respond: () => answer });
    const error = await failureOf(client.send(sent));
    expect(error).toBeInstanceOf(ModelError);
    expect(error).toMatchObject({
      kind,
      retryable,
      scope,
      status: answer.status,
      retryAfterMs: null,
      mayBeBilled: false,
    });
    expect(model.calls).toHaveLength(1);
  });

  it.each([
    ['drop', 'unavailable', 60_000],
    ['garbage', 'unavailable', 60_000],
    [{ status: 504 }, 'timeout', 60_000],
    ['hang', 'timeout', 300],
    ['stall', 'timeout', 300],
  ])('can retry after %j, which may have been charged', async (answer, kind, timeoutMs) => {
    const { client } = await connect({ respond: () => answer }, { timeoutMs });
    expect(await failureOf(client.send(sent))).toMatchObject({ kind, retryable: true, mayBeBilled: true });
  });

  it.each(['hang', 'stall'])("rethrows the signal's reason during a %s, and hangs up", async (answer) => {
    const { model, client } = await connect({ respond: () => answer });
    const controller = new AbortController();
    const failure = failureOf(client.send(sent, controller.signal));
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
    const { client } = await connect({ key: KEY, respond: ({ index }) => answers[index] });
    expect(inspect(await failureOf(client.send(sent)), { depth: 9, showHidden: true })).not.toContain('sk-ant');
    expect(await client.send(sent)).toMatchObject({ text: 'key [redacted]', stopDetail: '[redacted]' });
  });
});

it('asks for free text with no schema', async () => {
  const { model, client } = await connect();
  const reply = await client.sendText({ model: request.model, maxTokens: 50, system: 'Be kind.', user: 'Hello' });
  expect(reply).toMatchObject({ text: 'You said: Hello', stopReason: 'end_turn', tokens: { input: 4, output: 4 } });
  expect(model.calls).toMatchObject([{ role: 'text', system: 'Be kind.', user: 'Hello' }]);
});

it('takes a token in place of a key, and names the workspace', async () => {
  const env = { ANTHROPIC_API_KEY: '', ANTHROPIC_AUTH_TOKEN: KEY, ANTHROPIC_WORKSPACE_ID: 'wrkspc_1' };
  const { model, client } = await connect({ key: KEY, respond: () => ({ text: KEY }) }, { env });
  expect(anthropic.missingKey(env)).toBeNull();
  expect((await client.send(request)).text).toBe('[redacted]');
  expect(model.headers['anthropic-workspace-id']).toBe('wrkspc_1');
});

it('gives the longest reply half an hour', async () => {
  const { model, client } = await connect();
  await client.send({ ...request, maxTokens: 64_000 });
  expect(model.headers['x-stainless-timeout']).toBe('1800');
});

it('gets usable replies for the reviewer and the judge', async () => {
  const { model, client } = await connect();
  const input = inputOf('写一首诗，⟦不要太长⟧。', { directive: '最多写8行' });
  const [[review], [judgement]] = [reviewerCalls(input), judgeCalls(input)];
  expect(review.read(await client.send(review.request))).toEqual({
    ok: true,
    value: { added: [], dismissed: [], corrected: [] },
  });
  expect(judgement.read(await client.send(judgement.request)).value).toMatchObject([
    { id: 1, pass: true, certain: true },
  ]);
  expect(model.calls).toMatchObject([
    { role: 'reviewer', prompt: input.text, spans: [{ id: 1, text: '不要太长' }] },
    { role: 'judge', prompt: input.text, spans: [{ id: 1, text: '不要太长', directive: '最多写8行' }] },
  ]);
});

it.each([
  [{ 'retry-after': '7' }, 7000],
  [{ 'retry-after': '7', 'retry-after-ms': '250' }, 250],
  [{ 'retry-after': 'Thu, 01 Jan 2015 00:00:00 GMT' }, 0],
  [{ 'retry-after': 'soon' }, null],
])('reads the wait from %j', async (headers, retryAfterMs) => {
  const { client } = await connect({ respond: () => ({ status: 429, headers }) });
  expect(await failureOf(client.send(request))).toMatchObject({ retryAfterMs });
});

it('classifies an error that arrives inside a stream', async () => {
  const { client } = await connect({ respond: () => ({ status: 529, midStream: true }) });
  expect(await failureOf(client.send(longRequest))).toMatchObject({
    kind: 'unavailable',
    status: 529,
    mayBeBilled: true,
  });
});

it('gives the cause and the remedy for a wrong key', async () => {
  const { client } = await connect({}, { env: { ANTHROPIC_API_KEY: KEY } });
  expect((await failureOf(client.send(request))).message).toBe(
    'The model API did not accept the key (401: invalid API key). Set ANTHROPIC_API_KEY to a valid key.',
  );
});

it('gives the cause and the remedy for an unknown model', async () => {
  const { client } = await connect();
  expect((await failureOf(client.send({ ...request, model: 'sonet' }))).message).toBe(
    'The model API does not know this model or address (404: model: sonet). ' +
      'Check the name given with --model, and that ANTHROPIC_BASE_URL does not end in /v1.',
  );
});

it('knows that a refused connection was not charged', async () => {
  const { model, client } = await connect();
  await model.close();
  expect(await failureOf(client.send(request))).toMatchObject({
    message: `The model API at ${model.url} could not be reached (ECONNREFUSED). Check the network and ANTHROPIC_BASE_URL.`,
    retryable: true,
    mayBeBilled: false,
  });
});

it('leaves replies alone when the key is a stand-in too short to be a secret', async () => {
  const { client } = await connect({ key: 'id' });
  expect(writerCall.read(await client.send(request)).ok).toBe(true);
});

it.each([
  [{ ANTHROPIC_API_KEY: ' ' }, 'ANTHROPIC_API_KEY is empty'],
  [{ ANTHROPIC_API_KEY: 'sk-ant\nsecret' }, 'ANTHROPIC_API_KEY holds a space or a character that no key has'],
  [
    { ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: 'localhost:8080' },
    'ANTHROPIC_BASE_URL must be an http or https address',
  ],
  [{ ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: 'http://me:secret@127.0.0.1' }, 'with no user name or password'],
])('refuses the settings %j before any call', (env, message) => {
  expect(() => createAnthropicClient({ env })).toThrow(message);
});
