import type { LintRuleId, Preset, Severity } from '../../schemas/lint.js';
import type { Range } from '../offsets.js';

export interface LintRule {
  /** What a finding gets if an author would act on it, and what every finding gets under the `strict` preset. */
  severity: Severity;
  summary: string;
  help: string;
}

/** What a rule found in one prompt. */
export interface Problem extends Range {
  rule: LintRuleId;
  message: string;
  suggestion?: string;
  /** The suggestion is confident enough to apply unseen. */
  confident?: boolean;
  related?: Range;
  /** It is of a kind that authors act on. */
  actionable?: boolean;
}

export const LINT_RULES: Record<LintRuleId, LintRule> = {
  negative: {
    severity: 'warning',
    summary: 'A prohibition that leaves open what to do instead',
    help: 'Say what the reply should be, in terms that a third party could check.',
  },
  prohibition: {
    severity: 'note',
    summary: 'A prohibition that is precise, or gives its alternative',
    help: 'It can stay as it is. A positive form is suggested where the catalog has one.',
  },
  vague: {
    severity: 'warning',
    summary: 'An instruction whose standard nobody can measure',
    help: 'Give a number, a list of concrete items or a named format.',
  },
  'fuzzy-bound': {
    severity: 'warning',
    summary: 'A number with no stated tolerance',
    help: 'Give a floor, a ceiling or both: "450 to 550 words" in place of "around 500 words".',
  },
  'must-aspirational': {
    severity: 'warning',
    summary: 'A MUST that asks for effort or perfection',
    help: 'Name a result that can be met, or make it a SHOULD.',
  },
  'must-unmeasurable': {
    severity: 'warning',
    summary: 'A MUST whose standard nobody can measure',
    help: 'Give the threshold that separates a pass from a failure.',
  },
  'must-unscoped': {
    severity: 'warning',
    summary: 'A MUST that does not say what it applies to',
    help: 'Name the files, inputs or situations that it covers.',
  },
  'must-unverifiable': {
    severity: 'warning',
    summary: 'A MUST with no way to be verified',
    help: 'Ask for something that shows in the result, or say how it is checked.',
  },
  conflict: {
    severity: 'error',
    summary: 'Two instructions that no reply can satisfy together',
    help: 'Drop one of them, or say when each applies.',
  },
  duplicate: {
    severity: 'warning',
    summary: 'An instruction that is given twice',
    help: 'Keep one, so that a later edit cannot leave the two at odds.',
  },
  'over-constrained': {
    severity: 'warning',
    summary: 'More constraints than one reply can be expected to meet',
    help: 'Drop the ones that matter least, say when each applies, or split the task.',
  },
};

export const severityOf = ({ rule, actionable }: Problem, preset: Preset = 'default'): Severity =>
  actionable || preset === 'strict' ? LINT_RULES[rule].severity : 'note';

const RANKS = { note: 0, warning: 1, error: 2, never: 3 };

export const reaches = (severity: Severity, threshold: Severity | 'never'): boolean =>
  RANKS[severity] >= RANKS[threshold];
