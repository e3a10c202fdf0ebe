import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type picomatch from 'picomatch';

export function gitRootOf(start: string): string | null {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return null;
  }
}

const UNRESOLVED = /[\\/]\.{0,2}(?:[\\/]|$)/;

/** A path from `folder`, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  // `relative` is slow enough to count in a large repository, where nearly every path lies plainly below the folder.
  const start = (folder === '.' ? process.cwd() : folder) + sep;
  const isBelow = path.startsWith(start) && !UNRESOLVED.test(path);
  const route = isBelow ? path.slice(start.length) : relative(folder, path);
  return sep === '/' ? route : route.replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  const route = pathFrom(folder, path);
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route);
}

/** Matches paths against globs. A folder's name covers what is in it, and a glob after `!` excludes. */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const compile = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  const widen = (glob: string) => (/(?:^|\/)[^*]*$/.test(glob) ? [glob, `${glob.replace(/\/$/, '')}/**`] : [glob]);
  // The s flag lets a glob cross a line break in a name.
  const of = (list: string[]) => compile(list.flatMap(widen), { dot: true, flags: 's' });
  const included = of(globs.filter((glob) => !glob.startsWith('!')));
  const excluded = of(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (path) => included(path) && !excluded(path);
}
