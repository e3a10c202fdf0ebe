// npm's `prepare`: builds dist/ in a clone, and when sayso is installed from git. It needs nothing but Node.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import process from 'node:process';

/** From git, npm prepares its temporary clone twice: as it installs the clone's dependencies, and as it packs. */
const BUILT = '.prepared';

const npm = (...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args, '--global=false', '--prefix=.'], {
    stdio: 'inherit',
  });

if (!existsSync(BUILT)) {
  // Before npm 12, a global install, which is how pre-commit installs a hook, leaves the clone without them.
  if (!existsSync('node_modules/tsx')) npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  npm('run', 'build');
  // npm sets this only in such a clone.
  if (process.env._PACOTE_NO_PREPARE_) writeFileSync(BUILT, '');
}
