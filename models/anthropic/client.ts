import Anthropic, { APIConnectionError, APIConnectionTimeoutError, APIError } from '@anthropic-ai/sdk';
import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod';
import { REPLY_CONTRACTS, type ModelReply, type ModelRequest } from '../../schemas/model.js';
import { ModelError } from '../errors.js';
import type { BatchClient, BatchResult, ModelClient } from '../provider.js';
import { apiError, timeoutError, transportError, type Operation, type Scrub } from './failures.js';
import { Batch, batchResultOf, replyOf } from './wire.js';

interface AnthropicSettings {
  apiKey: string;
  baseUrl?: string | undefined;
  timeoutMs?: number | undefined;
}

const DEFAULT_BASE_URL = 'https://api.anthropic.com';
const DEFAULT_TIMEOUT_MS = 10 * 60_000;
/** Node's fetch gives up after 5 minutes of silence, which a reply longer than this could take. */
const STREAM_ABOVE_TOKENS = 12_000;
/** Local servers take stand-in keys such as "x". Those are no secret, and scrubbing one would mangle replies. */
const SHORTEST_SECRET = 8;

const FORMATS = Object.fromEntries(
  Object.entries(REPLY_CONTRACTS).map(([role, contract]) => [role, zodOutputFormat(contract).schema]),
);

function paramsOf({ role, model, maxTokens, system, user }: ModelRequest) {
  return {
    model,
    max_tokens: maxTokens,
    system: [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }],
    messages: [{ role: 'user', content: user }],
    output_config: { format: { type: 'json_schema', schema: FORMATS[role]! } },
  } satisfies Anthropic.MessageCreateParamsNonStreaming;
}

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

function checkSettings(apiKey: string, baseUrl: string): void {
  if (!/^[!-~]+$/.test(apiKey)) {
    const cause = apiKey ? 'holds a space or a character that no key has' : 'is empty';
    throw new ModelError('auth', `ANTHROPIC_API_KEY ${cause}. Set it to a valid key.`, { scope: 'account' });
  }
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    const message =
      'ANTHROPIC_BASE_URL must be an http or https address with no user name or password. Fix or unset it.';
    throw new ModelError('bad_request', message, { scope: 'account' });
  }
}

class AnthropicClient implements ModelClient {
  readonly #sdk: Anthropic;
  readonly #scrub: Scrub;

  readonly batches: BatchClient = {
    submit: (items, signal) => this.#submitBatch(items, signal),
    hasEnded: (id, signal) => this.#batchEnded(id, signal),
    results: (id, signal) => this.#batchResults(id, signal),
    listSince: (time, signal) => this.#batchesSince(time, signal),
    cancel: (id) => this.#cancelBatch(id),
  };

  constructor(apiKey: string, baseURL: string, timeout: number) {
    // Retries belong to Temporal, and the SDK's own logs would hold users' prompts.
    this.#sdk = new Anthropic({ apiKey, baseURL, timeout, maxRetries: 0, logLevel: 'off', openTelemetry: false });
    this.#scrub = (text) => (apiKey.length < SHORTEST_SECRET ? text : text.replaceAll(apiKey, '[redacted]'));
  }

  #translate(error: unknown, operation: Operation): ModelError {
    if (error instanceof APIConnectionTimeoutError) return timeoutError(operation);
    if (error instanceof APIError && !(error instanceof APIConnectionError)) {
      const { status, error: body, headers } = error as APIError;
      return apiError({ status: status ?? null, body, headers }, operation, this.#scrub);
    }
    return transportError(error, operation, new URL(this.#sdk.baseURL).origin);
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
  async #stream(request: ModelRequest, signal: AbortSignal | undefined): Promise<unknown> {
    const deadline = Date.now() + this.#sdk.timeout;
    const events = await this.#sdk.messages.create({ ...paramsOf(request), stream: true }, { signal });
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      events.controller.abort();
    }, deadline - Date.now());
    const message = await gather(events).finally(() => clearTimeout(timer));
    if (late) throw new APIConnectionTimeoutError();
    return message;
  }

  send(request: ModelRequest, signal?: AbortSignal): Promise<ModelReply> {
    return this.#call('message', signal, async () => {
      const body =
        request.maxTokens > STREAM_ABOVE_TOKENS
          ? await this.#stream(request, signal)
          : await this.#sdk.messages.create(paramsOf(request), { signal });
      return replyOf(body, this.#scrub);
    });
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
        yield batchResultOf(line, this.#scrub);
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
export function createAnthropicClient(settings: AnthropicSettings): Required<ModelClient> {
  const apiKey = settings.apiKey.trim();
  const baseUrl = settings.baseUrl || DEFAULT_BASE_URL;
  checkSettings(apiKey, baseUrl);
  return new AnthropicClient(apiKey, baseUrl, settings.timeoutMs ?? DEFAULT_TIMEOUT_MS);
}
