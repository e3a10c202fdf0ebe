import type { KeyedReceiver } from '../schemas/webhook.js';
import { startWebhooks, type WebhookOptions } from '../services/webhooks.js';
import { startWebhookWorker, type WebhookWorkerSettings } from '../workers/webhooks.js';

/** Starts delivering to the receivers. Gives the call that ends it. */
export async function deliverTo(
  receivers: KeyedReceiver[],
  parts: WebhookOptions & WebhookWorkerSettings,
): Promise<() => Promise<unknown>> {
  const workers = await Promise.all(receivers.map((receiver) => startWebhookWorker(parts, receiver)));
  const stops = receivers.map((receiver) => startWebhooks(parts, receiver));
  return () => Promise.allSettled(stops.map((stop, nth) => stop().then(() => workers[nth]!.stop())));
}
