import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveBatches, type FakeBatch } from './fake-model-batches.js';
import { chatErrorBody, chatStreamOf, completionBody, refuseChat } from './fake-model-chat.js';
import { defaultJson, readCall, type FakeCall } from './fake-model-roles.js';
import { refuseHeaders, refuseMessage, type Refusal } from './fake-model-rules.js';
import { errorBody, messageBody, sendError, sendJson, sendRaw, streamOf } from './fake-model-wire.js';

export { defaultJson, fakeDirective, type FakeCall } from './fake-model-roles.js';

export type FakeAnswer =
  | { json: unknown }
  | { text?: string; stopReason?: string; stopDetail?: string }
  /** With `midStream`, a streamed call gets the error as an event after a 200. */
  | (Refusal & { midStream?: boolean })
  /** Sent as it is with status 200: one JSON body, or a list of server-sent events, `gapMs` apart. */
  | { raw: unknown; gapMs?: number }
  | 'hang'
  /** Sends half of the reply, then closes the connection. */
  | 'drop'
  /** Sends half of the reply, then nothing. */
  | 'stall'
  | 'garbage'
  /** For batch items. */
  | 'expire';

export interface FakeModelOptions {
  latencyMs?: number;
  /** Empty for a Chat Completions server that takes none. */
  key?: string;
  /** Undefined gives the default, well-behaved answer. */
  respond?(call: FakeCall): FakeAnswer | undefined | Promise<FakeAnswer | undefined>;
  /** How many polls find a finished batch still in progress. 1 by default. */
  batchPolls?: number;
  /** Where a batch says that its results are. By default, here. */
  resultsOrigin?: string;
  /** Runs once a batch exists and before the client is told so. `drop` and `hang` lose that answer. */
  onBatch?(batch: FakeBatch): 'drop' | 'hang' | undefined | Promise<'drop' | 'hang' | undefined>;
}

export type FakeModel = Awaited<ReturnType<typeof startFakeModel>>;

const MESSAGES = {
  refuse: refuseMessage,
  replyOf: messageBody,
  streamOf: (message, _, failure) => streamOf(message, failure),
  errorBody,
};
const CHAT = { refuse: refuseChat, replyOf: completionBody, streamOf: chatStreamOf, errorBody: chatErrorBody };

/** A stand-in for the Messages, Message Batches and Chat Completions APIs on loopback, for the real SDKs to talk to. */
export async function startFakeModel(options: FakeModelOptions = {}) {
  const { key = 'sk-ant-dummy-key-for-tests', latencyMs = 0, batchPolls = 1, onBatch } = options;
  const cached = new Set<string>();
  const server = createServer((request, response) => {
    route(request, response).catch((error) => {
      // A 400 fails at once, so that a mistake in a test's `respond` isn't hidden behind retries.
      if (!response.headersSent) sendError(response, { status: 400, message: `fake model: ${error}` });
    });
  });
  // Longer than any client keeps an idle connection, so that a busy test never reuses one as it closes.
  server.keepAliveTimeout = 120_000;
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const model = {
    url,
    env: { ANTHROPIC_API_KEY: key, ANTHROPIC_BASE_URL: url, OPENAI_API_KEY: key, OPENAI_BASE_URL: `${url}/v1` },
    /** Every well-formed call, in order of arrival. */
    calls: [] as FakeCall[],
    /** Of the latest request. */
    headers: {} as IncomingHttpHeaders,
    inFlight: 0,
    peakInFlight: 0,
    batches: [] as FakeBatch[],
    /** While it is set, every request about batches gets it. */
    refuseBatches: undefined as Refusal | undefined,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };

  async function answer(body, economy: boolean, api = MESSAGES) {
    const refusal = api.refuse(body);
    if (refusal) return { given: refusal };
    const call = { index: model.calls.length, ...readCall(body), body, economy };
    model.calls.push(call);
    const given = await options.respond?.(call);
    if (latencyMs) await sleep(latencyMs);
    const isReply = typeof given === 'object' && !('status' in given);
    const reply = isReply
      ? given
      : call.role === 'text'
        ? { text: `You said: ${call.user}` }
        : { json: defaultJson(call) };
    const content = 'json' in reply ? { text: JSON.stringify(reply.json) } : reply;
    return { given, message: api.replyOf(body, content, cached) };
  }

  async function serveMessage(body, response: ServerResponse, api) {
    model.peakInFlight = Math.max(model.peakInFlight, ++model.inFlight);
    response.once('close', () => model.inFlight--);
    const { given, message } = await answer(body, false, api);
    if (given === 'hang') return;
    if (given?.raw) return sendRaw(response, given);
    const failure = given?.status ? given : undefined;
    if (failure && !(failure.midStream && body.stream)) return sendError(response, failure, api.errorBody);
    if (given === 'garbage') return sendJson(response, '<html>Welcome to the guest network</html>');
    const payload = body.stream ? api.streamOf(message, body, failure) : JSON.stringify(message);
    response.writeHead(200, { 'content-type': body.stream ? 'text/event-stream' : 'application/json' });
    if (given !== 'drop' && given !== 'stall') return response.end(payload);
    response.write(payload.slice(0, payload.length / 2), () => given === 'drop' && response.destroy());
  }

  async function resultOf(params) {
    const { given, message } = await answer(params, true);
    if (given === 'hang' || given === 'stall') return new Promise<never>(() => {});
    if (given === 'expire') return { type: 'expired' };
    if (given === 'garbage') return { type: 'succeeded', message: {} };
    if (given === 'drop') return { type: 'errored', error: errorBody({ status: 500 }) };
    return given?.status ? { type: 'errored', error: errorBody(given) } : { type: 'succeeded', message };
  }

  async function route(request: IncomingMessage, response: ServerResponse) {
    const sent = await readText(request);
    model.headers = request.headers;
    if (request.method === 'POST' && request.url === '/v1/chat/completions') {
      if (request.headers.authorization === (key ? `Bearer ${key}` : undefined)) {
        return serveMessage(JSON.parse(sent), response, CHAT);
      }
      return sendError(response, { status: 401, message: 'Incorrect API key provided' }, chatErrorBody);
    }
    const refusal = refuseHeaders(request, key);
    if (refusal) return sendError(response, refusal);
    const target = new URL(request.url, url);
    const body = sent ? JSON.parse(sent) : {};
    if (request.method === 'POST' && target.pathname === '/v1/messages') return serveMessage(body, response, MESSAGES);
    if (!target.pathname.startsWith('/v1/messages/batches'))
      return sendError(response, { status: 404, message: 'Not found' });
    if (model.refuseBatches) return sendError(response, model.refuseBatches);
    const host = { url: options.resultsOrigin ?? url, batches: model.batches, batchPolls, resultOf, onBatch };
    return serveBatches(host, request.method, target, body, response);
  }

  return model;
}
