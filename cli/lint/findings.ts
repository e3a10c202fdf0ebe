import { lintPrompt } from '../../compiler/lint/index.js';
import { type Problem, severityOf } from '../../compiler/lint/rules.js';
import type { Range } from '../../compiler/offsets.js';
import type { Finding, Preset } from '../../schemas/lint.js';
import { oneLine } from '../terminal.js';
import type { Project } from './project.js';
import { matcher, pathFrom } from '../../sources/paths.js';
import { placesIn, type Prompt, type PromptFile } from '../../sources/prompt-file.js';

/** A finding with its prompt, and its range in that prompt. */
export type Found = Finding & { origin: { prompt: Prompt; range: Range } };

export interface Linted {
  source: PromptFile;
  findings: Found[];
  notes: string[];
}

const QUOTED_LENGTH = 80;
const quote = (text: string): string => `"${oneLine(text, QUOTED_LENGTH)}"`;

function messageOf({ rule, message }: Problem, text: string, related: Finding['related']): string {
  if (related) return `${quote(text)} ${message} ${quote(related.text)} on line ${related.line}`;
  return rule.startsWith('must-') || rule === 'over-constrained'
    ? `${quote(text)}: ${message}`
    : `${quote(text)} ${message}`;
}

function ignoreTest({ root, settings }: Project): (finding: Finding) => boolean {
  const ignores = (settings.ignores ?? [])
    .filter((ignore) => typeof ignore !== 'string')
    .map((ignore) => ({ ...ignore, covers: ignore.files ? matcher(ignore.files) : () => true }));
  return (finding) =>
    ignores.some(
      ({ covers, rules, text = '' }) =>
        (rules?.includes(finding.rule) ?? true) &&
        oneLine(finding.text).toLowerCase().includes(text.toLowerCase()) &&
        covers(pathFrom(root, finding.file)),
    );
}

/** Lints files with a project's rules, severities and ignores. */
export function linterFor(
  project: Project,
  preset: Preset = project.settings.preset ?? 'default',
): (source: PromptFile) => Linted {
  const { severities = {}, maxConstraints } = project.settings;
  const { rules, disabledRules, prohibitions, minConfidence } = project.config;
  const isIgnored = ignoreTest(project);
  return (source) => {
    const placeOf = placesIn(source.file.text);
    const notes = new Set(source.note ? [source.note] : []);
    const findings = source.prompts.flatMap((prompt) => {
      const { text, inFile } = prompt;
      const linted = lintPrompt(text, { rules, disabledRules, prohibitions, minConfidence, maxConstraints });
      linted.notes.forEach((note) => notes.add(note));
      const placed = (range: Range) => ({ ...placeOf(inFile(range)), text: text.slice(range.from, range.to) });
      return linted.problems.flatMap((problem): Found | [] => {
        const { rule, suggestion = null } = problem;
        const severity = severities[rule] ?? severityOf(problem, preset);
        if (severity === 'off') return [];
        const own = placed(problem);
        const related = problem.related ? placed(problem.related) : null;
        const message = messageOf(problem, own.text, related);
        const fixable = source.rewrite !== null && problem.confident === true;
        return {
          file: source.name,
          ...own,
          rule,
          severity,
          message,
          suggestion,
          fixable,
          related,
          origin: { prompt, range: problem },
        };
      });
    });

    return { source, findings: findings.filter((finding) => !isIgnored(finding)), notes: [...notes] };
  };
}
