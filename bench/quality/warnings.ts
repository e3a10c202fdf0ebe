import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { offsetsOf, type Range } from '../../compiler/offsets.js';
import { readTextFile } from '../../sources/text-file.js';
import { InputError } from '../../schemas/errors.js';
import type { Finding, Place } from '../../schemas/lint.js';
import { languageOf } from './prompt.js';
import { isWholeFile, promptsOfRepository, repoOf } from './repository.js';
import { fenced, inContext, type Item, lineAround, marked } from './sample.js';
import { idOf } from './shuffle.js';

const SAYSO = fileURLToPath(new URL('../../dist/sayso.js', import.meta.url));

function lint(folder: string): Finding[] {
  const named = promptsOfRepository(folder).filter(isWholeFile);
  const args = [SAYSO, 'lint', '--json', '--quiet', '--no-baseline', '.', ...named.map(({ path }) => `./${path}`)];
  const { stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: folder,
    env: {},
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // A file that lint can't read is reported and does not stop it, so the exit code says little.
  if (stdout) return JSON.parse(stdout).findings;
  throw new InputError(`${folder}: sayso lint failed: ${error?.message ?? stderr}`);
}

/** Gives the range of any place in the text. */
function rangesIn(text: string): (place: Place) => Range {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const { toPoint, toUnit } = offsetsOf(text);
  const at = (line: number, column: number) => toUnit(toPoint(starts[line - 1]) + column - 1);
  return ({ line, column, endLine, endColumn }) => ({ from: at(line, column), to: at(endLine, endColumn) });
}

/** The warnings and errors of `sayso lint`, in its default files and the other files that are prompts. */
export async function warningsOf(folder: string): Promise<Item[]> {
  const repo = repoOf(folder);
  const findings = lint(folder).filter(({ severity }) => severity !== 'note');
  const items: Item[] = [];
  for (const path of new Set(findings.map(({ file }) => file))) {
    const { text } = await readTextFile(join(folder, path));
    const lang = languageOf(text);
    const rangeOf = rangesIn(text);
    for (const finding of findings.filter(({ file }) => file === path)) {
      const { rule, message, suggestion, related } = finding;
      const range = rangeOf(finding);
      const line = lineAround(text, range);
      const identity = JSON.stringify([rule, finding.text, text.slice(line.from, line.to).trim()]);
      const show = () =>
        [
          inContext(text, range),
          ...(related ? [fenced(`Line ${related.line}, which it refers to`, marked(text, rangeOf(related)))] : []),
          fenced('The finding', `${rule}: ${message}${suggestion ? `\nSuggestion: ${suggestion}` : ''}`),
        ].join('\n');
      const id = idOf(repo, path, identity, message);
      items.push({ key: { id, sample: 'warnings', repo, path, lang, rule }, identity, show });
    }
  }
  return items;
}
