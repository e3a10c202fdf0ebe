import { findingsOf } from '../../compiler/lint/findings.js';
import type { Range } from '../../compiler/offsets.js';
import type { Finding, Preset } from '../../schemas/lint.js';
import type { Project } from './project.js';
import { matcher, pathFrom } from '../../sources/paths.js';
import type { Prompt, PromptFile } from '../../sources/prompt-file.js';

/** A finding with its prompt, and its range in that prompt. */
export type Found = Finding & { origin: { prompt: Prompt; range: Range } };

export interface Linted {
  source: PromptFile;
  findings: Found[];
  notes: string[];
}

/** Lints files with a project's rules, severities and ignores. */
export function linterFor({ root, settings, config }: Project, preset?: Preset): (source: PromptFile) => Linted {
  const { rules, disabledRules, prohibitions, minConfidence } = config;
  const options = { ...settings, rules, disabledRules, prohibitions, minConfidence, preset: preset ?? settings.preset };
  const allIgnores = (settings.ignores ?? [])
    .filter((ignore) => typeof ignore !== 'string')
    .map((ignore) => ({ ...ignore, covers: ignore.files ? matcher(ignore.files) : () => true }));
  return (source) => {
    const ignores = allIgnores.filter(({ covers }) => covers(pathFrom(root, source.name)));
    const notes = new Set(source.notes);
    const findings = source.prompts.flatMap((prompt) => {
      const linted = findingsOf(prompt.text, { ...options, ignores }, prompt.placeOf);
      linted.notes.forEach((note) => notes.add(note));
      return linted.findings.map(({ range, ...finding }): Found => ({
        file: source.name,
        ...finding,
        fixable: finding.fixable && source.rewrite !== null,
        origin: { prompt, range },
      }));
    });
    return { source, findings, notes: [...notes] };
  };
}
