// A command's connection to the supervisor of its home.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { serverEnvironment } from './environment.js';
import { readState, STARTER_FD, type SupervisorReport } from './protocol.js';

export interface Link {
  socket: Socket;
  /** Settles when the connection is over, with the supervisor's last words if it crashed. */
  ended: Promise<string | undefined>;
}

/** Connects to the supervisor that is running, if one is. */
export async function joinSupervisor(home: string): Promise<Link | undefined> {
  const state = readState(home);
  if (!state) return undefined;
  const socket = connect(state.socket);
  const ended = closed(socket);
  const connected = new Promise<Link>((resolve) => socket.once('connect', () => resolve({ socket, ended })));
  return Promise.race([connected, ended]);
}

/** Starts a supervisor. If another turns out to hold the lock, the link ends without a report. */
export function startSupervisor(home: string, binary: string, port: number | undefined, env: NodeJS.ProcessEnv): Link {
  const entry = createRequire(import.meta.url).resolve('#dist/temporal-supervisor.js');
  // Detached, because Ctrl-C goes to this command's whole process group and others may still need the server.
  const child = spawn(process.execPath, [entry, home, binary, String(port ?? '')], {
    cwd: home,
    env: serverEnvironment(env),
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    detached: true,
    windowsHide: true,
  });
  const socket = child.stdio[STARTER_FD] as Socket;
  const stderr = child.stderr as Socket;
  let lastWords = '';
  child.on('error', (error) => (lastWords += error.message)).unref();
  stderr.on('data', (chunk) => (lastWords += String(chunk))).unref();
  // The socket also closes when we leave a supervisor that lives on, so its stderr gets only a moment to drain.
  const drained = closed(stderr);
  const ended = closed(socket).then(async () => {
    if (socket.bytesRead === 0) await Promise.race([drained, sleep(100)]);
    stderr.destroy();
    return socket.bytesRead === 0 && lastWords ? lastWords.trim() : undefined;
  });
  return { socket, ended };
}

export function onReport({ socket }: Link, listener: (report: SupervisorReport) => void): void {
  createInterface({ input: socket })
    .on('line', (line) => listener(JSON.parse(line) as SupervisorReport))
    .on('error', () => {});
}

/** An error needs no handling of its own: a close always follows. */
const closed = (socket: Socket) =>
  new Promise<undefined>((resolve) => socket.on('error', () => {}).once('close', () => resolve(undefined)));
