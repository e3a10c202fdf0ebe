import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../schemas/errors.js';
import { isExecutable, onPath } from './executable.js';
import type { InstallOptions } from './install.js';
import { CLI_VERSION, SERVER_VERSION } from './release.js';
import { type Floor, isOlder, tooOld } from './versions.js';

const NAME = process.platform === 'win32' ? 'temporal.exe' : 'temporal';

/**
 * The path of Temporal's CLI: from SAYSO_TEMPORAL_BIN, PATH or the user's cache, where it is installed if need be.
 * One whose server is older than `floor` is passed over.
 */
export async function temporalBinary(
  env: NodeJS.ProcessEnv,
  notify: (message: string) => void,
  { floor, sources }: Pick<InstallOptions, 'floor' | 'sources'> = {},
): Promise<string> {
  if (env.SAYSO_TEMPORAL_BIN) return namedBinary(env.SAYSO_TEMPORAL_BIN, floor);
  const cached = cachedBinary(env);
  for (const found of [...onPath(NAME, env), cached].filter(isExecutable)) {
    const problem = await tooOld(found, floor);
    if (!problem) return found;
    notify(`Not using ${found}: ${problem}.`);
  }
  if (floor && isOlder(SERVER_VERSION, floor.server)) {
    throw new InputError(
      `this home was written by Temporal's server ${floor.server}, and sayso installs ${SERVER_VERSION}; ` +
        'put a CLI that new on PATH, or name it in SAYSO_TEMPORAL_BIN',
    );
  }
  const { install } = await import('./install.js');
  await install(cached, { env, notify, floor, sources });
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

async function namedBinary(path: string, floor: Floor | undefined): Promise<string> {
  const binary = resolve(path);
  const problem = isExecutable(binary)
    ? await tooOld(binary, floor).then((why) => why && `may not open this home: ${why}`)
    : 'is not an executable file';
  if (!problem) return binary;
  throw new InputError(
    `SAYSO_TEMPORAL_BIN: ${path} ${problem}; give the path of Temporal's CLI, ` +
      'or unset the variable and sayso will find or install one',
  );
}
