import OpenAI, { APIConnectionError, APIError } from 'openai';
import { REPLY_CONTRACTS, type ModelReply, type ModelRequest, type TextRequest } from '../../schemas/model.js';
import { ModelError } from '../errors.js';
import { endpointOf, type Endpoint } from '../http/endpoint.js';
import { timeoutError, transportError } from '../http/failures.js';
import { readJson } from '../parse-reply.js';
import type { ClientSettings, ModelClient } from '../provider.js';
import { timeoutFor } from '../timeouts.js';
import { apiError, readRefusal, truncationError, type ChatRefusal } from './failures.js';
import { concessionTo, firstDialectOf, paramsOf, type Dialect } from './params.js';
import { SilenceTimers } from './silence.js';
import { Completion, lostItsStart, replyOf, unfenced } from './wire.js';

/** The longest that a timer can run. */
const NEVER_MS = 2 ** 31 - 1;

class Sdk extends OpenAI {
  /** The SDK keeps only a body's `error`, and some servers put their complaint beside it or in plain text. */
  protected override makeStatusError(
    status: number,
    body: object | undefined,
    text: string | undefined,
    headers: Headers,
  ): APIError {
    const { error, detail } = (body ?? {}) as { error?: unknown; detail?: unknown };
    const complaint = error ?? (detail ? JSON.stringify(detail) : (body ?? text));
    return super.makeStatusError(status, { error: complaint }, text, headers);
  }
}

class OpenAiClient implements ModelClient {
  readonly #sdk: OpenAI;
  readonly #endpoint: Endpoint;
  readonly #timeoutMs: number | undefined;
  readonly #timers = new SilenceTimers();
  /** By model, since a router's models differ. */
  readonly #dialects = new Map<string, Dialect>();

  constructor(endpoint: Endpoint, { env, timeoutMs }: ClientSettings) {
    this.#endpoint = endpoint;
    this.#timeoutMs = timeoutMs;
    // Retries belong to Temporal, and the SDK's own logs would hold users' prompts.
    this.#sdk = new Sdk({
      apiKey: endpoint.key,
      baseURL: endpoint.baseUrl,
      organization: env.OPENAI_ORG_ID || null,
      project: env.OPENAI_PROJECT_ID || null,
      defaultHeaders: endpoint.key ? {} : { authorization: null },
      fetch: endpoint.fetch,
      timeout: NEVER_MS,
      maxRetries: 0,
      logLevel: 'off',
    });
  }

  async send(request: ModelRequest, signal?: AbortSignal): Promise<ModelReply> {
    const reply = await this.#ask(request, signal);
    reply.text = unfenced(reply.text);
    // Some servers take a schema and ignore it.
    if (reply.stopReason === 'end_turn' && !readJson<unknown>(reply, REPLY_CONTRACTS[request.role]).ok) {
      this.#learn(request.model, { schemaInPrompt: true });
    }
    return reply;
  }

  sendText({ model, maxTokens, system, user }: TextRequest, signal?: AbortSignal): Promise<ModelReply> {
    return this.#ask({ model, maxTokens, system, user }, signal);
  }

  #dialectOf(model: string): Dialect {
    return this.#dialects.get(model) ?? firstDialectOf(this.#endpoint.baseUrl);
  }

  #learn(model: string, change: Partial<Dialect>): void {
    this.#dialects.set(model, { ...this.#dialectOf(model), ...change });
  }

  /** A request that is refused for its form costs nothing, and goes again at once in another. */
  async #ask(request: ModelRequest | TextRequest, signal: AbortSignal | undefined): Promise<ModelReply> {
    const known = this.#dialectOf(request.model);
    const conceded: Partial<Dialect> = {};
    for (;;) {
      const dialect = { ...known, ...conceded };
      const outcome = await this.#try(request, dialect, signal);
      if ('tokens' in outcome) {
        // Whether a limit is too high depends on the request.
        if (conceded.limitName === null) delete conceded.limitName;
        this.#learn(request.model, conceded);
        return outcome;
      }
      const concession = concessionTo(outcome, dialect);
      if (!concession) throw apiError(outcome);
      Object.assign(conceded, concession);
    }
  }

  /** The parts of the answer. A server may send one JSON body although it was asked for a stream. */
  async #post(
    params: OpenAI.ChatCompletionCreateParams,
    signal: AbortSignal,
  ): Promise<AsyncIterable<unknown> | unknown[]> {
    const { data, response } = await this.#sdk.chat.completions.create(params, { signal }).withResponse();
    if (!params.stream) return [data];
    return response.headers.get('content-type')?.includes('/json')
      ? [await response.json()]
      : (data as AsyncIterable<unknown>);
  }

  async #try(request: TextRequest, dialect: Dialect, signal?: AbortSignal): Promise<ModelReply | ChatRefusal> {
    const timer = this.#timers.start(timeoutFor(request.maxTokens, this.#timeoutMs));
    const call = new AbortController();
    const abort = (): void => call.abort();
    for (const source of [signal, timer.signal]) source?.addEventListener('abort', abort);
    try {
      signal?.throwIfAborted();
      const parts = await this.#post(paramsOf(request, dialect), call.signal);
      const completion = new Completion();
      for await (const part of parts) {
        completion.add(part);
        timer.heard();
      }
      if (completion.error) return readRefusal(completion, this.#endpoint);
      if (lostItsStart(completion, request)) throw truncationError(completion.usage!.prompt_tokens);
      return replyOf(completion, request, this.#endpoint.scrub);
    } catch (error) {
      signal?.throwIfAborted();
      if (timer.signal.aborted) throw timeoutError('message');
      if (error instanceof APIError && !(error instanceof APIConnectionError)) {
        return readRefusal(error as APIError, this.#endpoint);
      }
      throw error instanceof ModelError ? error : transportError(error, 'message', this.#endpoint);
    } finally {
      timer.end();
      signal?.removeEventListener('abort', abort);
    }
  }
}

/** Throws a `ModelError` when the key or the address cannot be right. */
export function createOpenAiClient(settings: ClientSettings, defaultUrl: string): ModelClient {
  const keyVariable = settings.env.OPENAI_API_KEY ? 'OPENAI_API_KEY' : null;
  const endpoint = endpointOf(settings.env, { urlVariable: 'OPENAI_BASE_URL', keyVariable }, defaultUrl);
  return new OpenAiClient(endpoint, settings);
}
