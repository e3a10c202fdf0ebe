// Where the servers that speak Chat Completions differ.
import { describe, expect, it } from 'vitest';
import { firstDialectOf, paramsOf } from '../../../models/openai/params.js';
import { chat, failureOf, request, writerCall } from '../support.js';

const EMPTY = '{"directives":[]}';
const whole = (content, rest = {}) => ({
  raw: { choices: [{ message: { content }, finish_reason: 'stop' }], ...rest },
});

it.each([
  ['https://api.openai.com/v1', ['max_completion_tokens']],
  ['https://openrouter.ai/api/v1', ['max_tokens', 'provider']],
  ['http://127.0.0.1:11434/v1', ['max_tokens']],
])('first asks %s with %j', (url, own) => {
  const names = Object.keys(paramsOf(request, firstDialectOf(url)));
  expect(names.filter((name) => /^max_|^provider/.test(name))).toEqual(own);
});

describe('a refused parameter', () => {
  it.each([
    ['response_format', { status: 400, message: 'This response_format type is unavailable' }],
    ['response_format', { status: 404, message: 'No endpoints found that can handle the requested parameters.' }],
    [
      'response_format',
      { status: 422, body: { detail: [{ loc: ['body', 'response_format'], msg: 'not permitted' }] } },
    ],
    ['response_format', { status: 500, message: 'Failed to parse grammar' }],
    ['max_tokens', { status: 400, message: "'max_tokens' is not supported. Use 'max_completion_tokens' instead." }],
    ['stream', { status: 400, message: 'Your organization must be verified to stream this model.' }],
  ])('%s is left out from then on, after %j', async (name, refusal) => {
    const { model, client } = await chat({ respond: ({ body }) => (body[name] ? refusal : undefined) });
    for (let call = 0; call < 2; call++) expect(writerCall.read(await client.send(request)).value).toHaveLength(1);
    expect(model.calls.map(({ body }) => name in body)).toEqual([true, false, false]);
    const { max_tokens, max_completion_tokens } = model.calls[2].body;
    expect(max_tokens ?? max_completion_tokens).toBe(request.maxTokens);
  });

  it.each([
    'max_tokens is too large: 6200. This model supports at most 4096 completion tokens.',
    "'max_tokens' or 'max_completion_tokens' is too large: 6200. This model's maximum context length is 8192 tokens.",
    'The maximum context length is 8192 tokens, but you requested 9200 (3000 in the messages, 6200 in the completion).',
  ])('leaves the limit to the server for one call, after "%s"', async (message) => {
    const refusal = { status: 400, body: { object: 'error', message, code: 400 } };
    const { model, client } = await chat({ respond: ({ body }) => (body.max_tokens > 4096 ? refusal : undefined) });
    await client.send(request);
    await client.send({ ...request, maxTokens: 100 });
    expect(model.calls.map(({ body }) => body.max_tokens)).toEqual([request.maxTokens, undefined, 100]);
  });

  it('is reported when leaving it out does not help', async () => {
    const { model, client } = await chat({ respond: () => ({ status: 400, message: 'bad json_schema' }) });
    expect((await failureOf(client.send(request))).message).toContain('(400: bad json_schema)');
    expect(model.calls).toHaveLength(2);
  });
});

it('puts the schema in the prompt once a server has ignored it', async () => {
  const { model, client } = await chat({ respond: ({ index }) => (index === 0 ? { text: 'Sure!' } : undefined) });
  for (let call = 0; call < 2; call++) await client.send(request);
  expect(model.calls.map(({ system }) => system.includes('"additionalProperties":false'))).toEqual([false, true]);
});

it.each([`Here it is:\n\`\`\`json\n${EMPTY}\n\`\`\``, `<think>\nIs {it} fine?\n</think>\n\n${EMPTY}`])(
  'finds the JSON in %j',
  async (text) => {
    const { client } = await chat({ respond: () => ({ text }) });
    expect((await client.send(request)).text).toBe(EMPTY);
  },
);

it('takes one body in place of a stream, and reckons the tokens where there is no usage', async () => {
  const { client } = await chat({ respond: () => whole(EMPTY) });
  const { text, tokens } = await client.send(request);
  expect([text, tokens.output]).toEqual([EMPTY, 6]);
  expect(tokens.input).toBeGreaterThan(request.system.length / 4);
});

it.each([
  [{ error: { code: 402, message: 'Out of credit' } }, 'spend_cap', 'Out of credit'],
  [
    [{ error: { code: 429, message: 'Provider error', metadata: { raw: 'busy' } } }],
    'rate_limit',
    'Provider error: busy',
  ],
  [[{ choices: [{ delta: { content: EMPTY }, finish_reason: 'error' }] }], 'unavailable', '(500)'],
])('finds the error in a 200 that holds %j', async (raw, kind, words) => {
  const { client } = await chat({ respond: () => ({ raw }) });
  expect(await failureOf(client.send(request))).toMatchObject({ kind, message: expect.stringContaining(words) });
});

describe('a context that is too small', () => {
  const ollama = (read) =>
    whole(EMPTY, { system_fingerprint: 'fp_ollama', usage: { prompt_tokens: read, completion_tokens: 6 } });
  const llamaCpp = {
    code: 400,
    message: 'request (431 tokens) exceeds the available context size (256 tokens), try increasing it',
    type: 'exceed_context_size_error',
  };

  it.each([
    ['llama.cpp', { status: 400, body: { error: llamaCpp } }],
    ['OpenAI', { status: 400, message: 'Your input is too long.', errorCode: 'context_length_exceeded' }],
    ['vLLM', { status: 400, body: { message: 'The prompt is longer than the maximum model length of 256.' } }],
    ['Ollama, which read a part', ollama(100)],
    ['Ollama, which read as much as fits', ollama(4096)],
  ])('is named as the cause on %s', async (_, answer) => {
    const { client } = await chat({ respond: () => answer });
    expect(await failureOf(client.send(request))).toMatchObject({
      retryable: false,
      message: expect.stringMatching(/too small a context .* Give the server a larger one/),
    });
  });

  it('is not suspected where Ollama read it all', async () => {
    const { client } = await chat({ respond: () => ollama(5000) });
    expect((await client.send(request)).text).toBe(EMPTY);
  });
});

it('waits for a slow server that answers one call at a time, each for longer than the timeout', async () => {
  const raw = [...'{"directives":[]}'].map((content) => ({ choices: [{ delta: { content } }] }));
  const answer = { raw: [...raw, { choices: [{ delta: {}, finish_reason: 'stop' }] }], gapMs: 100 };
  const respond = ({ index }) => new Promise((resolve) => setTimeout(resolve, index * 1800, answer));
  const { client } = await chat({ respond }, { timeoutMs: 1500 });
  const replies = await Promise.all([1, 2].map(() => client.send(request)));
  expect(replies.map(({ text }) => text)).toEqual([EMPTY, EMPTY]);
});
