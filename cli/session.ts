import type { Client } from '@temporalio/client';
import type { Services } from '../services/index.js';
import type { Store } from '../store/index.js';
import { openTemporal, requireNamespace } from '../workers/temporal.js';
import type { RunningWorker, WorkerSettings } from '../workers/worker.js';
import type { Environment } from './settings.js';
import { withKeys } from './webhook-secrets.js';

export interface SessionOptions {
  /** Sends new work to a queue of this name, which no other command serves, in place of the shared one. */
  ownQueue?: string;
  /** This process will serve the queue that it sends work to. */
  eager?: boolean;
  /** A store that is open already, and that the caller closes. */
  store?: Store;
  /** Told of installs, restarts and trouble that is being retried. */
  warn: (message: string) => void;
}

/** A process's hold on the store and on Temporal. */
export interface Session {
  store: Store;
  client: Client;
  services: Services;
  /** Where this session's new work goes. */
  taskQueue: string;
  /** Starts the queue's worker, unless this session has one already. `close` stops it. */
  work(options: Pick<WorkerSettings, 'taskQueue' | 'model' | 'graceMs' | 'onStage'>): Promise<RunningWorker>;
  close(): Promise<void>;
}

/** Opens the store, starts or joins Temporal, and starts sweeping. The SDK loads while the server boots. */
export async function openSession(environment: Environment, options: SessionOptions): Promise<Session> {
  const { warn, ownQueue, eager } = options;
  const cleanups: (() => Promise<unknown>)[] = [];
  const close = async (): Promise<void> => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup().catch(() => undefined);
  };

  const receivers = withKeys(environment.receivers, process.env);
  if (environment.ignoresWebhooks)
    warn(
      `The webhooks in ${environment.configPath} are ignored. To have them sent, name the file with --config or SAYSO_CONFIG.`,
    );

  const booting = openTemporal({ home: environment.home, notify: warn });
  cleanups.push(async () => (await booting).close());
  try {
    const [temporal, sdk] = await Promise.all([booting, import('./session-parts.js')]);
    const { namespace, connectionOptions } = temporal;
    const store = options.store ?? (await sdk.openStore(environment));
    if (!options.store) cleanups.push(() => store.close());

    sdk.installRuntime(warn);
    const connection = await sdk.NativeConnection.connect(connectionOptions).catch((cause: Error) => {
      throw new Error(`can't reach Temporal at ${connectionOptions.address}: ${cause.message}`, { cause });
    });
    cleanups.push(() => connection.close());
    const client = new sdk.Client({ connection, namespace });
    if (!temporal.embedded) await requireNamespace(client, connectionOptions.address);

    const shared = sdk.sharedQueueOf(store.id);
    const taskQueue = ownQueue ? `${shared}-${ownQueue}` : shared;
    const { setupFor, settings, model } = environment;
    const pace = { concurrency: model.concurrency, requestsPerMinute: settings.requestsPerMinute };
    const services = sdk.createServices({
      store,
      client,
      taskQueue,
      eager,
      warn,
      setupFor,
      pace,
      historyProblem: sdk.historyProblem,
    });
    if (receivers.length > 0)
      cleanups.push(
        await (await import('./webhooks.js')).deliverTo(receivers, { store, client, connection, namespace, warn }),
      );
    const sweeper = services.startSweeper();
    const workers = new Map<string, Promise<RunningWorker>>();
    cleanups.push(() =>
      Promise.allSettled([sweeper.stop(), ...[...workers.values()].map(async (worker) => (await worker).stop())]),
    );

    const work: Session['work'] = (own) => {
      const worker =
        workers.get(own.taskQueue) ??
        sdk.startWorker({ ...own, connection, connectionOptions, namespace, store, warn });
      workers.set(own.taskQueue, worker);
      return worker;
    };
    return { store, client, services, taskQueue, work, close };
  } catch (error) {
    await close();
    throw error;
  }
}
