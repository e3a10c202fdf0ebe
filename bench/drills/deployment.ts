import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../../test/support/postgres.js';
import { type Service, startService } from '../../test/support/service.js';
import { readState } from '../../workers/embedded/protocol.js';
import { openTemporal } from '../../workers/temporal.js';
import { mountDisk, unmountDisk } from './disk.js';
import { until, within } from './wait-until.js';

export const CALLS_IN_FLIGHT = 8;

export interface Layout {
  /** `sayso api` and `sayso worker` on PostgreSQL and an outside Temporal, in place of `sayso serve` on SQLite. */
  split?: boolean;
  /** The home, with the store and the embedded server's file, is on a small disk of its own. */
  ownDisk?: boolean;
  env?: Record<string, string>;
}

type Command = 'serve' | 'api' | 'worker';

/** The built product, as separate processes on loopback, with all its state in one scratch folder. */
export class Deployment {
  readonly dir = mkdtempSync(join(tmpdir(), 'sayso-drill-'));
  readonly home = join(this.dir, '.home');
  /** Fires when a process ends without being told to. */
  readonly death = new AbortController();
  postgres?: Awaited<ReturnType<typeof startPostgres>>;
  databaseUrl?: string;
  private readonly services = new Map<Command, Promise<Service>>();
  private readonly cleanups: (() => unknown)[] = [];
  private readonly env: Record<string, string>;

  constructor(
    private readonly layout: Layout,
    modelEnv: Record<string, string>,
  ) {
    const settings = { SAYSO_PROVIDER: 'anthropic', SAYSO_CONCURRENCY: String(CALLS_IN_FLIGHT), SAYSO_GRACE: '1s' };
    this.env = { ...modelEnv, ...settings, SAYSO_LOG_LEVEL: 'warn', ...layout.env };
  }

  async start(): Promise<void> {
    mkdirSync(this.home, { mode: 0o700 });
    if (this.layout.ownDisk) {
      if (!mountDisk(this.home)) throw new Error(`can't mount a tmpfs at ${this.home}`);
      // Also at Ctrl-C: a mount would outlive this process.
      const unmount = () => (process.off('exit', unmount), unmountDisk(this.home));
      process.on('exit', unmount);
      this.cleanups.push(unmount);
    }
    if (this.layout.split) await this.startServers();
    const commands: Command[] = this.layout.split ? ['api', 'worker'] : ['serve'];
    for (const command of commands) this.services.set(command, this.launch(command));
    await within('sayso to start', Promise.all(this.services.values()));
  }

  /** The process that serves HTTP. While it is being replaced this waits, so that nothing is sent to a freed port. */
  api(): Promise<Service> {
    return this.services.get(this.layout.split ? 'api' : 'serve');
  }

  /** `kill -9`, then `meanwhile`, then a new process. Returns once that one is ready. */
  async crash(command: Command, meanwhile?: () => unknown): Promise<void> {
    const service = await this.services.get(command);
    const replacement = service.stop('SIGKILL').then(async () => (await meanwhile?.(), this.launch(command)));
    this.services.set(command, replacement);
    await within(`sayso ${command} to start again`, replacement);
  }

  async apiPid(): Promise<number> {
    return (await this.api()).child.pid;
  }

  temporalPid(): number | undefined {
    return readState(this.home)?.serverPid;
  }

  /** `kill -9`. Gives the pid that it had. */
  killTemporal(): number {
    const pid = this.temporalPid();
    process.kill(pid, 'SIGKILL');
    return pid;
  }

  /** Returns once its supervisor has started another. */
  async crashTemporal(): Promise<void> {
    const killed = this.killTemporal();
    await until('a new Temporal server', () => (this.temporalPid() ?? killed) !== killed);
  }

  /** With `keep`, the folder stays, with each process's log in it. */
  async close({ keep }: { keep: boolean }): Promise<void> {
    await Promise.allSettled([...this.services.values()].map(async (service) => (await service).stop()));
    for (const cleanup of this.cleanups.reverse()) await cleanup();
    if (!keep) rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 });
  }

  private async startServers(): Promise<void> {
    // Only these variables, so that a developer's TEMPORAL_ADDRESS can never make their server the one that is drilled.
    const { PATH, HOME, XDG_CACHE_HOME, SAYSO_TEMPORAL_BIN } = process.env;
    const temporal = await openTemporal({ home: this.home, env: { PATH, HOME, XDG_CACHE_HOME, SAYSO_TEMPORAL_BIN } });
    this.cleanups.push(() => temporal.close());
    this.postgres = await startPostgres();
    this.cleanups.push(() => this.postgres.close());
    this.databaseUrl = await this.postgres.newDatabase();
    this.env.SAYSO_DATABASE_URL = this.databaseUrl;
    this.env.TEMPORAL_ADDRESS = temporal.connectionOptions.address;
  }

  private async launch(command: Command): Promise<Service> {
    const service = await startService({ command, env: this.env, dir: this.dir });
    const log = (text: string) => appendFileSync(join(this.dir, `${command}.log`), text);
    service.child.stderr.on('data', log);
    void service.done.then(({ code, signal }) => {
      if (!service.child.killed) this.death.abort(`sayso ${command} ended by itself, with ${signal ?? code}`);
    });
    return service;
  }
}
