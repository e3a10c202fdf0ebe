import { z } from 'zod';

export const LintRuleId = z.enum([
  'negative',
  'prohibition',
  'vague',
  'fuzzy-bound',
  'must-aspirational',
  'must-unmeasurable',
  'must-unscoped',
  'must-unverifiable',
  'conflict',
  'duplicate',
  'over-constrained',
]);
export type LintRuleId = z.infer<typeof LintRuleId>;

export const Severity = z.enum(['note', 'warning', 'error']);
export type Severity = z.infer<typeof Severity>;

/** `default` warns only where an author would act. `strict` gives every finding its rule's severity. */
export const Preset = z.enum(['default', 'strict']);
export type Preset = z.infer<typeof Preset>;

const globs = z.array(z.string().min(1)).min(1);

/** A glob of files to leave out, or the findings that match every field given. */
export const LintIgnore = z.union([
  z.string().min(1),
  z
    .strictObject({
      files: globs.optional(),
      rules: z.array(LintRuleId).min(1).optional(),
      text: z.string().min(1).optional(),
    })
    .refine((ignore) => Object.keys(ignore).length > 0, 'give at least one of files, rules and text'),
]);
export type LintIgnore = z.infer<typeof LintIgnore>;

/** The `lint` section of sayso.config.yaml. Paths and globs are relative to that file's folder. */
export const LintConfig = z.strictObject({
  paths: globs.optional(),
  ignores: z.array(LintIgnore).optional(),
  preset: Preset.optional(),
  /** A severity set here holds for every finding of its rule, whatever the preset. */
  severities: z.partialRecord(LintRuleId, z.enum([...Severity.options, 'off'])).optional(),
  /** The lowest severity that makes `sayso lint` exit 1. */
  failOn: z.enum([...Severity.options, 'never']).optional(),
  baseline: z.string().min(1).optional(),
  /** More constraints on the reply than this, all in force at once, are `over-constrained`. */
  maxConstraints: z.int().positive().optional(),
});
export type LintConfig = z.infer<typeof LintConfig>;

/** Lines and columns count from 1, columns in code points, and the end is exclusive. */
export const Place = z.object({ line: z.int(), column: z.int(), endLine: z.int(), endColumn: z.int() });
export type Place = z.infer<typeof Place>;

export const Finding = z.object({
  file: z.string(),
  ...Place.shape,
  rule: LintRuleId,
  severity: Severity,
  text: z.string(),
  message: z.string(),
  /** What could stand in the text's place. */
  suggestion: z.string().nullable(),
  /** `--fix` would apply the suggestion. */
  fixable: z.boolean(),
  /** The other side of a conflict or a duplicate. */
  related: Place.extend({ text: z.string() }).nullable(),
});
export type Finding = z.infer<typeof Finding>;

/** Findings that are accepted for now. They hold no line numbers, so that text can move within its file. */
export const Baseline = z.object({
  version: z.literal(1),
  findings: z.array(z.object({ file: z.string(), rule: z.string(), text: z.string(), count: z.int().positive() })),
});
export type Baseline = z.infer<typeof Baseline>;
