import { lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { explainFileError } from './file-errors.js';
import { InputError } from '../schemas/errors.js';
import type { LintConfig } from '../schemas/lint.js';
import { formatOfName, kindOfName } from './formats.js';
import { PROMPT_GLOBS } from './globs.js';
import { isGenerated, type PassedOver, type Reason } from './passed-over.js';
import { gitRootOf, isWithin, matcher, pathFrom } from './paths.js';
import { walk } from './walk.js';

export const NOTHING_FOUND =
  'No prompt files found. Name them, or set lint.paths and lint.ignores in sayso.config.yaml.';

const TEXT_FILE = /\.(?:md|mdx|markdown|txt)$/i;
const FOR_PEOPLE = /^(?:readme|changelog|licen[cs]e|contributing|code_of_conduct|security|notice|requirements)\b/i;
const SAYSOS_OWN = /^(?:sayso\.config\.yaml|\.sayso-baseline\.json)$/;
const NEVER_ENTERED = ['node_modules', '.git', '.venv', 'site-packages'];

/** Where a project's prompt files are looked for. */
export interface SearchScope {
  /** What the config's paths and the baseline's are relative to. */
  root: string;
  gitRoot: string | null;
  settings: LintConfig;
}

export interface Target {
  /** Absolute. */
  path: string;
  /** How messages refer to it, if not by its path from the working folder. */
  name?: string;
  /** The object in git's index to read in the file's place. */
  blob?: string;
  /** The user gave this very file's name. */
  named?: boolean;
}

async function filesUnder(folder: string): Promise<string[]> {
  if (gitRootOf(folder)) {
    const names = (await import('./git.js')).unignoredFiles(folder);
    const own = names.filter((name) => !name.split('/').some((part) => NEVER_ENTERED.includes(part)));
    // Nothing is listed in a folder that git ignores, yet the user asked for it.
    if (names.length > 0) return own.map((name) => join(folder, name));
  }
  const items = await walk(folder, (base) => NEVER_ENTERED.includes(base));
  return items.filter(({ kind }) => kind !== 'folder').map(({ name }) => join(folder, name));
}

/** A file that was found, not named, must really be there, and a link must not lead out of the folder searched. */
function isOwnFile(path: string, realHome: string): boolean {
  try {
    return statSync(path).isFile() && isWithin(realHome, realpathSync.native(path));
  } catch {
    return false;
  }
}

function promptMatcher({ root, settings }: SearchScope, folder = root): (path: string) => boolean {
  const matches = matcher(settings.paths ?? PROMPT_GLOBS);
  return (path) => {
    const name = pathFrom(isWithin(root, path) ? root : dirname(folder), path);
    return matches(name) && !isGenerated(pathFrom(folder, path));
  };
}

function reasonFor(name: string): Reason {
  const kind = kindOfName(name);
  if (kind === undefined) return 'format';
  return isGenerated(name) ? 'generated' : kind === 'data' ? 'data' : 'outsidePaths';
}

/**
 * The project's root gives its prompt files. A folder that is named also gives its other text, bar READMEs, and its
 * templates, unless the config has paths of its own.
 */
async function expandFolder(folder: string, project: SearchScope, passedOver?: PassedOver): Promise<string[]> {
  const isPrompt = promptMatcher(project, folder);
  const isTemplate = (path: string) => !project.settings.paths && formatOfName(path) === 'template';
  const isText = (path: string) =>
    folder !== project.root && (TEXT_FILE.test(path) || isTemplate(path)) && !FOR_PEOPLE.test(basename(path));
  const home = realpathSync.native(isWithin(project.root, folder) ? project.root : folder);
  const isRead = (path: string): boolean => {
    const isWanted = isPrompt(path) || isText(path);
    if (isWanted && isOwnFile(path, home)) return true;
    if (SAYSOS_OWN.test(basename(path))) return false;
    // git also lists a file that has been deleted.
    if (!isWanted) passedOver?.set(path, reasonFor(pathFrom(folder, path)));
    else if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) passedOver?.set(path, 'link');
    return false;
  };
  return (await filesUnder(folder)).filter(isRead).sort();
}

async function expand(name: string, project: SearchScope, passedOver?: PassedOver): Promise<string[]> {
  const path = resolve(name);
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    if (!/[*?{[]/.test(name)) throw explainFileError(error, name, 'read');
    const { glob } = await import('tinyglobby');
    const matches = await glob(name, { absolute: true, dot: true, ignore: NEVER_ENTERED.map((part) => `**/${part}`) });
    if (matches.length === 0) throw new InputError(`no file matches ${name}; check the pattern`);
    return matches.map((match) => resolve(match)).sort();
  }
  return isFolder ? expandFolder(path, project, passedOver) : [path];
}

/** CLAUDE.md is often a link to AGENTS.md. One file is read once, under its own name if that is among them. */
function withoutAliases(paths: string[]): string[] {
  if (paths.length < 2) return paths;
  const files = new Map<string, string>();
  for (const path of paths) {
    const real = realpathSync.native(path);
    if (!files.has(real) || !lstatSync(path).isSymbolicLink()) files.set(real, path);
  }
  return [...files.values()];
}

async function staged(names: string[], project: SearchScope): Promise<Target[]> {
  const { gitRoot } = project;
  if (!gitRoot) throw new InputError('--staged needs a git repository, and this folder is in none');
  const isPrompt = promptMatcher(project);
  const matchesName = matcher(names.map((name) => pathFrom(gitRoot, name) || '**'));
  const isWanted = (path: string) =>
    names.length === 0
      ? isWithin(project.root, path) && isPrompt(path)
      : names.some((name) => resolve(name) === path) || (matchesName(pathFrom(gitRoot, path)) && isPrompt(path));
  return (await import('./git.js'))
    .stagedFiles()
    .map(({ path, blob }) => ({ path: join(gitRoot, path), blob }))
    .filter(({ path }) => isWanted(path));
}

/** The files to read for the names given, without those that the config ignores. */
export async function discover(
  names: string[],
  project: SearchScope,
  flags: { staged?: boolean; promptsOnly?: boolean } = {},
  passedOver?: PassedOver,
): Promise<Target[]> {
  const isIgnored = matcher((project.settings.ignores ?? []).filter((ignore) => typeof ignore === 'string'));
  const isCovered = flags.promptsOnly ? promptMatcher(project) : () => true;
  const isKept = (path: string) => !isIgnored(pathFrom(project.root, path)) && isCovered(path);
  if (flags.staged) return (await staged(names, project)).filter(({ path }) => isKept(path));
  const expanded = await Promise.all(
    (names.length > 0 ? names : [project.root]).map((name) => expand(name, project, passedOver)),
  );
  const named = new Set(flags.promptsOnly ? [] : names.map((name) => resolve(name)));
  const kept = expanded.flat().filter((path) => {
    if (isKept(path)) return true;
    passedOver?.set(path, isCovered(path) ? 'ignored' : 'outsidePaths');
    return false;
  });
  kept.forEach((path) => passedOver?.delete(path));
  return withoutAliases(kept).map((path) => ({ path, named: named.has(path) }));
}
