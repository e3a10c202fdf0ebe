import { InputError } from '../../schemas/errors.js';
import type { Finding, LintConfig, LintIgnore, Place } from '../../schemas/lint.js';
import type { Range } from '../offsets.js';
import type { PreviewOptions } from '../preview.js';
import { oneLine } from '../printable.js';
import { lintPrompt } from './index.js';
import { placesIn } from './places.js';
import { LINT_RULES, type Problem, severityOf } from './rules.js';

export type LintFinding = Omit<Finding, 'file'>;

export interface LintOptions extends PreviewOptions, Pick<LintConfig, 'preset' | 'severities' | 'maxConstraints'> {
  /** The findings that match every field of one of these are left out. */
  ignores?: Omit<Exclude<LintIgnore, string>, 'files'>[];
}

const QUOTED_LENGTH = 80;
const quote = (text: string): string => `"${oneLine(text, QUOTED_LENGTH)}"`;

function messageOf({ rule, message }: Problem, text: string, related: Finding['related']): string {
  if (related) return `${quote(text)} ${message} ${quote(related.text)} on line ${related.line}`;
  return rule.startsWith('must-') || rule === 'over-constrained'
    ? `${quote(text)}: ${message}`
    : `${quote(text)} ${message}`;
}

const isIgnored = (rule: Finding['rule'], found: string, { ignores = [] }: LintOptions): boolean =>
  ignores.some(
    ({ rules, text = '' }) =>
      (rules?.includes(rule) ?? true) && oneLine(found).toLowerCase().includes(text.toLowerCase()),
  );

/** A prompt's findings, each with its range in UTF-16 units. `placeOf` says where a range stands in the prompt's file. */
export function findingsOf(
  text: string,
  options: LintOptions,
  placeOf: (range: Range) => Place,
): { findings: (LintFinding & { range: Range })[]; notes: string[] } {
  const { problems, notes } = lintPrompt(text, options);
  const placed = (range: Range) => Object.assign({}, placeOf(range), { text: text.slice(range.from, range.to) });
  const findings = problems.flatMap((problem) => {
    const { rule, from, to, suggestion = null, confident: fixable = false } = problem;
    const severity = options.severities?.[rule] ?? severityOf(problem, options.preset);
    const own = placed(problem);
    if (severity === 'off' || isIgnored(rule, own.text, options)) return [];
    const related = problem.related ? placed(problem.related) : null;
    const message = messageOf(problem, own.text, related);
    return Object.assign(own, { rule, severity, message, suggestion, fixable, related, range: { from, to } });
  });
  return { findings, notes };
}

function checkChoice(place: string, value: string, choices: string[]): void {
  if (!choices.includes(value)) throw new InputError(`${place}: "${value}" is not one of ${choices.join(', ')}`);
}

/** The config's contract checks a file's settings. It is not used here, so that the library starts without zod. */
function checkOptions({ preset = 'default', severities = {}, ignores = [], maxConstraints = 1 }: LintOptions): void {
  const ruleIds = Object.keys(LINT_RULES);
  checkChoice('preset', preset, ['default', 'strict']);
  for (const [rule, severity = 'off'] of Object.entries(severities)) {
    checkChoice('severities', rule, ruleIds);
    checkChoice(`severities.${rule}`, severity, ['note', 'warning', 'error', 'off']);
  }
  ignores.forEach(({ rules, text }, index) => {
    if (!rules && !text) throw new InputError(`ignores[${index}]: give rules, text or both`);
    rules?.forEach((rule) => checkChoice(`ignores[${index}].rules`, rule, ruleIds));
  });
  if (!Number.isInteger(maxConstraints) || maxConstraints < 1)
    throw new InputError(`maxConstraints: ${maxConstraints} is not a whole number above 0`);
}

/** What `sayso lint --json` finds in a file that holds this prompt, in order, notes included. */
export function lint(text: string, options: LintOptions = {}): LintFinding[] {
  checkOptions(options);
  // The parsers take a lone carriage return for text. A line feed in its place keeps every offset.
  const prompt = text.replace(/\r(?!\n)/g, '\n');
  return findingsOf(prompt, options, placesIn(text)).findings.map(({ range, ...finding }) => finding);
}
