import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../../schemas/errors.js';
import { temporalBinary } from './binary.js';
import { joinSupervisor, onReport, startSupervisor, type Link } from './link.js';
import { sweepIfAbandoned } from './orphans.js';
import { portOf, serverFolder, stateFile, type SupervisorReport } from './protocol.js';
import { floorOf } from './versions.js';

interface LeaseOptions {
  home: string;
  env: NodeJS.ProcessEnv;
  notify: (message: string) => void;
}

/** Longer than the supervisor gives the server, so that its better message comes first. */
const ANSWER_TIMEOUT_MS = 90_000;
const GOODBYE_TIMEOUT_MS = 10_000;

/** Keeps the embedded server of `home` up, at one address, until `release` is called or this process ends. */
export async function leaseServer(options: LeaseOptions): Promise<{ address: string; release: () => Promise<void> }> {
  const home = resolve(options.home);
  try {
    mkdirSync(serverFolder(home), { recursive: true, mode: 0o700 });
  } catch (cause) {
    throw new InputError(`cannot use ${home}: ${messageOf(cause)}; set SAYSO_HOME to a writable folder`, { cause });
  }
  const lease = new Lease({ ...options, home });
  try {
    return { address: await lease.acquire(), release: () => lease.release() };
  } catch (error) {
    await lease.release();
    throw error;
  }
}

class Lease {
  private link?: Link;
  private address?: string;
  private released?: Promise<void>;
  private stoppingPid?: number;
  private lastFailure?: string;
  private patience?: NodeJS.Timeout;
  private granted: (address: string) => void = () => {};
  private refused: (error: unknown) => void = () => {};

  constructor(private readonly options: LeaseOptions) {}

  acquire(): Promise<string> {
    return new Promise<string>((resolve, reject) => {
      this.granted = resolve;
      this.refused = reject;
      void this.stayLinked();
    }).finally(() => clearTimeout(this.patience));
  }

  release(): Promise<void> {
    return (this.released ??= this.leave());
  }

  /** A link ends early when its supervisor lost the race for the lock, was already stopping, or was killed. */
  private async stayLinked(): Promise<void> {
    for (let delayMs = 20; !this.released; delayMs = Math.min(delayMs * 2, 1000)) {
      try {
        const link = await this.connect();
        if (!link) return;
        this.adopt(link);
        const lastWords = await link.ended;
        if (lastWords) throw new Error(`the supervisor of the Temporal server crashed:\n${lastWords}`);
        if (link.socket.bytesRead > 0) delayMs = 20;
      } catch (error) {
        this.fail(error);
      }
      await sleep(delayMs * (1 + Math.random()), undefined, { ref: !this.address });
    }
  }

  private async connect(): Promise<Link | undefined> {
    const { home, env, notify } = this.options;
    const running = await joinSupervisor(home);
    if (running) return running;
    const binary = await temporalBinary(env, notify, { floor: floorOf(serverFolder(home)) });
    return this.released ? undefined : startSupervisor(home, binary, portOf(this.address), env);
  }

  private adopt(link: Link): void {
    this.link = link;
    onReport(link, (report) => this.hear(report));
    if (this.released) link.socket.end();
    else if (this.address) link.socket.unref();
    // Counted from the first link, because an install before it may take any time.
    else this.patience ??= setTimeout(() => this.fail(this.noAnswer()), ANSWER_TIMEOUT_MS);
  }

  private hear(report: SupervisorReport): void {
    if (report.event === 'stopping') this.stoppingPid = report.supervisorPid;
    else if (this.released) return;
    else if (report.event === 'failed') this.fail(new Error(report.message));
    else if (report.event === 'restarting') this.options.notify(report.message);
    else if (report.event === 'ready') this.ready(report.address);
  }

  private ready(address: string): void {
    // The claim alone must not keep a finished command from exiting.
    this.link?.socket.unref();
    this.address ??= address;
    this.granted(address);
    if (address === this.address) this.lastFailure = undefined;
    else
      this.fail(new Error(`The Temporal server had to move from ${this.address} to ${address}; restart this command.`));
  }

  /** Before the server was first ready a failure is the caller's. After that we keep trying, and say so once. */
  private fail(error: unknown): void {
    if (!this.address) return this.refused(error);
    if (messageOf(error) !== this.lastFailure) this.options.notify((this.lastFailure = messageOf(error)));
  }

  private noAnswer(): Error {
    const file = stateFile(this.options.home);
    return new Error(
      `the Temporal server's supervisor does not answer; end the supervisorPid in ${file} and try again`,
    );
  }

  private async leave(): Promise<void> {
    if (!this.link) return;
    const { socket, ended } = this.link;
    const giveUp = setTimeout(() => socket.destroy(), GOODBYE_TIMEOUT_MS);
    socket.ref().end();
    await ended;
    clearTimeout(giveUp);
    if (this.stoppingPid) await reaped(this.stoppingPid);
    else await sweepIfAbandoned(this.options.home);
  }
}

/** A process closes its sockets a moment before it leaves the process table. Bounded, as not every init reaps. */
async function reaped(pid: number): Promise<void> {
  for (let attempt = 0; attempt < 100; attempt++) {
    try {
      process.kill(pid, 0);
    } catch {
      return;
    }
    await sleep(2);
  }
}
