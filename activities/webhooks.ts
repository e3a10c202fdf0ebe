import { createHmac } from 'node:crypto';
import { ApplicationFailure, cancellationSignal } from '@temporalio/activity';
import { type Dispatcher, request } from 'undici';
import { messageOf } from '../schemas/errors.js';
import type { KeyedReceiver } from '../schemas/webhook.js';
import type { Store } from '../store/index.js';

const TIMEOUT_MS = 15_000;
/** With the workflow's intervals, three days. */
const MAX_TRIES = 80;
const GONE = 410;
const LONGEST_RETRY_AFTER_SECONDS = 3600;

export interface WebhookActivities {
  /** Posts a stored message once. It fails, for Temporal to retry, until the message is delivered or given up. */
  postWebhook(messageId: string): Promise<void>;
}

/** The headers of Standard Webhooks, with a signature for each key. */
export function signedHeaders(id: string, body: string, keys: Uint8Array[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const sign = (key: Uint8Array): string =>
    createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const signature = keys.map((key) => `v1,${sign(key)}`).join(' ');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signature };
}

interface Refusal {
  why: string;
  status?: number;
  retryAfterSeconds?: number;
}

/** Null once the receiver has it. No redirect is followed. */
async function post(
  { url, keys }: KeyedReceiver,
  id: string,
  body: string,
  dispatcher: Dispatcher,
): Promise<Refusal | null> {
  const headers = { 'content-type': 'application/json', 'user-agent': 'sayso', ...signedHeaders(id, body, keys) };
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const signal = AbortSignal.any([cancellationSignal(), timeout]);
  try {
    const response = await request(url, { method: 'POST', headers, body, dispatcher, signal });
    void response.body.dump().catch(() => undefined);
    const status = response.statusCode;
    if (status >= 200 && status < 300) return null;
    return { why: `it answered ${status}`, status, retryAfterSeconds: Number(response.headers['retry-after']) };
  } catch (error) {
    cancellationSignal().throwIfAborted();
    return { why: timeout.aborted ? 'it did not answer' : messageOf(error) || 'it refused the connection' };
  }
}

export function createWebhookActivities(
  store: Store,
  receiver: KeyedReceiver,
  dispatcher: Dispatcher,
  warn: (message: string) => void,
): WebhookActivities {
  return {
    async postWebhook(id) {
      const message = await store.webhooks.get(receiver.id, id);
      if (!message) return;
      const refusal = await post(receiver, id, message.body, dispatcher);
      if (!refusal) return store.webhooks.remove(id);

      // The rest of the address may be a token.
      const what = `webhook ${id} to ${new URL(receiver.url).host}`;
      const { why, status, retryAfterSeconds = 0 } = refusal;
      const tries = message.tries + 1;
      if (status === GONE || tries >= MAX_TRIES) {
        warn(`Gave up on ${what}: ${why}.`);
        return store.webhooks.remove(id);
      }
      if (tries === 1) warn(`Could not deliver ${what} yet: ${why}.`);
      await store.webhooks.noteTries(id, tries);
      const nextRetryDelay =
        retryAfterSeconds >= 1 ? 1000 * Math.min(retryAfterSeconds, LONGEST_RETRY_AFTER_SECONDS) : undefined;
      throw ApplicationFailure.create({ message: why, type: 'WebhookRefused', nextRetryDelay });
    },
  };
}
