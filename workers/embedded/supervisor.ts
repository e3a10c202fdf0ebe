// A process of its own, one per home: it keeps the server running for as long as any command is connected.
// Usage: temporal-supervisor.js HOME BINARY [PORT]
import { randomUUID } from 'node:crypto';
import { createServer, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../schemas/errors.js';
import { tryLock } from './lock.js';
import { endOrphans } from './orphans.js';
import { HOST, lockFile, portOf, readState, removeState, serverFolder, STARTER_FD, writeState } from './protocol.js';
import type { SupervisorReport } from './protocol.js';
import { startServer, type ServerProcess } from './server.js';
import { freePort, listenPrivately, reclaimPort, removeSpareFolder } from './sockets.js';

/** Another program can take a port before the server binds it, and now and then the server panics as it starts. */
const MAY_PASS = /address already in use|^goroutine \d/m;
const START_TRIES = 4;

const [home = '', binary = '', wantedPort] = process.argv.slice(2);
const folder = serverFolder(home);
if (!tryLock(lockFile(home))) process.exit(0);

const earlier = readState(home);
if (earlier) {
  await endOrphans(earlier.id);
  removeSpareFolder(earlier.id);
}

const id = randomUUID();
const commands = new Set<Socket>();
const listener = createServer({ allowHalfOpen: true }, admit);
/** Commands that outlived an earlier supervisor are still calling this port. */
let port = await reclaimPort(Number(wantedPort) || portOf(earlier?.address));
let server: ServerProcess | undefined;
let ready: SupervisorReport | undefined;
let stopping = false;

const socketPath = await listenPrivately(listener, folder, id);
admit(new Socket({ fd: STARTER_FD, allowHalfOpen: true }));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop());
process.on('exit', () => server?.kill());
await keepServerUp();

function admit(command: Socket): void {
  commands.add(command);
  const leave = () => {
    if (!commands.delete(command)) return;
    if (commands.size > 0) return void command.destroy();
    // The last command's connection stays open, and closes as we exit: that is what it waits for.
    send(command, { event: 'stopping', supervisorPid: process.pid });
    void stop();
  };
  command.on('end', leave).on('error', leave).resume();
  if (ready) send(command, ready);
}

function send(command: Socket, report: SupervisorReport): void {
  command.write(`${JSON.stringify(report)}\n`);
}

function tellAll(report: SupervisorReport): void {
  if (!stopping) for (const command of commands) send(command, report);
}

async function keepServerUp(): Promise<void> {
  let portIsKnown = Boolean(wantedPort || earlier);
  for (let failures = 0; !stopping;) {
    try {
      await serveOnce();
      portIsKnown = true;
      failures = 0;
    } catch (error) {
      failures++;
      server?.kill();
      await server?.ended;
      const message = messageOf(error);
      if (failures >= START_TRIES || !MAY_PASS.test(message)) tellAll({ event: 'failed', message });
      else if (!portIsKnown) port = await freePort();
    }
    await sleep(Math.min(50 * 2 ** failures, 5000));
  }
}

/** Runs the server until it ends. Throws if it never served. */
async function serveOnce(): Promise<void> {
  const address = `${HOST}:${port}`;
  const state = { version: 1, id, socket: socketPath, supervisorPid: process.pid, address } as const;
  // Written first, so that there is never a server whose mark is not on record.
  writeState(home, state);
  server = startServer(binary, folder, port, id);
  writeState(home, { ...state, serverPid: server.pid });
  const served = await server.ready;
  if (served) tellAll((ready = { event: 'ready', address }));
  const { how, stderr } = await server.ended;
  ready = undefined;
  if (!served) throw new Error(startFailure(how, stderr));
  tellAll({ event: 'restarting', message: `The Temporal server ${how}; starting it again on ${address}.` });
}

function startFailure(how: string, stderr: string): string {
  const wayOut = `Its files are in ${folder}. SAYSO_TEMPORAL_BIN names another binary, and TEMPORAL_ADDRESS a running server.`;
  return [`the Temporal server did not start: ${binary} ${how}`, stderr, wayOut].filter(Boolean).join('\n');
}

async function stop(): Promise<void> {
  if (stopping) return;
  stopping = true;
  ready = undefined;
  listener.close();
  server?.kill();
  await server?.ended;
  // Commands that are still here will start another supervisor, which needs the address.
  if (commands.size === 0) removeState(home);
  removeSpareFolder(id);
  process.exit(0);
}
