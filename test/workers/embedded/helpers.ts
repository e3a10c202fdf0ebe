import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Client, Connection } from '@temporalio/client';
import { onTestFinished, vi } from 'vitest';
import { readState } from '../../../workers/embedded/protocol.js';
import { openTemporal } from '../../../workers/temporal.js';

/** The line with which a wrapper script hands over to the real server. */
export const EXEC_REAL = `exec '${process.env.SAYSO_TEMPORAL_BIN}' "$@"`;

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Opens the server in this process, until the test ends at the latest. `notices` collects what it says. */
export async function open(home, env = {}) {
  const notices = [];
  const server = await openTemporal({ home, env: { ...process.env, ...env }, notify: (line) => notices.push(line) });
  onTestFinished(() => server.close());
  return { ...server, address: server.connectionOptions.address, notices };
}

/** Holds the server from another process, which leads its own group as a shell's job does. */
export async function startHolder(home) {
  const script = fileURLToPath(new URL('holder.ts', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', script, home], {
    detached: true,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  const [address] = await once(createInterface({ input: child.stdout }), 'line');
  return { child, exited, address };
}

export function pidsOf(home) {
  const { supervisorPid, serverPid } = readState(home);
  return [supervisorPid, serverPid];
}

/** A line for each process, zombies aside. */
const processTable = () =>
  execFileSync('ps', ['-Aww', '-o', 'pid=,stat=,args='], { encoding: 'utf8', maxBuffer: Infinity })
    .split('\n')
    .filter((line) => /^\s*\d+\s+[^Z\s]/.test(line));

/** Those of `pids` that still run. */
export const running = (pids) =>
  processTable()
    .map((line) => parseInt(line))
    .filter((pid) => pids.includes(pid));

export const processesNaming = (text) => processTable().filter((line) => line.includes(text));

export async function withClient(address, use) {
  const connection = await Connection.connect({ address });
  try {
    return await use(new Client({ connection }));
  } finally {
    await connection.close();
  }
}

/** No worker serves this queue, so the workflow stays open: a record for the server to keep. */
export const park = (address, workflowId) =>
  withClient(address, (client) => client.workflow.start('parked', { workflowId, taskQueue: 'nobody' }));

export const statusOf = (address, workflowId) =>
  withClient(address, async (client) => (await client.workflow.getHandle(workflowId).describe()).status.name);

export function writeScript(path, body) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return path;
}
