import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { baselineText } from '../../../compiler/lint/baseline.js';
import { reaches } from '../../../compiler/lint/rules.js';
import type { Finding } from '../../../schemas/lint.js';
import { CONFIG_NAME } from '../../config.js';
import { grouped, plural } from '../../terminal.js';
import { matcher, pathFrom } from '../../../sources/paths.js';
import { baselinePath } from '../baseline.js';
import { discover, type Target } from '../../../sources/discover.js';
import { NEWER_GLOBS, PROMPT_GLOBS } from '../../../sources/globs.js';
import type { Project } from '../project.js';
import { eachPromptFile } from '../../../sources/prompt-files.js';
import { linterFor } from '../findings.js';
import { insertLines, readIfPresent, type Step } from './change.js';
import { schemaComment } from './schema.js';
import { addToYaml } from './yaml-edit.js';

const SETTINGS = { paths: PROMPT_GLOBS, failOn: 'warning' };

const EXAMPLES = `  # preset: strict
  # severities:
  #   prohibition: off
  # ignores:
  #   - prompts/archive/**
`;

/** A config's own paths keep their meaning, so the newer defaults are offered where they would find more prompts. */
async function newerPathsStep(project: Project): Promise<Step> {
  const { root, config, settings } = project;
  if (!settings.paths) return null;
  const isCovered = matcher(settings.paths);
  const targets = await discover([], {
    ...project,
    settings: { ...settings, paths: [...NEWER_GLOBS, ...settings.paths] },
  });
  const uncovered = targets.filter(({ path }) => !isCovered(pathFrom(root, path)));
  const { results } = await eachPromptFile(uncovered, {}, ({ path, prompts }) =>
    prompts.length > 0 ? pathFrom(root, path) : [],
  );
  const globs = NEWER_GLOBS.filter((glob) => results.flat().some(matcher([glob])));
  const path = resolve(config.path!);
  const before = globs.length > 0 && (await readIfPresent(path));
  if (!before) return null;
  const after = globs.reduce<string | null>(
    (text, glob) => text && addToYaml(text, ['lint', 'paths'], [glob]),
    before.text,
  );
  const followUp = `lint.paths covers ${plural(results.flat().length, 'more prompt file')}. "sayso lint --update-baseline" accepts today's findings.`;
  return after ? { path, before, after, followUp } : `To lint more prompts, add to lint.paths: ${globs.join(' ')}`;
}

/** A config with a `lint` section, unless there is one. */
export async function configStep(project: Project): Promise<Step> {
  const { root, config } = project;
  if (config.lint) return newerPathsStep(project);
  const path = config.path ? resolve(config.path) : join(root, CONFIG_NAME);
  const before = await readIfPresent(path);
  const after = before && addToYaml(before.text, ['lint'], SETTINGS);
  const text = before?.text ?? schemaComment(root);
  return { path, before, after: after ?? insertLines(text, text.length, stringify({ lint: SETTINGS }) + EXAMPLES) };
}

/** "a baseline of 12 findings in 3 files: 9 vague, 3 negative". */
function summaryOf(findings: Finding[]): string {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const byRule = [...counts].sort(([, a], [, b]) => b - a).map(([rule, count]) => `${grouped(count)} ${rule}`);
  const files = new Set(findings.map(({ file }) => file)).size;
  return `a baseline of ${plural(findings.length, 'finding')} in ${plural(files, 'file')}: ${byRule.join(', ')}`;
}

/** A baseline of today's findings, at the first set-up only: a later run must not accept what has crept in since. */
export async function baselineStep(project: Project, targets: Target[]): Promise<Step> {
  const path = baselinePath(project);
  if (project.config.lint || existsSync(path)) return null;
  const lint = linterFor(project);
  const { results } = await eachPromptFile(targets, {}, (source) => lint(source).findings);
  const findings = results.flat();
  if (!findings.some(({ severity }) => reaches(severity, 'warning'))) return null;
  const followUp = `The baseline accepts today's findings. "sayso lint --no-baseline" lists them.`;
  const after = baselineText(findings, (file) => pathFrom(project.root, file));
  return { path, before: null, after, summary: summaryOf(findings), followUp };
}
