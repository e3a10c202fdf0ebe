import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

/** Every place on the PATH where a program of this name could be. */
export const onPath = (name, env) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** Runs an installer, with all that it prints on stderr. */
export const run = (command, ...args) =>
  execFileSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
