import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import type { TextFile } from '../../../sources/text-file.js';
import { git } from '../../../sources/git.js';
import { isWithin, pathFrom } from '../../../sources/paths.js';
import { insertLines, readIfPresent, type Step } from './change.js';
import { hasOwnCopy, LOCAL_BIN, type Manifest } from './manifest.js';
import { addToYaml } from './yaml-edit.js';

/** The project's own copy if it has one, or else the one on the PATH. Never a registry's. */
const COMMAND = 'PATH="$PWD/node_modules/.bin:$PATH" sayso lint --staged --quiet';
const HOOK_LINE = `${COMMAND} || exit $?\n`;

const LEFTHOOK_FILES = ['lefthook', '.lefthook', '.config/lefthook'].flatMap((name) =>
  ['yml', 'yaml', 'toml', 'json', 'jsonc'].map((extension) => `${name}.${extension}`),
);
const RUNS_LINT = /^[^#\n]*\bsayso(?:\.js)?["']?[ -]lint\b/m;
const SHELL = /^#!.*\b(?:sh|bash|dash|zsh|ksh)\b/;
/** The shebang, and husky's older start-up line, which decides whether the rest runs at all. */
const PREAMBLE = /^(?:#!.*\r?\n?)?(?:\s*\. .*husky\.sh.*\r?\n?)?/;

const byHand = (path: string, why: string): string =>
  `${pathFrom('.', path)} ${why}, so it is left alone. Have it run before each commit: ${COMMAND}`;

/** The line goes first, since a script may end in `exec` or `exit`. */
const prepend = (path: string, before: TextFile): Step => ({
  path,
  before,
  after: insertLines(before.text, PREAMBLE.exec(before.text)![0].length, HOOK_LINE),
});

function forLefthook(path: string, before: TextFile): Step {
  if (!/\.ya?ml$/.test(path)) return byHand(path, 'is not YAML');
  const after = parseDocument(before.text).hasIn(['pre-commit', 'jobs'])
    ? addToYaml(before.text, ['pre-commit', 'jobs'], [{ name: 'sayso', run: COMMAND }])
    : addToYaml(before.text, ['pre-commit', 'commands'], { sayso: { run: COMMAND } });
  if (after === null) return byHand(path, 'does not read as a lefthook config');
  return { path, before, after, followUp: 'Run "lefthook install" if this clone does not have its hooks yet.' };
}

function forPreCommit(path: string, before: TextFile, isLocal: boolean): Step {
  const entry = `${isLocal ? LOCAL_BIN : 'sayso'} lint --prompts-only --quiet --`;
  const hook = {
    id: 'sayso-lint',
    name: 'sayso lint',
    entry,
    language: 'system',
    types: ['text'],
    require_serial: true,
  };
  const after = addToYaml(before.text, ['repos'], [{ repo: 'local', hooks: [hook] }]);
  if (after === null) return byHand(path, 'does not read as a pre-commit config');
  return { path, before, after, followUp: 'Run "pre-commit install" if this clone does not have its hooks yet.' };
}

async function forHusky(path: string): Promise<Step> {
  const before = await readIfPresent(path);
  if (!before) return { path, before, after: `#!/bin/sh\n${HOOK_LINE}`, executable: true };
  return RUNS_LINT.test(before.text) ? null : prepend(path, before);
}

async function forGit(root: string): Promise<Step> {
  const gitPath = (...args: string[]) =>
    resolve(
      root,
      git(['rev-parse', ...args], root)
        .toString()
        .replace(/\n$/, ''),
    );
  const path = join(gitPath('--git-path', 'hooks'), 'pre-commit');
  const before = await readIfPresent(path).catch(() => 'unreadable' as const);
  if (before === 'unreadable') return byHand(path, 'is not a shell script');
  if (before && RUNS_LINT.test(before.text)) return null;
  const real = before ? realpathSync(path) : path;
  if (![root, gitPath('--git-common-dir')].some((home) => isWithin(home, real))) {
    return byHand(path, 'lies outside this repository and may serve others');
  }
  if (!before) return { path, before, after: `#!/bin/sh\n${HOOK_LINE}`, executable: true };
  if (!SHELL.test(before.text)) return byHand(path, 'is not a shell script');
  const isOff = process.platform !== 'win32' && (statSync(path).mode & 0o111) === 0;
  return isOff ? byHand(path, 'is switched off (not executable)') : prepend(path, before);
}

/** The pre-commit hook, in the terms of whichever hook manager the repository uses. */
export async function hookStep(root: string, manifest: Manifest): Promise<Step> {
  const managed = ['.pre-commit-config.yaml', ...LEFTHOOK_FILES].map((name) => join(root, name)).find(existsSync);
  if (managed) {
    const before = (await readIfPresent(managed))!;
    if (RUNS_LINT.test(before.text)) return null;
    return managed.endsWith('.pre-commit-config.yaml')
      ? forPreCommit(managed, before, hasOwnCopy(root, manifest))
      : forLefthook(managed, before);
  }
  if (existsSync(join(root, '.husky'))) return forHusky(join(root, '.husky/pre-commit'));
  const inManifest = manifest['simple-git-hooks'] ?? manifest.husky ?? manifest.gitHooks;
  if (!inManifest) return forGit(root);
  return RUNS_LINT.test(JSON.stringify(inManifest)) ? null : byHand(join(root, 'package.json'), 'manages the hooks');
}
