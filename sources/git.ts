import { spawnSync } from 'node:child_process';
import { InputError } from '../schemas/errors.js';

/** Runs git with no shell, so that names stay data. */
export function git(args: string[], cwd?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, maxBuffer: Infinity });
  if (error) throw new InputError(`cannot run git (${error.message}); install it, or put it on the PATH`);
  if (status !== 0) throw new InputError(`git ${args[0]} failed: ${stderr.toString().trim()}`);
  return stdout;
}

const fields = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

/** The files under a folder that git tracks or would track, relative to it. */
export const unignoredFiles = (folder: string): string[] => [
  ...new Set(fields(git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], folder))),
];

/** The regular files that the next commit adds or changes, relative to the repository's root. */
export function stagedFiles(): { path: string; blob: string }[] {
  const flags = ['--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-relative', '--diff-filter=AMT'];
  const entries = fields(git(['diff', ...flags]));
  return entries.flatMap((entry, index) => {
    if (index % 2 === 1) return [];
    const [, mode, , blob] = entry.split(' ');
    return mode!.startsWith('100') ? { path: entries[index + 1]!, blob: blob! } : [];
  });
}

export const readBlob = (blob: string): Buffer => git(['cat-file', 'blob', blob]);
