import { execFileSync } from 'node:child_process';

/** Runs an installer, with all that it prints on stderr. */
export const run = (command, ...args) =>
  execFileSync(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
