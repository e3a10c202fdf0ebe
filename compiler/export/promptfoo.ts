import { stringify } from 'yaml';
import type { Check } from '../../schemas/check.js';
import { printable } from '../printable.js';
import { FENCED } from '../verify/formats.js';
import { CODE_BLOCK, measureOf, needsNoJudge } from '../verify/measures.js';
import { flagsOf, type Probe, probeOf } from '../verify/probes.js';
import { contestsOf } from '../verify/detect-language.js';
import type { NumberedConstraint } from './constraints.js';
import { inline, normativeOf } from './wording.js';

// promptfoo's own word-count splits on spaces, and its regex takes no flags. So checks go out as JavaScript, with
// the patterns that `runChecks` uses, and give the same verdicts.

/** promptfoo renders every value as a Nunjucks template, so a brace in a pattern must not open a tag. */
const regex = (pattern: string, flags: string): string =>
  String(new RegExp(pattern, flags)).replace(/\{(?=[{%#])/g, '{(?:)');

function matchesIn(text: string, measure: Pick<Probe, 'pattern' | 'ignore' | 'caseless'>): string {
  const visible = measure.ignore
    ? `${text}.replace(${regex(measure.ignore, 'gmu')}, (found) => found.replace(/./g, ' '))`
    : text;
  return `(${visible}.match(${regex(measure.pattern, flagsOf(measure))}) ?? [])`;
}

/** The body of a function of `text` that says whether the check holds; null if it takes more than a few lines. */
function testOf(check: Check): string[] | null {
  const probe = probeOf(check);
  if (probe) {
    const limits = [probe.min !== null && `found >= ${probe.min}`, probe.max !== null && `found <= ${probe.max}`];
    return [`const found = ${matchesIn('text', probe)}.length;`, `return ${limits.filter(Boolean).join(' && ')};`];
  }
  if (check.kind === 'language') {
    const countOf = (pattern: string): string =>
      `${matchesIn('text', { pattern, ignore: CODE_BLOCK, caseless: true })}.length`;
    return [
      ...contestsOf(check.language).map(({ own, other }) => `if (${countOf(own)} <= ${countOf(other)}) return false;`),
      'return true;',
    ];
  }
  if (check.kind !== 'format' || check.format !== 'json') return null;
  return [`try { JSON.parse(${regex(FENCED, '')}.exec(text)?.[1] ?? text); } catch { return false; }`, 'return true;'];
}

function scriptOf(check: Check, test: string[]): string {
  const { part } = check;
  const parts = part && `const parts = ${matchesIn('response', measureOf(part))}.map((part) => part.trimEnd());`;
  const at = part && part.which !== 'each' && `parts.at(${part.which > 0 ? part.which - 1 : part.which})`;
  const verdict = !part ? 'holds(response)' : at ? `${at} !== undefined && holds(${at})` : 'parts.every(holds)';
  return [
    "const response = (typeof output === 'string' ? output : JSON.stringify(output)).trim();",
    'const holds = (text) => {',
    ...test.map((line) => `  ${line}`),
    '};',
    ...(parts ? [parts] : []),
    `return ${verdict};\n`,
  ].join('\n');
}

/** Text that Nunjucks renders as itself. */
const untemplated = (text: string): string =>
  text.replace(/\{[{%#]|#\}/g, (tag) => `{{ '${tag[0]}' }}{{ '${tag[1]}' }}`);

function assertionOf(constraint: NumberedConstraint): Record<string, string> {
  const { id, check } = constraint;
  const test = needsNoJudge(check) && testOf(check);
  if (test) return { type: 'javascript', metric: id, value: scriptOf(check, test) };
  const exemption = check.condition === null ? '' : ' Pass the response if the rule does not apply to it.';
  return { type: 'llm-rubric', metric: id, value: untemplated(normativeOf(constraint) + exemption) };
}

/** A config with one assertion for each constraint. Those that set no standard are only listed, in a comment. */
export function promptfooConfig(constraints: NumberedConstraint[], file: string, prompt: string): string {
  const asserted = constraints.filter(({ check }) => check.enforcement !== 'unverified');
  const unverified = constraints.filter(({ check }) => check.enforcement === 'unverified');
  const config = {
    description: untemplated(`Constraints of ${file}`),
    // As a variable, the prompt is never taken for a path or split at a "---" line.
    prompts: ['{{ prompt }}'],
    providers: ['echo'],
    defaultTest: { assert: asserted.map(assertionOf) },
    tests: [{ vars: { prompt: untemplated(prompt).replace(/^(?=file:|package:)/, "{{ '' }}") } }],
  };
  const notes = [
    'Replace the echo provider with the model to test. llm-rubric assertions also need a grader.',
    ...unverified.map(({ id, sentence }) => `${id} sets no standard, and has no assertion: ${inline(sentence)}`),
  ];
  // A string that holds one of these is written in double quotes, but with the character as it is.
  const yaml = stringify(config, { lineWidth: 0 }).replace(/[\x7f-\x9f]/g, printable);
  return `${notes.map((note) => `# ${note}\n`).join('')}${yaml}`;
}
