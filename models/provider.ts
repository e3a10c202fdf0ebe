import type { ModelReply, ModelRequest, Price, TextRequest, TokenCounts } from '../schemas/model.js';
import type { ModelError } from './errors.js';

/** US dollars for a million tokens of each kind. */
export type Rates = Record<keyof TokenCounts, number>;

export interface ClientSettings {
  /** Each provider reads its own variables. */
  env: Record<string, string | undefined>;
  /** For one call. By default it depends on how long a reply the call allows. */
  timeoutMs?: number | undefined;
}

/** Who answers the roles' requests. Every command that has settings loads this, so an SDK waits for `connect`. */
export interface Provider {
  /** Null where the user has to name one. */
  defaultModel: string | null;
  /** What the names of its environment variables start with. Installers never see those. */
  envPrefix: string;
  /** The most bytes of requests in one batch. It is 0 if its client has no `batches`, which `--economy` needs. */
  maxBatchBytes: number;
  /** Replies that were stored before cache keys named a provider are this one's. */
  ownsUnnamedKeys?: boolean;
  /** The server that would answer, where a model's name means something only there. No other server gets its replies. */
  serverOf?(env: ClientSettings['env'], model: string): string | null;
  /** Null for a model whose price is not known. */
  listPrice(model: string): Price | null;
  /** Fills in the rates that a price leaves out, and takes off the discount for economy. */
  rates(price: Price, economy: boolean): Rates;
  /** The variable that has to hold a key and holds none, for a message. Null if no call would fail for want of one. */
  missingKey(env: ClientSettings['env']): string | null;
  /** Throws a `ModelError` when a setting cannot be right. */
  connect(settings: ClientSettings): Promise<ModelClient>;
}

/** Each method tries once, and fails with a `ModelError` or, when aborted, with the signal's reason. */
export interface ModelClient {
  /** Asks for a reply that keeps to the role's contract in `REPLY_CONTRACTS`. */
  send(request: ModelRequest, signal?: AbortSignal): Promise<ModelReply>;
  /** Asks for free text. */
  sendText(request: TextRequest, signal?: AbortSignal): Promise<ModelReply>;
  batches?: BatchClient;
}

export type BatchResult = { id: string; reply: ModelReply } | { id: string; error: ModelError };

/** Requests that are handed over now and answered later, while the workflow waits. */
export interface BatchClient {
  /** Gives the batch's id. An item's id is 1 to 64 letters, digits, `_` or `-`, and unique in the batch. */
  submit(items: { id: string; request: ModelRequest }[], signal?: AbortSignal): Promise<string>;
  hasEnded(id: string, signal?: AbortSignal): Promise<boolean>;
  /** In any order. Expired and cancelled items are retryable errors. */
  results(id: string, signal?: AbortSignal): AsyncIterable<BatchResult>;
  /** Newest first. Finds a submission whose answer a crash lost. */
  listSince(time: Date, signal?: AbortSignal): Promise<{ id: string; createdAt: Date; size: number }[]>;
  cancel(id: string): Promise<void>;
}
