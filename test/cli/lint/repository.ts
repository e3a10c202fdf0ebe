import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, sayso, scratch } from '../../support/cli.js';

// A developer's own git settings, such as core.hooksPath, must not reach a test.
const ENV = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

export const CONFLICT = 'Reply in French.\nReply in German.\n';

/** A scratch folder with these files in it. Unless `git` is false, it is a repository. */
export function repository(files = {}, { git: isRepository = true } = {}) {
  const root = realpathSync(scratch());
  const git = (...args) =>
    spawnSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      env: { ...process.env, ...ENV },
      encoding: 'utf8',
    });
  const write = (name, content, mode) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, { mode });
  };
  const run = (args, { cwd = '.', input } = {}) => sayso(args, { cwd: join(root, cwd), env: ENV, input });
  if (isRepository) git('init', '-q');
  Object.entries(files).forEach(([name, content]) => write(name, content));
  return {
    root,
    git,
    write,
    run,
    read: (name, encoding = 'utf8') => readFileSync(join(root, name), encoding),
    json: async (args, options) => JSON.parse((await run([args[0], '--json', ...args.slice(1)], options)).stdout),
    /** Makes the built command this project's own sayso. */
    install: () => write('node_modules/.bin/sayso', `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, 0o755),
  };
}
