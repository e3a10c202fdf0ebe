import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { baselineText, newFindings } from '../../compiler/lint/baseline.js';
import { reaches } from '../../compiler/lint/rules.js';
import { InputError } from '../../schemas/errors.js';
import type { Finding, LintConfig, Preset } from '../../schemas/lint.js';
import { readFlagsOf, type ReadingFlags } from '../flags.js';
import { reportPassedOver } from '../passed-over.js';
import { withPlainRegexes } from '../regexes.js';
import { fail, hint, plural, print, printJson } from '../terminal.js';
import { baselinePath, readBaseline } from './baseline.js';
import { discover, NOTHING_FOUND } from '../../sources/discover.js';
import { openProject, type Project } from './project.js';
import { pathFrom } from '../../sources/paths.js';
import { countsOf, type PassedOver } from '../../sources/passed-over.js';
import { type PromptFile, savePrompts } from '../../sources/prompt-file.js';
import { eachPromptFile } from '../../sources/prompt-files.js';
import { type Found, type Linted, linterFor } from './findings.js';
import { patchOf, withFixes } from './fix.js';
import { listOf, printPatch, type Report, summaryOf } from './report/text.js';

export interface LintFlags extends ReadingFlags {
  staged?: boolean;
  promptsOnly?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  preset?: Preset;
  baseline?: string | false;
  updateBaseline?: boolean;
  failOn?: LintConfig['failOn'];
  notes?: boolean;
  quiet?: boolean;
  format: 'text' | 'json' | 'sarif';
  json?: boolean;
  config?: string;
}

const SMALL_JOB_FILES = 5;
const SMALL_JOB_CHARS = 50_000;

async function readStdin(names: string[], flags: LintFlags): Promise<PromptFile> {
  if (names.length > 1 || flags.fix || flags.staged || flags.updateBaseline) {
    throw new InputError('- (standard input) goes with no other path, nor with --fix, --staged or --update-baseline');
  }
  return { ...(await (await import('../input.js')).readInput(undefined, flags)), rewrite: null };
}

async function lintFiles(names: string[], project: Project, flags: LintFlags, passedOver: PassedOver) {
  const lint = linterFor(project, flags.preset);
  const diffs: NonNullable<Report['diffs']> = [];
  let fixed = 0;
  if (names.includes('-')) {
    const source = await readStdin(names, flags);
    return { results: [lint(source)], notes: [], errors: source.skipped, fixed, diffs };
  }
  const targets = await discover(names, project, flags, passedOver);
  const lintOne = async (source: PromptFile): Promise<Linted> => {
    const isSmallJob = targets.length * source.file.text.length <= SMALL_JOB_CHARS && targets.length <= SMALL_JOB_FILES;
    const before = isSmallJob ? withPlainRegexes(() => lint(source)) : lint(source);
    const fixes = flags.fix ? before.findings.filter(({ fixable }) => fixable) : [];
    if (fixes.length === 0) return before;
    const after = lint(await withFixes(source, fixes));
    if (after.source.file.text === source.file.text) return after;
    if (flags.dryRun) diffs.push({ file: source.name, diff: await patchOf(source, after.source) });
    else await savePrompts(source, after.source.file.text);
    // The writer leaves a record that it cannot change safely.
    fixed += Math.max(0, fixes.length - after.findings.filter(({ fixable }) => fixable).length);
    return after;
  };
  const linted = await eachPromptFile(targets, readFlagsOf(flags), lintOne, passedOver);
  return { ...linted, fixed, diffs };
}

async function updateBaseline(path: string, results: Linted[], findings: Finding[], root: string): Promise<void> {
  const linted = new Set(results.map(({ source }) => pathFrom(root, source.path)));
  const entries = existsSync(path) ? await readBaseline(path) : [];
  const others = entries.filter(({ file }) => !linted.has(file) && existsSync(resolve(root, file)));
  const { writeAtomically } = await import('../../sources/write-atomically.js');
  await writeAtomically(path, [Buffer.from(baselineText(findings, (file) => pathFrom(root, file), others))]);
  hint(`Accepted ${plural(findings.length, 'finding')} in ${pathFrom('.', path)}. Commit it.`);
}

async function withoutAccepted(results: Linted[], project: Project, flags: LintFlags): Promise<Found[]> {
  const findings = results.flatMap((result) => result.findings);
  if (flags.baseline === false) return findings;
  const path = flags.baseline ? resolve(flags.baseline) : baselinePath(project);
  if (flags.updateBaseline) await updateBaseline(path, results, findings, project.root);
  const isNamed = (flags.baseline ?? project.settings.baseline) !== undefined;
  if (!isNamed && !existsSync(path)) return findings;
  return newFindings(findings, await readBaseline(path), (file) => pathFrom(project.root, file));
}

function checkFlags({ updateBaseline, baseline, dryRun, fix, format }: LintFlags): void {
  if (updateBaseline && baseline === false) {
    throw new InputError('--update-baseline and --no-baseline ask for opposite things; drop one');
  }
  if (dryRun && !fix) throw new InputError('--dry-run shows what --fix would change; add --fix');
  if (dryRun && format === 'sarif') {
    throw new InputError('--dry-run prints a diff, which SARIF has no place for; use --json or the text report');
  }
}

/** A dry run keeps standard output for its diff, so that it can be piped. */
function printText({ diffs }: Report, listed: Finding[]): void {
  diffs?.forEach(({ diff }) => printPatch(diff));
  if (listed.length > 0) (diffs ? hint : print)(listOf(listed));
}

export async function lintCommand(names: string[], flags: LintFlags): Promise<void> {
  checkFlags(flags);
  const project = await openProject(flags.config);
  const passedOver: PassedOver = new Map();
  const { results, fixed, diffs, errors, ...read } = await lintFiles(names, project, flags, passedOver);
  const sources = results.map(({ source }) => source);
  const fresh = (await withoutAccepted(results, project, flags)).map(({ origin, ...finding }) => finding);
  const failOn = flags.failOn ?? project.settings.failOn ?? 'warning';
  const report: Report = {
    files: sources.map(({ name }) => name),
    findings: fresh.filter(({ severity }) => !flags.quiet || severity !== 'note' || failOn === 'note'),
    baselined: results.reduce((sum, { findings }) => sum + findings.length, 0) - fresh.length,
    fixed,
    ...(flags.dryRun && { diffs }),
    notes: [...read.notes, ...results.flatMap(({ source, notes }) => notes.map((note) => `${source.name}: ${note}`))],
    errors,
    passedOver: countsOf(passedOver),
  };

  const format = flags.json ? 'json' : flags.format;
  const foldsNotes = format === 'text' && !flags.notes && failOn !== 'note';
  const listed = report.findings.filter(({ severity }) => !foldsNotes || severity !== 'note');
  if (format === 'json') printJson(report);
  else if (format === 'text') printText(report, listed);
  else printJson((await import('./report/sarif.js')).sarifOf(report, results, project));
  report.notes.forEach(hint);
  errors.forEach(fail);
  // A hook with nothing to look at has nothing to say.
  if (results.length > 0) hint(summaryOf(report, listed));
  else if (errors.length === 0 && !flags.staged && !flags.promptsOnly) hint(NOTHING_FOUND);
  if (!flags.staged && !flags.promptsOnly) reportPassedOver(passedOver);
  if (errors.length > 0) process.exitCode = 2;
  else if (fresh.some(({ severity }) => reaches(severity, failOn))) process.exitCode = 1;
}
