import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { SearchScope } from '../../sources/discover.js';
import { gitRootOf } from '../../sources/paths.js';
import { type Config, loadConfig } from '../config.js';

export interface Project extends SearchScope {
  config: Config;
}

export async function openProject(configPath?: string): Promise<Project> {
  const config = await loadConfig(configPath);
  const gitRoot = gitRootOf(process.cwd());
  const root = config.path ? realpathSync(dirname(resolve(config.path))) : (gitRoot ?? process.cwd());
  return { root, gitRoot, config, settings: config.lint ?? {} };
}
