import { type NativeConnection, Worker, type WorkerOptions } from '@temporalio/worker';
import type { ClientSettings } from '../models/provider.js';
import { createConnector } from '../models/providers.js';
import { createSteps } from '../activities/steps.js';
import type { Store } from '../store/index.js';
import { modelQueueOf } from '../workflows/definitions.js';
import { type Observer, observing } from './observe.js';
import { workflowBundle } from './runtime.js';
import { type ConnectionOptions, heartbeatIntervalOf } from './temporal.js';

/** A run fails, and says so, if `env` has no key for its provider. */
export interface ModelSettings extends ClientSettings {
  concurrency: number;
}

export interface WorkerSettings extends Observer {
  connection: NativeConnection;
  connectionOptions: ConnectionOptions;
  namespace: string;
  taskQueue: string;
  store: Store;
  /** Null for a worker that must spend nothing: it takes no model calls. */
  model: ModelSettings | null;
  /** How long calls in flight get to finish when the worker stops. */
  graceMs?: number;
}

export interface RunningWorker {
  /** Settles when the worker has stopped, and rejects if it died by itself. */
  stopped: Promise<void>;
  stop(): Promise<void>;
}

/** Serves a task queue's workflows and steps, and its model calls if it is given a model. */
export async function startWorker(settings: WorkerSettings): Promise<RunningWorker> {
  const { connection, namespace, taskQueue, store, model, graceMs = 0 } = settings;
  const draining = new AbortController();
  const common = {
    connection,
    namespace,
    shutdownGraceTime: graceMs,
    interceptors: { activity: [observing(settings)] },
  };
  const workers = await Promise.all([
    Worker.create({
      ...common,
      taskQueue,
      workflowBundle: workflowBundle(),
      activities: createSteps(store),
      enableNonLocalActivities: false,
      // Parked workflows replay in a moment, so few need to stay in memory.
      maxCachedWorkflows: 200,
      // After a worker dies, its workflows move on in a second rather than ten.
      stickyQueueScheduleToStartTimeout: '1s',
    }),
    ...(model
      ? [modelWorkerOptions(settings, model, draining.signal).then((own) => Worker.create({ ...common, ...own }))]
      : []),
  ]);

  const shutDown = (): void => {
    draining.abort();
    for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
  };
  const runs = workers.map((worker) => worker.run().finally(shutDown));
  const stopped = Promise.allSettled(runs).then(async () => void (await Promise.all(runs)));
  stopped.catch(() => undefined);
  return { stopped, stop: () => (shutDown(), stopped) };
}

async function modelWorkerOptions(
  settings: WorkerSettings,
  { concurrency, ...model }: ModelSettings,
  draining: AbortSignal,
): Promise<WorkerOptions> {
  const { createRoles } = await import('../activities/roles.js');
  return {
    taskQueue: modelQueueOf(settings.taskQueue),
    activities: createRoles({
      store: settings.store,
      connect: createConnector(model),
      concurrency,
      draining,
      notify: (text) => settings.warn(text),
    }),
    // Enough for every call in flight to be a run's own, and few enough to leave work to other workers.
    maxConcurrentActivityTaskExecutions: Math.max(16, 2 * concurrency),
    maxHeartbeatThrottleInterval: heartbeatIntervalOf(settings.connectionOptions),
  };
}
