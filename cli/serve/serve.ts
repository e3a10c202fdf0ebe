import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { isLoopback } from '../../api/access.js';
import { buildApp, buildWorkerApp } from '../../api/app.js';
import type { App, Monitoring } from '../../api/context.js';
import { Health, PROBE_DEADLINE_MS } from '../../api/health.js';
import { createLogger, type Logger } from '../../api/log.js';
import { Metrics } from '../../api/metrics.js';
import { InputError } from '../../schemas/errors.js';
import type { Limits } from '../../schemas/limits.js';
import { durationMs } from '../../schemas/options.js';
import { startRetention } from '../../services/retention.js';
import type { Sweeper } from '../../services/sweeper.js';
import type { RunningWorker } from '../../workers/worker.js';
import { interruptible } from '../interrupt.js';
import { openSession, type Session } from '../session.js';
import { agentRefused } from '../../services/errors.js';
import { loadEnvironment, localUser, requireKey, serviceGate } from '../settings.js';
import { print } from '../terminal.js';
import { withLimits } from './limits.js';
import { listen, stopListening } from './listen.js';
import { requireOutsideServers, type ServeFlags, type ServeSettings, serveSettings } from './settings.js';

interface Parts {
  api: boolean;
  worker: boolean;
}

/** Past the grace period, how long a store or a Temporal that doesn't answer may hold up the exit. */
const LAST_WAIT_MS = 10_000;

/**
 * On a large machine V8 lets garbage reach three times the live heap before it collects. Over 10,000 runs the process
 * grew by a third without this flag, and by 6% with it (the benchmark's `memory` row). It is safe in a running process:
 * it is a number that each collection reads afresh.
 */
const HEAP_GROWTH = '--heap-growing-percent=50';

/** `sayso serve`, `sayso api` and `sayso worker`: runs until a signal comes, then drains and exits 0. */
export async function serveCommand(parts: Parts, flags: ServeFlags): Promise<void> {
  const settings = serveSettings(flags);
  if (!parts.api || !parts.worker) requireOutsideServers(parts.api ? 'api' : 'worker');
  const environment = await loadEnvironment(flags, serviceGate);
  if (environment.settings.provider === 'agent') throw agentRefused('a service');
  const limits = withLimits(environment.limits, flags, process.env);
  if (parts.worker) requireKey(environment);
  const log = createLogger(settings.logLevel);
  setFlagsFromString(HEAP_GROWTH);

  await interruptible(async (interrupted) => {
    const stopping = once(interrupted, 'abort').then(() => exitEventually(settings.graceMs + LAST_WAIT_MS, log));
    const eager = parts.api && parts.worker;
    const session = await openSession(environment, { eager, warn: (message) => log.warn(message) });
    const monitoring = { log, metrics: new Metrics(), health: watch(session, log) };
    const retention = retain(session, environment.settings.retention, log);
    let app: App | undefined;
    let worker: RunningWorker | undefined;
    try {
      if (parts.api) app = await apiOf(session, settings, limits, monitoring);
      else if (settings.healthAddress) app = buildWorkerApp(monitoring);
      if (parts.worker) {
        const { graceMs } = settings;
        const { onStage } = monitoring.metrics;
        worker = await session.work({ taskQueue: session.taskQueue, model: environment.model, graceMs, onStage });
      }
      const url = app && (await listen(app, settings.healthAddress ?? settings.address));
      // Only now, so that a service which fails to start changes nothing for one that runs.
      if (parts.api) await session.services.spend.limitService(limits.dailySpend);
      print(parts.api ? `sayso is listening on ${url}` : `sayso is working${url ? `; its health is at ${url}` : ''}`);
      await Promise.race([stopping, ...(worker ? [worker.stopped] : [])]);
      log.info('draining');
    } finally {
      monitoring.health.drain();
      await Promise.allSettled([app && stopListening(app, settings.graceMs), worker?.stop(), retention?.stop()]);
      await session.close();
    }
  });
  process.exitCode = 0;
}

async function apiOf(
  { services }: Session,
  { address: { host }, traffic }: ServeSettings,
  limits: Limits,
  monitoring: Monitoring,
): Promise<App> {
  if (!isLoopback(host) && !(await services.keys.everMade())) {
    throw new InputError(
      `--host ${host}: with no API key the service listens on loopback only; first run sayso keys create NAME --role admin`,
    );
  }
  const keylessUser = isLoopback(host) ? localUser() : null;
  return buildApp({ ...monitoring, services, traffic, limits, keylessUser });
}

function retain({ store }: Session, retention: string | number | undefined, log: Logger): Sweeper | undefined {
  if (retention === undefined) return undefined;
  return startRetention(store, durationMs(retention), {
    purged: (purged) => log.info(purged, 'purged what had outstayed its retention'),
    warn: (message) => log.warn(message),
  });
}

function watch({ store, client }: Session, log: Logger): Health {
  const { namespace } = client.options;
  return new Health({
    probes: {
      store: () => store.ping(),
      // `Health` keeps the time. This later deadline only ends the connection's own retries.
      temporal: () =>
        client.withDeadline(Date.now() + 2 * PROBE_DEADLINE_MS, () =>
          client.workflowService.describeNamespace({ namespace }),
        ),
    },
    onChange: (dependency, up) =>
      log[up ? 'info' : 'error']({ dependency }, `${dependency} is ${up ? 'back' : 'down'}`),
  });
}

function exitEventually(afterMs: number, log: Logger): void {
  setTimeout(() => {
    log.warn('the drain did not finish in time; whatever is left resumes at the next start');
    process.exit(0);
  }, afterMs).unref();
}
