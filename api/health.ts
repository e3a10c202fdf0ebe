import { ServiceError } from '../services/errors.js';

export type Dependency = 'store' | 'temporal';
/** Resolves if the dependency works. It may also never settle. */
export type Probe = () => Promise<unknown>;

const INTERVAL_MS = 500;
export const PROBE_DEADLINE_MS = 3000;
const TICK_MS = 250;

export interface HealthOptions {
  probes: Record<Dependency, Probe>;
  onChange: (dependency: Dependency, up: boolean) => void;
}

/** Probes the store and Temporal in the background, so that no request waits to learn that one is down. */
export class Health {
  private readonly up = { store: true, temporal: true };
  private readonly probing = new Map<Dependency, Promise<void>>();
  private readonly timer = setInterval(() => void this.check(), INTERVAL_MS).unref();
  private readonly storeWaiters = new Set<() => void>();
  private readonly interruptions = new Set<AbortController>();
  draining = false;

  constructor(private readonly options: HealthOptions) {}

  get dependencies(): Record<Dependency, 'up' | 'down'> {
    return { store: this.up.store ? 'up' : 'down', temporal: this.up.temporal ? 'up' : 'down' };
  }

  /** Why requests can't be served, or null if they can. */
  refusal(): ServiceError | null {
    if (this.draining) return this.unavailable('shutting_down', 'the service is shutting down');
    if (!this.up.store) return this.storeDown();
    return this.up.temporal ? null : this.unavailable('temporal_unavailable', 'Temporal is not answering');
  }

  storeDown(): ServiceError {
    return this.unavailable('store_unavailable', 'the store is not answering, or has no room');
  }

  /** Probes now, or joins the probes that are under way. */
  async check(): Promise<void> {
    await Promise.all([this.probe('store'), this.probe('temporal')]);
  }

  /** Gives up on `work` when the store is found to be down, since a query to a hung server never returns. */
  unlessStoreHangs<Result>(work: Result | Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(this.storeDown());
      this.storeWaiters.add(giveUp);
      void Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => this.storeWaiters.delete(giveUp));
    });
  }

  /** Runs a long wait, which `interruption` cuts short. It is aborted when the service drains or loses Temporal. */
  async interrupting<Result>(interruption: AbortController, wait: () => Promise<Result>): Promise<Result> {
    if (this.refusal()) interruption.abort();
    this.interruptions.add(interruption);
    return wait().finally(() => this.interruptions.delete(interruption));
  }

  drain(): void {
    this.draining = true;
    clearInterval(this.timer);
    this.interrupt();
  }

  private interrupt(): void {
    for (const interruption of this.interruptions) interruption.abort();
  }

  private probe(dependency: Dependency): Promise<void> {
    const probing =
      this.probing.get(dependency) ??
      succeedsInTime(this.options.probes[dependency]).then((up) => {
        this.probing.delete(dependency);
        this.note(dependency, up);
      });
    this.probing.set(dependency, probing);
    return probing;
  }

  private note(dependency: Dependency, up: boolean): void {
    if (this.draining) return;
    if (this.up[dependency] !== up) this.options.onChange(dependency, up);
    this.up[dependency] = up;
    if (up) return;
    this.interrupt();
    if (dependency !== 'store') return;
    for (const giveUp of this.storeWaiters) giveUp();
    this.storeWaiters.clear();
  }

  private unavailable(code: string, message: string): ServiceError {
    return new ServiceError(503, code, `${message}; try again shortly`, this.dependencies);
  }
}

/** The deadline is counted in ticks, so that a stall of this process doesn't pass for a silent server. */
function succeedsInTime(probe: Probe): Promise<boolean> {
  return new Promise((resolve) => {
    let ticksLeft = PROBE_DEADLINE_MS / TICK_MS;
    const end = (up: boolean): void => (clearInterval(ticker), resolve(up));
    const ticker = setInterval(() => --ticksLeft === 0 && end(false), TICK_MS).unref();
    probe().then(
      () => end(true),
      () => end(false),
    );
  });
}
