import { existsSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { onPath } from '../../workers/embedded/executable.js';
import { run } from './programs.js';

const OWN_COPY = fileURLToPath(new URL('../../node_modules/.cache/postgres', import.meta.url));
/** Debian and Homebrew keep the server off the PATH. */
const USUAL_PLACES = ['/usr/lib/postgresql', '/opt/homebrew/opt', '/usr/local/opt'];

/** The folder of PostgreSQL's server programs: the one that POSTGRES_BIN names, on the PATH, or in a usual place. */
export function findPostgres(env = process.env) {
  // A client's folder can have `initdb` with no server beside it.
  const hasServer = (folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name)));
  if (env.POSTGRES_BIN) {
    if (!hasServer(env.POSTGRES_BIN)) throw new Error(`POSTGRES_BIN: ${env.POSTGRES_BIN} lacks initdb or postgres`);
    return env.POSTGRES_BIN;
  }
  const usual = USUAL_PLACES.flatMap((cwd) => globSync('*/bin/initdb', { cwd, absolute: true }).sort().reverse());
  return [...onPath('initdb', env), ...usual, join(OWN_COPY, 'bin', 'initdb')]
    .filter(existsSync)
    .map((initdb) => dirname(realpathSync(initdb)))
    .find(hasServer);
}

/** Finds PostgreSQL, or installs conda-forge's build where there is micromamba. Gives nothing if it can do neither. */
export function providePostgres() {
  const found = findPostgres();
  if (found || !onPath('micromamba', process.env).some(existsSync)) return found;
  console.error('Installing PostgreSQL from conda-forge for the tests…');
  try {
    run('micromamba', 'create', '-qy', '-p', OWN_COPY, '--override-channels', '-c', 'conda-forge', 'postgresql');
  } catch (error) {
    rmSync(OWN_COPY, { recursive: true, force: true });
    console.error(error.message);
  }
  return findPostgres();
}
