// A server may store what an older one misreads, so a home remembers the last server that opened it.
import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serverEnvironment } from './environment.js';
import { DATABASE } from './protocol.js';

/** The oldest server that may open a home. `binary` is the stamp of a file that is known to be new enough. */
export interface Floor {
  server: string;
  binary?: string;
}

/** Homes from before the record were written by server 1.32.0, and 1.31.0 has been seen to carry one on. */
const UNRECORDED: Floor = { server: '1.31.0' };
const ASK_TIMEOUT_MS = 20_000;

const recordIn = (folder: string): string => join(folder, 'version.json');
const serverIn = (banner: string): string | undefined => /\(Server (\d+\.\d+\.\d+)/.exec(banner)?.[1];

export const isOlder = (version: string, than: string): boolean =>
  version.localeCompare(than, 'en', { numeric: true }) < 0;

function stampOf(binary: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(binary);
  return `${size} ${mtimeMs} ${ctimeMs} ${binary}`;
}

/** Undefined for a folder that no server has written to. */
export function floorOf(folder: string): Floor | undefined {
  if (!existsSync(join(folder, DATABASE))) return undefined;
  try {
    const floor = JSON.parse(readFileSync(recordIn(folder), 'utf8')) as Floor;
    return typeof floor.server === 'string' ? floor : UNRECORDED;
  } catch {
    return UNRECORDED;
  }
}

/** `banner` is what the server printed as it started. */
export function recordServer(folder: string, binary: string, banner: string): void {
  const server = serverIn(banner);
  if (!server) return;
  const draft = `${recordIn(folder)}.draft`;
  writeFileSync(draft, `${JSON.stringify({ server, binary: stampOf(binary) } satisfies Floor)}\n`, { mode: 0o600 });
  renameSync(draft, recordIn(folder));
}

/** Why this binary may not open the home; undefined if it may. One that doesn't tell its version may be of any age. */
export async function tooOld(binary: string, floor: Floor | undefined): Promise<string | undefined> {
  if (!floor || floor.binary === stampOf(binary)) return undefined;
  const options = { cwd: tmpdir(), env: serverEnvironment(process.env), timeout: ASK_TIMEOUT_MS };
  const needs = `and this home needs ${floor.server} or later`;
  try {
    const server = serverIn((await promisify(execFile)(binary, ['--version'], options)).stdout);
    if (server && !isOlder(server, floor.server)) return undefined;
    return `it has ${server ? `server ${server}` : 'a server of no known version'}, ${needs}`;
  } catch (error) {
    const { killed, code, signal } = error as ExecFileException;
    return `its --version ${killed ? 'timed out' : `ended with ${code ?? signal}`}, ${needs}`;
  }
}
