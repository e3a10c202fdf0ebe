import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../services/index.js';
import type { Health } from './health.js';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 30, 120, 600];

/** What this process has timed. */
export class Metrics {
  readonly registry = new Registry();

  private readonly stages = new Histogram({
    name: 'sayso_stage_duration_seconds',
    help: "Time taken by each step of this process's worker",
    labelNames: ['stage'],
    buckets: SECONDS,
    registers: [this.registry],
  });

  private readonly requests = new Histogram({
    name: 'sayso_http_request_duration_seconds',
    help: 'Time taken by the requests that this process answered',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  readonly onStage = (stage: string, ms: number): void => this.stages.observe({ stage }, ms / 1000);

  onRequest(labels: { method: string; route: string; status: number }, ms: number): void {
    this.requests.observe(labels, ms / 1000);
  }

  /** Prometheus text. With `totals`, it adds the figures of the whole deployment, unless the store is down. */
  async text(health: Health, totals?: Services['totals']): Promise<string> {
    const now = new Registry();
    const up = Object.entries(health.dependencies).map(([name, state]) => [name, Number(state === 'up')] as const);
    labelled(now, Gauge, 'sayso_dependency_up', 'Whether it answers', 'dependency', Object.fromEntries(up));
    if (totals && health.dependencies.store === 'up')
      await health.unlessStoreHangs(addStoreFigures(now, totals)).catch(() => undefined);
    return `${await now.metrics()}\n${await this.registry.metrics()}`;
  }
}

async function addStoreFigures(registry: Registry, totals: Services['totals']): Promise<void> {
  const { ended, open, usage, unpricedCalls, pendingReviews: pending } = await totals();
  const registers = [registry];
  const tokens = { input: usage.inputTokens, output: usage.outputTokens };
  labelled(registry, Counter, 'sayso_runs_total', 'Runs that have ended', 'status', ended);
  labelled(registry, Gauge, 'sayso_queue_depth', 'Runs that have not ended', 'status', open);
  labelled(registry, Counter, 'sayso_tokens_total', 'Tokens that model calls used', 'direction', tokens);
  new Gauge({ name: 'sayso_reviews_pending', help: 'Reviews that wait for a decision', registers }).set(pending);
  new Counter({ name: 'sayso_model_calls_total', help: 'Model calls made', registers }).inc(usage.calls);
  new Counter({ name: 'sayso_cost_usd_total', help: 'What the calls to models with a price cost', registers }).inc(
    usage.costUsd,
  );
  new Counter({ name: 'sayso_unpriced_model_calls_total', help: 'Model calls whose cost is unknown', registers }).inc(
    unpricedCalls,
  );
}

function labelled(
  registry: Registry,
  Kind: typeof Counter<string> | typeof Gauge<string>,
  name: string,
  help: string,
  label: string,
  values: Record<string, number>,
): void {
  const metric = new Kind({ name, help, labelNames: [label], registers: [registry] });
  for (const [value, amount] of Object.entries(values)) metric.inc({ [label]: value }, amount);
}
