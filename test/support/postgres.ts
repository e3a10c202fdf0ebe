import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from '../../workers/embedded/sockets.js';
import { providePostgres } from './postgres-programs.js';

const MISSING =
  'PostgreSQL was not found. Install it (`apt-get install postgresql`, or `brew install postgresql@17`), ' +
  'or set POSTGRES_BIN to the folder of its initdb. It need not be running.';

/** PostgreSQL refuses to run as root, so root hands it to `nobody`. */
export function ownerFor(folder) {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(folder, uid, gid);
  return { uid, gid };
}

/** A real PostgreSQL on loopback. `stop` and `start` keep its data and its port; `close` removes it. */
export async function startPostgres() {
  const programs = providePostgres();
  if (!programs) throw new Error(MISSING);
  const folder = mkdtempSync(join(tmpdir(), 'sayso-postgres-'));
  const options = { cwd: folder, ...ownerFor(folder) };
  const password = randomBytes(12).toString('hex');
  const port = await freePort();
  const urlOf = (database) => `postgres://sayso:${password}@127.0.0.1:${port}/${database}`;

  writeFileSync(join(folder, 'password'), password);
  if (options.uid) chownSync(join(folder, 'password'), options.uid, options.gid);
  const login = ['--username=sayso', '--pwfile=password', '--auth=scram-sha-256'];
  const setup = ['--pgdata=data', '--encoding=UTF8', '--lc-messages=C', '--no-sync', ...login];
  await promisify(execFile)(join(programs, 'initdb'), setup, options);

  let server;
  // SIGINT is PostgreSQL's fast shutdown, which does not wait for clients to leave.
  const interrupt = () => server?.kill('SIGINT');
  process.on('exit', interrupt);

  function start() {
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    server = spawn(join(programs, 'postgres'), args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    return new Promise<void>((resolve, reject) => {
      let log = '';
      server.stderr.on('data', (text) => {
        log = log.slice(-4000) + String(text);
        if (log.includes('ready to accept connections')) resolve();
      });
      server.on('error', reject).on('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
    });
  }

  async function stop() {
    if (interrupt()) await once(server, 'exit');
  }

  await start();
  let databases = 0;
  return {
    /** The URL of a new, empty database. */
    async newDatabase() {
      const name = `sayso_${++databases}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
      return urlOf(name);
    },
    start,
    stop,
    async close() {
      await stop();
      process.off('exit', interrupt);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
