// The samples and the check for prompts in source code.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { discover } from '../../sources/discover.js';
import type { PromptFile } from '../../sources/prompt-file.js';
import { eachPromptFile } from '../../sources/prompt-files.js';
import { SAYSO } from '../processes.js';
import { notCompiling, stringsOf } from './compilers.js';
import { filesOfRepository, MIN_PROMPT_BYTES, repoOf, SOURCE_FILE } from './repository.js';
import { fenced, type Item } from './sample.js';
import { idOf, shuffled } from './shuffle.js';

interface Limits {
  seed: number;
  /** How many source files of a repository are looked at. */
  files: number;
}

const SHOWN_CHARS = 400;
const SHOWN_STRINGS = 4;

const sourceFilesOf = (folder: string): string[] => filesOfRepository(folder).filter((path) => SOURCE_FILE.test(path));

const someFilesOf = (folder: string, { seed, files }: Limits): string[] =>
  shuffled(sourceFilesOf(folder), seed, repoOf(folder)).slice(0, files);

/** Those of the files in which a plain `sayso lint` in the folder finds prompts. */
async function foundAmong(folder: string, paths: string[]): Promise<Map<string, PromptFile>> {
  const root = resolve(folder);
  const wanted = new Set(paths);
  const covered = await discover([], { root, gitRoot: null, settings: {} });
  const targets = covered.filter(({ path }) => wanted.has(relative(root, path)));
  const { results } = await eachPromptFile(targets, {}, async (file) => file, new Map());
  return new Map(results.filter(({ prompts }) => prompts.length > 0).map((file) => [relative(root, file.path), file]));
}

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

function shown(source: string, line: number, text: string): string {
  const code = source
    .split('\n')
    .slice(Math.max(0, line - 4), line)
    .map((each) => cut(each, 120));
  return `${fenced(`The code up to line ${line}`, code.join('\n'))}\n${fenced('The string', cut(text.trim(), SHOWN_CHARS))}`;
}

const keyOf = (folder: string, path: string) => ({
  repo: repoOf(folder),
  path,
  lang: path.endsWith('.py') ? 'python' : 'typescript',
});

export async function literalsTaken(folder: string, limits: Limits): Promise<Item[]> {
  const found = await foundAmong(folder, someFilesOf(folder, limits));
  return [...found].flatMap(([path, { prompts, file }]) =>
    prompts.map(({ text, placeOf }): Item => {
      const key = { ...keyOf(folder, path), id: idOf(repoOf(folder), path, text), sample: 'literals' as const };
      return { key, identity: text, show: () => `In \`${path}\`.\n\n${shown(file.text, placeOf().line, text)}` };
    }),
  );
}

/** Which files are drawn, and what is shown of them, owes nothing to sayso's finder. */
export async function filesWithLongStrings(folder: string, limits: Limits): Promise<Item[]> {
  const paths = someFilesOf(folder, limits);
  const files = stringsOf(folder, paths)
    .map((strings, index) => ({
      path: paths[index],
      long: (strings ?? []).filter(({ text }) => Buffer.byteLength(text.trim()) >= MIN_PROMPT_BYTES),
    }))
    .filter(({ long }) => long.length > 0);
  const found = await foundAmong(
    folder,
    files.map(({ path }) => path),
  );
  return files.map(({ path, long }): Item => {
    const source = readFileSync(join(folder, path), 'utf8');
    const longest = long.toSorted((a, b) => b.text.length - a.text.length).slice(0, SHOWN_STRINGS);
    return {
      key: { ...keyOf(folder, path), id: idOf(repoOf(folder), path), sample: 'files', found: found.has(path) },
      identity: longest[0].text,
      show: () => [`In \`${path}\`.\n`, ...longest.map(({ line, text }) => shown(source, line, text))].join('\n'),
    };
  });
}

/** Runs `sayso lint --fix` on a copy of the source files. `broken` are those that compiled before it and don't after. */
export function fixAndCompile(folder: string): { changed: string[]; broken: string[] } {
  const copy = mkdtempSync(join(tmpdir(), 'sayso-quality-'));
  try {
    const paths = sourceFilesOf(folder);
    for (const path of paths) cpSync(join(folder, path), join(copy, path));
    const { status, stderr } = spawnSync(process.execPath, [SAYSO, 'lint', '--fix'], {
      cwd: copy,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (![0, 1, 2].includes(status)) throw new Error(`sayso lint --fix failed on ${folder}: ${stderr}`);
    const changed = paths.filter((path) => !readFileSync(join(folder, path)).equals(readFileSync(join(copy, path))));
    const before = notCompiling(folder, changed);
    const broken = notCompiling(copy, changed).filter((path) => !before.includes(path));
    return { changed, broken: broken.map((path) => join(folder, path)) };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
