// One run of Temporal's development server.
import { spawn } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE, HOST } from './protocol.js';
import { recordServer } from './versions.js';

const START_TIMEOUT_MS = 60_000;
const KEPT_OUTPUT_CHARS = 2000;
/** A group takes a wrapper script's children with it. Windows has none, but ends a child with its parent. */
const OWN_GROUP = process.platform !== 'win32';

export interface ServerProcess {
  pid: number | undefined;
  /** True once it serves; false if it ended first. */
  ready: Promise<boolean>;
  /** How it ended, with the end of its stderr. */
  ended: Promise<{ how: string; stderr: string }>;
  /** A graceful stop takes a second and saves nothing: all that the server has acknowledged is in its file. */
  kill(): void;
}

/** An argument that marks a process as ours. It names no real file, which keeps the user's CLI presets out too. */
export const markOf = (id: string): string => `--env-file=sayso-${id}`;

export function startServer(binary: string, folder: string, port: number, id: string): ServerProcess {
  const finishSetUp = guardSetUp(folder);
  const child = spawn(binary, serverArguments(port, id), {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: OWN_GROUP,
    windowsHide: true,
  });
  let stdout = '';
  let stderr = '';
  let how: string | undefined;
  let over = false;
  const kill = () => {
    if (over || !child.pid) return;
    killProcess(OWN_GROUP ? -child.pid : child.pid);
  };
  const timer = setTimeout(() => {
    how = `was not ready after ${START_TIMEOUT_MS / 1000} s`;
    kill();
  }, START_TIMEOUT_MS);

  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = lastWords(stderr + text)));
  child.on('error', (error) => (how = `could not be run (${error.message})`));
  child.on('exit', () => {
    kill();
    over = true;
  });
  const ended: ServerProcess['ended'] = new Promise((resolve) => {
    child.on('close', (code, signal) => {
      how ??= signal ? `was ended by ${signal}` : `exited with status ${code}`;
      resolve({ how, stderr: stderr.trim() });
    });
  });
  const serving = new Promise<void>((resolve) => {
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      stdout = stdout.slice(-KEPT_OUTPUT_CHARS) + text;
      if (stdout.includes('Server:')) resolve();
    });
  });
  const served = serving.then(() => {
    recordServer(folder, binary, stdout);
    finishSetUp();
    return true;
  });
  const ready = Promise.race([served, ended.then(() => false)]);
  return { pid: child.pid, ready: ready.finally(() => clearTimeout(timer)), ended, kill };
}

/** The end of the output, or of what comes before a Go stack trace, which would crowd out its cause. */
const lastWords = (output: string): string => output.replace(/(?<=^goroutine \d)[^]*/m, '…').slice(-KEPT_OUTPUT_CHARS);

function serverArguments(port: number, id: string): string[] {
  return [
    ...['server', 'start-dev', '--headless', '--ip', HOST, '--port', String(port), '--log-level', 'error'],
    // Relative, because the server puts the name in a URI, where a home's "?", "#" or "%" would be syntax.
    ...['--db-filename', DATABASE, '--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=NORMAL'],
    ...['--dynamic-config-value', 'frontend.enableServerVersionCheck=false'],
    markOf(id),
  ];
}

/**
 * The server creates its tables only in a file that is new, so one killed during its first start leaves
 * a file that never works. Such a file has served nobody, and is discarded. Returns the call that ends the guard.
 */
function guardSetUp(folder: string): () => void {
  const database = join(folder, DATABASE);
  const unfinished = `${database}.unfinished`;
  if (existsSync(unfinished) || !existsSync(database)) {
    writeFileSync(unfinished, '');
    for (const suffix of ['', '-wal', '-shm', '-journal']) rmSync(database + suffix, { force: true });
  }
  return () => rmSync(unfinished, { force: true });
}

export function killProcess(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}
