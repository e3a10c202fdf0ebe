import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { messageOf } from '../schemas/errors.js';
import type { Receiver } from '../schemas/webhook.js';
import type { Store } from '../store/index.js';
import { DELIVER_WEBHOOK, webhookQueueOf } from '../workflows/definitions.js';

const PAUSE_MS = { sweep: 1000, last: 50 };
const PER_SWEEP = 100;
const CALL_TIMEOUT_MS = 5000;
/** Until a message's workflow is started again, in case Temporal has lost it. */
const LOOK_AGAIN_MS = 3_600_000;
const LAST_WAIT_MS = 8000;

export interface WebhookOptions {
  store: Store;
  client: Client;
  warn: (message: string) => void;
}

/** Stores a receiver's new messages, and hands them to Temporal. True if more may be due. */
async function sweep({ store, client }: WebhookOptions, receiver: Receiver): Promise<boolean> {
  await store.webhooks.collect(receiver);
  const taskQueue = webhookQueueOf(store.id, receiver.id);
  const ids = await store.webhooks.due(receiver.id, PER_SWEEP);
  for (const workflowId of ids) {
    await client
      .withDeadline(Date.now() + CALL_TIMEOUT_MS, () =>
        client.workflow.start(DELIVER_WEBHOOK, { workflowId, taskQueue }),
      )
      .catch((error: unknown) => {
        if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
      });
    await store.webhooks.lookAgain(workflowId, Date.now() + LOOK_AGAIN_MS);
  }
  return ids.length === PER_SWEEP;
}

/** A command ends with its work, so it waits a little for each message to have been tried. */
async function seeOff(options: WebhookOptions, receiver: Receiver): Promise<void> {
  const { store, warn } = options;
  await sweep(options, receiver);
  const deadline = Date.now() + LAST_WAIT_MS;
  while ((await store.webhooks.count(receiver.id)).untried > 0 && Date.now() < deadline) await sleep(PAUSE_MS.last);
  const { undelivered } = await store.webhooks.count(receiver.id);
  if (undelivered === 0) return;
  const { host } = new URL(receiver.url);
  warn(`Webhooks still to be delivered to ${host}: ${undelivered}. The next sayso that runs with this config goes on.`);
}

/** Keeps telling a receiver of the work that it watches. Gives the call that ends this. */
export function startWebhooks(options: WebhookOptions, receiver: Receiver): () => Promise<void> {
  const stopping = new AbortController();
  const report = (error: unknown): false => {
    options.warn(`webhooks could not be sent yet, and will be: ${messageOf(error)}`);
    return false;
  };
  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      if (await sweep(options, receiver).catch(report)) continue;
      await sleep(PAUSE_MS.sweep, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
    await seeOff(options, receiver).catch(report);
  }
  const done = loop();
  return () => (stopping.abort(), done);
}
