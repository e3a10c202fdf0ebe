import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { baselineText } from '../../../compiler/lint/baseline.js';
import { reaches } from '../../../compiler/lint/rules.js';
import type { Finding } from '../../../schemas/lint.js';
import { CONFIG_NAME } from '../../config.js';
import { grouped, plural } from '../../terminal.js';
import { pathFrom } from '../../../sources/paths.js';
import { baselinePath } from '../baseline.js';
import { PROMPT_GLOBS, type Target } from '../../../sources/discover.js';
import type { Project } from '../project.js';
import { eachReadable, readPromptFile } from '../../../sources/prompt-file.js';
import { linterFor } from '../findings.js';
import { insertLines, readIfPresent, type Step } from './change.js';
import { addToYaml } from './yaml-edit.js';

const SETTINGS = { paths: PROMPT_GLOBS, failOn: 'warning' };

const EXAMPLES = `  # preset: strict
  # severities:
  #   prohibition: off
  # ignores:
  #   - prompts/archive/**
`;

/** A config with a `lint` section, unless there is one. */
export async function configStep({ root, config }: Project): Promise<Step> {
  if (config.lint) return null;
  const path = config.path ? resolve(config.path) : join(root, CONFIG_NAME);
  const before = await readIfPresent(path);
  const after = before && addToYaml(before.text, ['lint'], SETTINGS);
  const text = before?.text ?? '';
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
  const { results } = await eachReadable(targets, async (target) => lint(await readPromptFile(target)).findings);
  const findings = results.flat();
  if (!findings.some(({ severity }) => reaches(severity, 'warning'))) return null;
  const followUp = `The baseline accepts today's findings. "sayso lint --no-baseline" lists them.`;
  const after = baselineText(findings, (file) => pathFrom(project.root, file));
  return { path, before: null, after, summary: summaryOf(findings), followUp };
}
