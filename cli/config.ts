import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ConfigFile } from '../schemas/config.js';

export const CONFIG_NAME = 'sayso.config.yaml';

export type Config = ConfigFile & { path: string | null };

/** Reads the named config, or `SAYSO_CONFIG`, or the nearest sayso.config.yaml. With none, every setting is unset. */
export async function loadConfig(named?: string): Promise<Config> {
  const path = named ?? (process.env.SAYSO_CONFIG || nearestConfig(process.cwd()));
  if (!path) return { path: null };
  const { readConfigFile } = await import('./config-file.js');
  return { ...(await readConfigFile(path)), path };
}

/** The search ends at the repository's root: a stranger's file further up must not choose the provider. */
function nearestConfig(start: string): string | null {
  let found: string | null = null;
  for (let folder = start; ; folder = dirname(folder)) {
    if (!found && existsSync(join(folder, CONFIG_NAME))) found = join(folder, CONFIG_NAME);
    if ((found && folder === start) || existsSync(join(folder, '.git'))) return found;
    if (folder === dirname(folder)) return null;
  }
}
