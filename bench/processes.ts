// Every process and folder of a benchmark comes from here, so that one call removes them all.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { killProcess } from '../workers/embedded/server.js';
import { running, treeOf } from './process-tree.js';

const LONGEST_LIFE_MS = 30 * 60_000;
const KEPT_OUTPUT_CHARS = 20_000;

const children = new Set<ChildProcess>();
const folders: string[] = [];
let interrupted = false;
let cleaning = Promise.resolve();

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
export const SAYSO = pathOf('../dist/sayso.js');
export const program = (name: string): string => pathOf(`programs/${name}`);

export function scratch(): string {
  if (interrupted) throw new Error('interrupted');
  folders.push(mkdtempSync(join(tmpdir(), 'sayso-bench-')));
  return folders.at(-1);
}

/** The user's settings, keys and servers stay out. */
function environmentIn(dir: string): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(ANTHROPIC|OPENAI|TEMPORAL|SAYSO)_/.test(name) || name === 'SAYSO_TEMPORAL_BIN',
  );
  return { ...Object.fromEntries(kept), SAYSO_HOME: join(dir, 'home') };
}

export interface StartOptions {
  env?: Record<string, string>;
  /** Opens a channel for `ask`. */
  ipc?: boolean;
  /** The exit statuses that are no failure. */
  statuses?: number[];
}

/** Starts Node in `dir`, which holds its sayso home. */
export function start(args: string[], dir: string, { env, ipc, statuses = [0] }: StartOptions = {}) {
  if (interrupted) throw new Error('interrupted');
  const options = { cwd: dir, env: { ...environmentIn(dir), ...env }, timeout: LONGEST_LIFE_MS };
  const started = performance.now();
  // In a group of its own, so that after Ctrl-C it is still there to be found with its descendants.
  const child = spawn(process.execPath, args, {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', ipc ? 'ipc' : 'ignore'],
  });
  children.add(child);
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] = seen[name].slice(-KEPT_OUTPUT_CHARS) + text));
  }

  const done = new Promise<{ ms: number; stdout: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      children.delete(child);
      if (statuses.includes(status)) return resolve({ ms: performance.now() - started, stdout: seen.stdout });
      reject(new Error(`node ${args.join(' ')} ended with ${status ?? signal}:\n${seen.stderr.slice(-2000)}`));
    });
  });
  const gone = done.then(() => Promise.reject(new Error(`node ${args.join(' ')} ended early`)));
  gone.catch(() => undefined);
  const unlessGone = <Value>(wait: (resolve: (value: Value) => void) => void) =>
    Promise.race([new Promise<Value>(wait), gone]);

  return {
    pid: child.pid,
    done,
    /** Waits for stdout to match, and gives the first group. */
    printed: (pattern: RegExp) =>
      unlessGone<string>((resolve) =>
        child.stdout.on('data', () => pattern.test(seen.stdout) && resolve(pattern.exec(seen.stdout)[1])),
      ),
    ask: <Reply>(message: object) => unlessGone<Reply>((resolve) => child.once('message', resolve).send(message)),
  };
}

async function removeAll(): Promise<void> {
  const all = running();
  let left = [...children].flatMap(({ pid }) => treeOf(pid, all));
  for (const { pid } of children) killProcess(-pid);
  // Temporal's supervisor is in another group. It stops its server and leaves once its command has gone.
  for (const deadline = Date.now() + 5000; left.length > 0 && Date.now() < deadline;) {
    await sleep(50);
    left = running().filter(({ pid }) => left.some((ours) => ours.pid === pid));
  }
  for (const { pid } of left) killProcess(pid);
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const cleanUp = (): Promise<void> => (cleaning = cleaning.then(removeAll));

export function cleanUpOnSignals(): void {
  // Without ps nothing could be cleaned up, so that must fail before anything starts.
  running();
  function leave(status: number): void {
    if (interrupted) return;
    interrupted = true;
    cleaning = cleanUp().finally(() => process.exit(status));
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => leave(128 + constants.signals[signal]));
  process.on('uncaughtException', (error) => {
    if (!interrupted) console.error(error);
    leave(1);
  });
}
