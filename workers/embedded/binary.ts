import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../schemas/errors.js';
import { isExecutable, onPath } from './executable.js';
import { CLI_VERSION } from './release.js';

const NAME = process.platform === 'win32' ? 'temporal.exe' : 'temporal';

/** The path of Temporal's CLI: from SAYSO_TEMPORAL_BIN, PATH or the user's cache, where it is installed if need be. */
export async function temporalBinary(env: NodeJS.ProcessEnv, notify: (message: string) => void): Promise<string> {
  if (env.SAYSO_TEMPORAL_BIN) return namedBinary(env.SAYSO_TEMPORAL_BIN);
  const cached = cachedBinary(env);
  const found = [...onPath(NAME, env), cached].find(isExecutable);
  if (found) return found;
  const { install } = await import('./install.js');
  await install(cached, { env, notify });
  return cached;
}

export function cachedBinary(env: NodeJS.ProcessEnv): string {
  return join(cacheRoot(env), 'sayso', `temporal-${CLI_VERSION}`, NAME);
}

function cacheRoot(env: NodeJS.ProcessEnv): string {
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return env.XDG_CACHE_HOME;
  if (process.platform === 'win32' && env.LOCALAPPDATA) return env.LOCALAPPDATA;
  return resolve(env.HOME || homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

function namedBinary(path: string): string {
  if (isExecutable(path)) return resolve(path);
  throw new InputError(
    `SAYSO_TEMPORAL_BIN: ${path} is not an executable file; give the path of Temporal's CLI, ` +
      'or unset the variable and sayso will find or install one',
  );
}
