import Anthropic, { APIConnectionError, APIConnectionTimeoutError, APIError } from '@anthropic-ai/sdk';
import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod';
import { REPLY_CONTRACTS, type ModelReply, type ModelRequest, type TextRequest } from '../../schemas/model.js';
import type { ModelError } from '../errors.js';
import { endpointOf, type Endpoint } from '../http/endpoint.js';
import { timeoutError, transportError, type Operation } from '../http/failures.js';
import type { BatchClient, BatchResult, ClientSettings, ModelClient } from '../provider.js';
import { timeoutFor } from '../timeouts.js';
import { apiError } from './failures.js';
import { Batch, batchResultOf, replyOf } from './wire.js';

type Params = Anthropic.MessageCreateParamsNonStreaming;

const TOKEN_VARIABLE = 'ANTHROPIC_AUTH_TOKEN';
const DEFAULT_BASE_URL = 'https://api.anthropic.com';
/** A connection that stays silent for as long as a longer reply takes may be closed on the way. */
const STREAM_ABOVE_TOKENS = 12_000;

const FORMATS = Object.fromEntries(
  Object.entries(REPLY_CONTRACTS).map(([role, contract]) => [role, zodOutputFormat(contract).schema]),
);

function textParamsOf({ model, maxTokens, system, user }: TextRequest): Params {
  return {
    model,
    max_tokens: maxTokens,
    ...(system && { system: [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }] }),
    messages: [{ role: 'user', content: user }],
  };
}

const paramsOf = (request: ModelRequest): Params => ({
  ...textParamsOf(request),
  output_config: { format: { type: 'json_schema', schema: FORMATS[request.role]! } },
});

/** Gathers a stream into a message. One that ends early has no stop reason, so `replyOf` refuses it. */
async function gather(events: AsyncIterable<Anthropic.RawMessageStreamEvent>): Promise<unknown> {
  let text = '';
  let ending = {};
  const usage: Record<string, unknown> = {};
  for await (const event of events) {
    if (event.type === 'message_start') Object.assign(usage, event.message.usage);
    if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') text += event.delta.text;
    if (event.type === 'message_delta') {
      ending = event.delta;
      for (const [name, count] of Object.entries(event.usage)) usage[name] = count ?? usage[name];
    }
  }
  return { ...ending, content: [{ type: 'text', text }], usage };
}

/** The same path of the API under `baseUrl`, wherever `address` pointed. */
function atBaseUrl(address: string, baseUrl: string): string {
  const { pathname, search } = new URL(address);
  const base = new URL(baseUrl).href.replace(/\/+$/, '');
  if (address.startsWith(`${base}/`)) return address;
  return base + pathname.slice(Math.max(0, pathname.lastIndexOf('/v1/'))) + search;
}

class AnthropicClient implements ModelClient {
  readonly #sdk: Anthropic;
  readonly #endpoint: Endpoint;
  readonly #timeoutMs: number | undefined;

  readonly batches: BatchClient = {
    submit: (items, signal) => this.#submitBatch(items, signal),
    hasEnded: (id, signal) => this.#batchEnded(id, signal),
    results: (id, signal) => this.#batchResults(id, signal),
    listSince: (time, signal) => this.#batchesSince(time, signal),
    cancel: (id) => this.#cancelBatch(id),
  };

  constructor(endpoint: Endpoint, { env, timeoutMs }: ClientSettings) {
    this.#endpoint = endpoint;
    this.#timeoutMs = timeoutMs;
    const workspace = env.ANTHROPIC_WORKSPACE_ID?.trim();
    // Retries belong to Temporal, and the SDK's own logs would hold users' prompts.
    this.#sdk = new Anthropic({
      ...(endpoint.keyVariable === TOKEN_VARIABLE ? { authToken: endpoint.key } : { apiKey: endpoint.key }),
      baseURL: endpoint.baseUrl,
      defaultHeaders: workspace ? { 'anthropic-workspace-id': workspace } : {},
      // The SDK would follow a batch's `results_url` to any origin with the key, and so go round a gateway.
      fetch: (address, init) => endpoint.fetch(atBaseUrl(address as string, endpoint.baseUrl), init),
      timeout: timeoutFor(0, timeoutMs),
      maxRetries: 0,
      logLevel: 'off',
      openTelemetry: false,
    });
  }

  #translate(error: unknown, operation: Operation): ModelError {
    if (error instanceof APIConnectionTimeoutError) return timeoutError(operation);
    if (error instanceof APIError && !(error instanceof APIConnectionError)) {
      const { status, error: body, headers } = error as APIError;
      return apiError({ status: status ?? null, body, headers }, operation, this.#endpoint);
    }
    return transportError(error, operation, this.#endpoint);
  }

  async #call<T>(operation: Operation, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      signal?.throwIfAborted();
      throw this.#translate(error, operation);
    }
  }

  /** The SDK's timeout ends when a stream begins, so a stream that trickles needs a deadline of its own. */
  async #stream(params: Params, timeout: number, signal: AbortSignal | undefined): Promise<unknown> {
    const deadline = Date.now() + timeout;
    const events = await this.#sdk.messages.create({ ...params, stream: true }, { signal, timeout });
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      events.controller.abort();
    }, deadline - Date.now());
    const message = await gather(events).finally(() => clearTimeout(timer));
    if (late) throw new APIConnectionTimeoutError();
    return message;
  }

  #message(params: Params, signal: AbortSignal | undefined): Promise<ModelReply> {
    const timeout = timeoutFor(params.max_tokens, this.#timeoutMs);
    return this.#call('message', signal, async () => {
      const body =
        params.max_tokens > STREAM_ABOVE_TOKENS
          ? await this.#stream(params, timeout, signal)
          : await this.#sdk.messages.create(params, { signal, timeout });
      return replyOf(body, this.#endpoint);
    });
  }

  send(request: ModelRequest, signal?: AbortSignal): Promise<ModelReply> {
    return this.#message(paramsOf(request), signal);
  }

  sendText(request: TextRequest, signal?: AbortSignal): Promise<ModelReply> {
    return this.#message(textParamsOf(request), signal);
  }

  #submitBatch(items: { id: string; request: ModelRequest }[], signal?: AbortSignal): Promise<string> {
    const requests = items.map(({ id, request }) => ({ custom_id: id, params: paramsOf(request) }));
    return this.#call('submit', signal, async () => {
      return Batch.parse(await this.#sdk.messages.batches.create({ requests }, { signal })).id;
    });
  }

  #batchEnded(id: string, signal?: AbortSignal): Promise<boolean> {
    return this.#call('read', signal, async () => {
      return Batch.parse(await this.#sdk.messages.batches.retrieve(id, {}, { signal })).processing_status === 'ended';
    });
  }

  async *#batchResults(id: string, signal?: AbortSignal): AsyncIterable<BatchResult> {
    try {
      for await (const line of await this.#sdk.messages.batches.results(id, {}, { signal })) {
        yield batchResultOf(line, this.#endpoint);
      }
    } catch (error) {
      signal?.throwIfAborted();
      throw this.#translate(error, 'read');
    }
    signal?.throwIfAborted();
  }

  #batchesSince(time: Date, signal?: AbortSignal): ReturnType<BatchClient['listSince']> {
    return this.#call('read', signal, async () => {
      const found = [];
      for await (const listed of this.#sdk.messages.batches.list({ limit: 100 }, { signal })) {
        const { id, created_at: createdAt, request_counts: counts } = Batch.parse(listed);
        if (createdAt < time) break;
        found.push({ id, createdAt, size: Object.values(counts).reduce((sum, count) => sum + count, 0) });
      }
      return found;
    });
  }

  async #cancelBatch(id: string): Promise<void> {
    try {
      await this.#call('read', undefined, () => this.#sdk.messages.batches.cancel(id));
    } catch (error) {
      // A batch can end just before it is cancelled, which leaves nothing to do.
      if (!(await this.#batchEnded(id))) throw error;
    }
  }
}

/** Throws a `ModelError` when the key or the address cannot be right. */
export function createAnthropicClient(settings: ClientSettings): Required<ModelClient> {
  const { env } = settings;
  const keyVariable = !env.ANTHROPIC_API_KEY && env[TOKEN_VARIABLE] ? TOKEN_VARIABLE : 'ANTHROPIC_API_KEY';
  const endpoint = endpointOf(env, { urlVariable: 'ANTHROPIC_BASE_URL', keyVariable }, DEFAULT_BASE_URL);
  return new AnthropicClient(endpoint, settings);
}
