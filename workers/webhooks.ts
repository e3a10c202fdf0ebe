import { Worker } from '@temporalio/worker';
import { EnvHttpProxyAgent } from 'undici';
import { createWebhookActivities } from '../activities/webhooks.js';
import type { KeyedReceiver } from '../schemas/webhook.js';
import { webhookQueueOf } from '../workflows/definitions.js';
import { workflowBundle } from './runtime.js';
import type { RunningWorker, WorkerSettings } from './worker.js';

const POSTS_AT_ONCE = 8;

export type WebhookWorkerSettings = Pick<WorkerSettings, 'connection' | 'namespace' | 'store' | 'warn'>;

/** Serves one receiver's queue. A process without that receiver in its config never takes its messages. */
export async function startWebhookWorker(
  { connection, namespace, store, warn }: WebhookWorkerSettings,
  receiver: KeyedReceiver,
): Promise<RunningWorker> {
  const dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false });
  const worker = await Worker.create({
    connection,
    namespace,
    taskQueue: webhookQueueOf(store.id, receiver.id),
    workflowBundle: workflowBundle(),
    activities: createWebhookActivities(store, receiver, dispatcher, warn),
    maxConcurrentActivityTaskExecutions: POSTS_AT_ONCE,
    maxCachedWorkflows: 0,
  });
  const stopped = worker.run().finally(() => dispatcher.destroy());
  stopped.catch(() => undefined);
  return {
    stopped,
    stop() {
      if (worker.getState() === 'RUNNING') worker.shutdown();
      return stopped;
    },
  };
}
