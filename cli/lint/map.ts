import { conflictsAcross, repeatsAcross, type Source } from '../../compiler/lint/across.js';
import { analyse } from '../../compiler/lint/instructions.js';
import type { Range } from '../../compiler/offsets.js';
import { readFlagsOf, type ReadingFlags } from '../flags.js';
import { reportPassedOver } from '../passed-over.js';
import { fail, hint, print, printJson } from '../terminal.js';
import { discover, NOTHING_FOUND } from '../../sources/discover.js';
import { openProject } from './project.js';
import type { PassedOver } from '../../sources/passed-over.js';
import type { PromptFile } from '../../sources/prompt-file.js';
import { eachPromptFile } from '../../sources/prompt-files.js';
import { type ConstraintMap, markdownOf, type Mention, type Tally } from './report/markdown.js';

export interface MapFlags extends ReadingFlags {
  format: 'markdown' | 'json';
  json?: boolean;
  config?: string;
}

type PlacedSource = Source & { mention: (range: Range) => Mention };

const FRONT_MATTER = /^---\r?\n([^]*?)\n---/;
// Cursor writes `globs: **/*` bare, which is not YAML, so the value is read as it stands.
const FILE_FILTER = /^(?:globs|applyTo|paths):(.*(?:\r?\n\s*- .*)*)/m;

function appliesTo(text: string): string {
  const filter = FILE_FILTER.exec(FRONT_MATTER.exec(text)?.[1] ?? '')?.[1] ?? '';
  const globs = filter.split(/[\s,"'[\]]+/).filter((glob) => glob && glob !== '-');
  return globs.some((glob) => /^[*/]+$/.test(glob)) ? '' : globs.sort().join();
}

function sourcesOf({ name, prompts }: PromptFile): PlacedSource[] {
  return prompts.map(({ text, placeOf }) => ({
    file: name,
    analysis: analyse(text),
    appliesTo: appliesTo(text),
    mention(range) {
      const { line, column } = placeOf(range);
      return { file: name, line, column, text: text.slice(range.from, range.to) };
    },
  }));
}

function tally(constraints: { enforcement: string }[]): Tally {
  const checkable = constraints.filter(({ enforcement }) => enforcement === 'deterministic').length;
  return {
    total: constraints.length,
    checkable,
    share: constraints.length > 0 ? checkable / constraints.length : null,
  };
}

function mapOf(promptFiles: PromptFile[], errors: string[]): ConstraintMap {
  const sourcesByFile = promptFiles.map(sourcesOf);
  const files = sourcesByFile.map((sources, index) => {
    const constraints = sources.flatMap(({ analysis, mention }) =>
      analysis.constraints.map((constraint) => {
        const { file, ...place } = mention(constraint);
        return { ...place, enforcement: constraint.enforcement };
      }),
    );
    return { file: promptFiles[index]!.name, ...tally(constraints), constraints };
  });
  const mentions = (group: (Range & { source: PlacedSource })[]) => group.map((item) => item.source.mention(item));
  return {
    ...tally(files.flatMap(({ constraints }) => constraints)),
    files,
    conflicts: conflictsAcross(sourcesByFile.flat()).map(mentions),
    repeats: repeatsAcross(sourcesByFile.flat()).map(mentions),
    errors,
  };
}

export async function mapCommand(names: string[], flags: MapFlags): Promise<void> {
  const passedOver: PassedOver = new Map();
  const targets = await discover(names, await openProject(flags.config), {}, passedOver);
  const { results, notes, errors } = await eachPromptFile(targets, readFlagsOf(flags), (source) => source, passedOver);
  const map = mapOf(results, errors);
  if (flags.json || flags.format === 'json') printJson(map);
  else if (results.length > 0) print(markdownOf(map));
  if (results.length + errors.length === 0) hint(NOTHING_FOUND);
  [...notes, ...results.flatMap((source) => source.notes.map((note) => `${source.name}: ${note}`))].forEach(hint);
  reportPassedOver(passedOver);
  errors.forEach(fail);
  if (errors.length > 0) process.exitCode = 2;
}
