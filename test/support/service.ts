import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createClient } from '../../api/client.js';

const BIN = fileURLToPath(new URL('../../dist/sayso.js', import.meta.url));
const READY = /^sayso is (?:listening|working).*?(http:\S+)?\n/m;
/** A long benchmark must not keep its whole log. */
const KEPT_LOG = 4_000_000;

export interface ServiceOptions {
  command?: 'serve' | 'api' | 'worker';
  /** After `--port 0`, so they may name another port. */
  args?: string[];
  env?: Record<string, string | undefined>;
  /** The working folder, with the home in `.home`. Without it, a new one is made, and removed by `stop`. */
  dir?: string;
}

export type Service = Awaited<ReturnType<typeof startService>>;

/** Starts the built `sayso serve` on a free port, and returns once it listens. */
export async function startService({ command = 'serve', args = [], env = {}, dir }: ServiceOptions = {}) {
  const cwd = dir ?? mkdtempSync(join(tmpdir(), 'sayso-service-'));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(ANTHROPIC|TEMPORAL|SAYSO)_/.test(name) || name === 'SAYSO_TEMPORAL_BIN',
  );
  const options = { cwd, env: { ...Object.fromEntries(inherited), SAYSO_HOME: join(cwd, '.home'), ...env } };
  const port = command === 'worker' ? '--health-port' : '--port';
  const child = spawn(process.execPath, [BIN, command, port, '0', ...args], options);

  const seen = { stdout: '', stderr: '' };
  child.stderr.setEncoding('utf8').on('data', (text) => {
    seen.stderr += text;
    if (seen.stderr.length > 2 * KEPT_LOG) seen.stderr = seen.stderr.slice(-KEPT_LOG);
  });
  const abandon = () => child.kill('SIGKILL');
  process.once('exit', abandon);
  const done = new Promise<{ code: number | null; signal: string | null }>((resolve) =>
    child.once('close', (code, signal) => (process.off('exit', abandon), resolve({ code, signal }))),
  );
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.setEncoding('utf8').on('data', (text) => {
      const ready = READY.exec((seen.stdout += text));
      if (ready) resolve(ready[1]);
    });
    void done.then(({ code }) => reject(new Error(`sayso ${command} exited with ${code}:\n${seen.stderr}`)));
  });

  /** Runs another command on the same store, and gives its stdout. It rejects unless that exits 0. */
  const run = async (...words: string[]) =>
    (await promisify(execFile)(process.execPath, [BIN, ...words], options)).stdout;

  return {
    url,
    dir: cwd,
    home: options.env.SAYSO_HOME,
    child,
    seen,
    done,
    /** A client with no key. */
    client: createClient({ url }),
    run,
    /** Makes a key and gives its secret. From then on the service needs keys. */
    createKey: async (name: string, role: string) => (await run('keys', 'create', name, '--role', role)).trim(),
    /** Signals the process, and gives how it ended. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      const ending = await done;
      if (!dir) rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
      return ending;
    },
  };
}
