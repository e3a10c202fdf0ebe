import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isExecutable, onPath } from '../../workers/embedded/executable.js';
import { freePort } from '../../workers/embedded/sockets.js';
import { ownerFor } from './postgres.js';

const MISSING = 'PgBouncer was not found. Install it (`apt-get install pgbouncer`, or `brew install pgbouncer`).';
const CERTIFICATE = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=db.test -days 2 -keyout key.pem -out certificate.pem';

/** A real PgBouncer before a database, pooling by transaction. It offers TLS, with a certificate that it signed itself. */
export async function startPgBouncer(databaseUrl) {
  const program = [...onPath('pgbouncer', process.env), '/usr/sbin/pgbouncer'].find(isExecutable);
  if (!program) throw new Error(MISSING);
  const folder = mkdtempSync(join(tmpdir(), 'sayso-pgbouncer-'));
  const url = new URL(databaseUrl);
  const port = await freePort();
  const settings = [
    ...['[databases]', `* = host=127.0.0.1 port=${url.port}`, '[pgbouncer]', 'pool_mode = transaction'],
    ...['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir ='],
    ...['auth_type = scram-sha-256', 'auth_file = users.txt', 'client_tls_sslmode = allow'],
    ...['client_tls_key_file = key.pem', 'client_tls_cert_file = certificate.pem'],
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'));
  writeFileSync(join(folder, 'users.txt'), `"${url.username}" "${url.password}"\n`);
  execFileSync('openssl', CERTIFICATE.split(' '), { cwd: folder, stdio: 'ignore' });
  const owner = ownerFor(folder);
  if (owner.uid) for (const name of readdirSync(folder)) chownSync(join(folder, name), owner.uid, owner.gid);

  const server = spawn(program, ['pgbouncer.ini'], { cwd: folder, ...owner, stdio: ['ignore', 'ignore', 'pipe'] });
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => (log += String(text)).includes('process up') && resolve());
    server.on('error', reject).on('close', () => reject(new Error(`PgBouncer did not start:\n${log}`)));
  });
  url.port = String(port);
  return {
    url: url.href,
    certificate: join(folder, 'certificate.pem'),
    async close() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
