import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../dist/sayso.js', import.meta.url));

/** A folder for one test. It is kept when the test fails. */
export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'sayso-test-'));
  onTestFinished(({ task }) => {
    if (task.result?.state !== 'fail') rmSync(dir, { recursive: true, force: true });
  });
  return dir;
}

/** Starts the built command in `cwd`, with its home in `cwd/.home` unless `env` names another. */
export function start(args, { cwd = scratch(), env = {}, input = '' } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, SAYSO_HOME: join(cwd, '.home'), ...env },
  });
  const seen = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise((resolve) => child.on('close', (code, signal) => resolve({ code, signal, ...seen })));
  return { child, seen, done };
}

/** Runs the built command to its end: `{ code, signal, stdout, stderr }`. */
export const sayso = (args, options) => start(args, options).done;
