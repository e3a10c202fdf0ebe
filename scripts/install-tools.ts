// The programs that `npm run test:install` installs with. Each is fetched once, into a folder that later runs reuse.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const TOOLS = resolve(process.env.INSTALL_TOOLS ?? 'node_modules/.cache/install-tools');

/** Gives the folder that holds the tool's `program`, after running `commands` if it is not there yet. */
function provide(name: string, program: string, commands: (folder: string) => string[][]): string {
  const folder = join(TOOLS, name);
  if (!existsSync(join(folder, program))) {
    for (const [command = '', ...args] of commands(folder)) execFileSync(command, args, { stdio: 'inherit' });
  }
  return dirname(join(folder, program));
}

/** This Node if it has that major version, and otherwise conda-forge's, which takes micromamba. */
export function nodeFolder(major: number): string {
  if (process.version.startsWith(`v${major}.`)) return dirname(process.execPath);
  return provide(`node${major}`, 'bin/node', (folder) => [
    ['micromamba', 'create', '--quiet', '--yes', '--prefix', folder, '--channel', 'conda-forge', `nodejs=${major}`],
  ]);
}

export const npmFolder = (major: number): string =>
  provide(`npm${major}`, 'node_modules/.bin/npm', (folder) => [
    ['npm', 'install', '--prefix', folder, '--no-audit', '--no-fund', '--loglevel=error', `npm@${major}`],
  ]);

export const preCommitFolder = (): string =>
  provide('pre-commit', 'bin/pre-commit', (folder) => [
    ['python3', '-m', 'venv', folder],
    [join(folder, 'bin/pip'), 'install', '--quiet', 'pre-commit>=4.7'],
  ]);
