// What commands and the supervisor share: a file that says where it is, and the lines that it sends them.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const HOST = '127.0.0.1';
export const DATABASE = 'temporal.db';

/** The contents of `temporal.json`. It outlives the supervisor only when that did not get to stop in peace. */
export interface ServerState {
  version: 1;
  /** Appears in the server's command line, which tells it from a later process with the same pid. */
  id: string;
  socket: string;
  supervisorPid: number;
  address?: string;
  serverPid?: number;
}

/** Sent as JSON lines. A command sends nothing: its open connection is its claim on the server. */
export type SupervisorReport =
  | { event: 'ready'; address: string }
  | { event: 'failed'; message: string }
  | { event: 'restarting'; message: string }
  | { event: 'stopping'; supervisorPid: number };

/** The command that starts a supervisor is connected to it from birth, on this descriptor. */
export const STARTER_FD = 3;

export const serverFolder = (home: string): string => join(home, 'temporal');
export const lockFile = (home: string): string => join(serverFolder(home), 'supervisor.lock');
export const stateFile = (home: string): string => join(home, 'temporal.json');
export const portOf = (address: string | undefined): number | undefined => Number(address?.split(':')[1]) || undefined;

export function readState(home: string): ServerState | undefined {
  try {
    const state = JSON.parse(readFileSync(stateFile(home), 'utf8')) as Partial<ServerState>;
    return typeof state.id === 'string' && typeof state.socket === 'string' ? (state as ServerState) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the holder of the lock writes, so one draft name is enough. */
export function writeState(home: string, state: ServerState): void {
  const draft = join(serverFolder(home), 'state.draft');
  writeFileSync(draft, `${JSON.stringify(state, null, 2)}\n`, { mode: 0o600 });
  renameSync(draft, stateFile(home));
}

export const removeState = (home: string): void => rmSync(stateFile(home), { force: true });
