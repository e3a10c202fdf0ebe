import { chmod, mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../schemas/errors.js';
import { installerEnvironment } from './environment.js';
import { isExecutable } from './executable.js';
import { tryLock } from './lock.js';
import { type BinarySource, SOURCES } from './sources.js';
import { type Floor, tooOld } from './versions.js';

export interface InstallOptions {
  env: NodeJS.ProcessEnv;
  notify: (message: string) => void;
  floor?: Floor | undefined;
  sources?: BinarySource[] | undefined;
}

const BY_HAND =
  'Install it yourself (https://docs.temporal.io/cli), then put `temporal` on PATH or set SAYSO_TEMPORAL_BIN to it. ' +
  'Or set TEMPORAL_ADDRESS to a server that is already running.';

/** Installs Temporal's CLI at `target`, whole or not at all. Of several commands at once, one downloads. */
export async function install(target: string, options: InstallOptions): Promise<void> {
  let unlock: (() => void) | undefined;
  try {
    await mkdir(dirname(target), { recursive: true, mode: 0o700 });
    unlock = await waitForLock(join(dirname(target), 'install.lock'), options.notify);
    if (!isExecutable(target) || (await tooOld(target, options.floor))) await fetchFromFirst(target, options);
  } catch (cause) {
    throw new Error(`cannot install Temporal's CLI: ${messageOf(cause)}\n${BY_HAND}`, { cause });
  } finally {
    unlock?.();
  }
}

async function waitForLock(path: string, notify: InstallOptions['notify']): Promise<() => void> {
  for (let attempt = 0; ; attempt++) {
    const unlock = tryLock(path);
    if (unlock) return unlock;
    if (attempt === 5) notify("Waiting for another command to finish installing Temporal's CLI.");
    await sleep(50 + Math.random() * 100);
  }
}

async function fetchFromFirst(target: string, { env, notify, floor, sources = SOURCES }: InstallOptions) {
  const staging = join(dirname(target), 'download');
  const clear = () => rm(staging, { recursive: true, force: true });
  const failures: string[] = [];
  for (const source of sources) {
    notify(`Installing Temporal's CLI, once, from ${source.name}, as ${target}`);
    await clear();
    await mkdir(staging);
    try {
      const binary = await source.fetch(staging, installerEnvironment(env));
      await chmod(binary, 0o755);
      const problem = await tooOld(binary, floor);
      if (problem) throw new Error(problem);
      return await rename(binary, target);
    } catch (error) {
      failures.push(`  ${source.name}: ${messageOf(error)}`);
      if (source !== sources.at(-1)) notify(`That failed: ${messageOf(error)}`);
    } finally {
      await clear();
    }
  }
  throw new Error(['every source failed', ...failures].join('\n'));
}
