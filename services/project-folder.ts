import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { oneLine } from '../compiler/printable.js';
import { InputError } from '../schemas/errors.js';
import { promptProblem } from '../schemas/prompt.js';
import { discover, type SearchScope, type Target } from '../sources/discover.js';
import { explainFileError } from '../sources/file-errors.js';
import { isOtherSyntax } from '../sources/formats.js';
import { isWithin, matcher, pathFrom } from '../sources/paths.js';
import { type PromptFile, type ReadFlags, readPrompts } from '../sources/prompt-file.js';

/** A prompt as its text, or by the file that holds it. */
export interface PromptRequest extends Pick<ReadFlags, 'field' | 'format' | 'roles'> {
  prompt?: string | undefined;
  file?: string | undefined;
  /** Which of the file's prompts, from 1. */
  index?: number | undefined;
}

const PROMPTS_LISTED = 40;

/** The real path or, for one that does not exist, that of the nearest folder above it that does. */
function nearestReal(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : nearestReal(dirname(path));
  }
}

/** Reads prompts for a caller who may see one folder and nothing outside it. */
export class ProjectFolder {
  private readonly folder: string;
  private readonly scope: SearchScope;

  constructor(folder: string, scope: SearchScope) {
    this.folder = realpathSync(folder);
    this.scope = isWithin(scope.root, this.folder) ? scope : { ...scope, root: this.folder };
  }

  /** The absolute path. A name outside is refused in the same words whether or not anything is there. */
  private locate(name: string): string {
    const path = resolve(this.folder, name);
    if (name.includes('\0')) throw new InputError(`${JSON.stringify(name)} is not a file's name`);
    if (this.holds(path)) return path;
    throw new InputError(`${name}: outside the project's folder, ${this.folder}; sayso mcp reads only inside it`);
  }

  /** The files for these names, folders and globs, or with none the folder's prompt files. */
  async find(names: string[]): Promise<Target[]> {
    const found: Target[] = names.length === 0 ? await discover([], this.scope) : [];
    for (const name of names) found.push(...(await this.expand(name)));
    // A file that the search found may be a link out of this folder, or lie above it in the same repository.
    return [...new Map(found.filter(({ path }) => this.holds(path)).map((target) => [target.path, target])).values()];
  }

  async promptOf({ prompt, file, index, ...flags }: PromptRequest): Promise<string> {
    if ((prompt === undefined) === (file === undefined)) throw new InputError('give either prompt or file');
    const text = prompt ?? chosenIn(await this.read(file!, flags), index);
    const problem = promptProblem(text);
    if (problem) throw new InputError(`${file ?? 'prompt'}: ${problem.message}`);
    return text;
  }

  /** Whether the path leads to a place inside the folder, once its links are followed. */
  readonly holds = (path: string): boolean => isWithin(this.folder, nearestReal(path));

  private read(name: string, flags: ReadFlags): Promise<PromptFile> {
    const path = this.fileAt(name);
    if (!flags.format && isOtherSyntax(path))
      throw new InputError(`${name}: sayso has no parser for this format; give the prompt's text as prompt`);
    return readPrompts(path, { ...flags, isPrompt: true, mayRead: this.holds });
  }

  /** Reading a pipe or a device would never end. */
  private fileAt(name: string): string {
    const path = this.locate(name);
    try {
      if (statSync(path).isFile()) return path;
    } catch (error) {
      throw explainFileError(error, name, 'read');
    }
    throw new InputError(`${name}: not a file`);
  }

  private async expand(name: string): Promise<Target[]> {
    const path = this.locate(name);
    if (existsSync(path) && statSync(path).isDirectory()) return discover([path], this.scope);
    if (existsSync(path) || !/[*?{[]/.test(name)) return discover([this.fileAt(name)], this.scope);
    // The folder's own files are matched against the glob, as following the glob could lead anywhere.
    const matches = matcher([isAbsolute(name) ? pathFrom(this.folder, name) : name]);
    const all = await discover([this.folder], { ...this.scope, settings: { ...this.scope.settings, paths: ['**'] } });
    const targets = all.filter((target) => matches(pathFrom(this.folder, target.path)));
    if (targets.length === 0) throw new InputError(`no file in the project's folder matches ${name}`);
    return targets;
  }
}

function chosenIn({ name, prompts }: PromptFile, index: number | undefined): string {
  const chosen = index === undefined && prompts.length > 1 ? undefined : prompts[(index ?? 1) - 1];
  if (chosen) return chosen.text;
  const listed = prompts.slice(0, PROMPTS_LISTED).map(({ text, place, placeOf }, nth) => {
    return `${nth + 1}: line ${placeOf().line}, ${place}: ${oneLine(text, 80)}`;
  });
  throw new InputError([`${name}: give index, from 1 to ${prompts.length}, to choose a prompt:`, ...listed].join('\n'));
}
