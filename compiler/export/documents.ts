import type { Check } from '../../schemas/check.js';
import { printable } from '../printable.js';
import type { NumberedConstraint } from './constraints.js';
import { earsOf, inline, MISSING, normativeOf } from './wording.js';

const markdown = (text: string): string => inline(text).replace(/[\\`*_[\]<>|&]/g, '\\$&');
const xml = (text: string): string =>
  inline(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const shellWord = (text: string): string => (/^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** Inline code, fenced by more backticks than the text has in a row. */
function code(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)));
  return `${fence}${printable(text.replace(/[\r\n]/g, ' '))}${fence}`;
}

const reachOf = ({ scope, condition }: Check): string => [scope, condition].filter(Boolean).join('; ') || MISSING;
const verifyLine = (id: string, file: string): string =>
  `sayso verify -f ${shellWord(file)} --response RESPONSE --only ${id}`;
const UNRUN = { agent: 'A judge reads the response against this rule.', unverified: MISSING };
const fields = (entries: Record<string, string>): string =>
  Object.entries(entries)
    .map(([name, value]) => `- **${name}**: ${value}`)
    .join('\n');
const page = (blocks: string[]): string => `${blocks.join('\n\n')}\n`;

const withRules = (constraints: NumberedConstraint[]): (NumberedConstraint & { rule: string })[] =>
  constraints.map((constraint) => ({ ...constraint, rule: normativeOf(constraint) }));

export function constraintDocument(constraints: NumberedConstraint[], file: string): string {
  const ruled = withRules(constraints);
  const rows = ruled.map(
    ({ id, check, rule }) =>
      `| [${id}](#${id.toLowerCase()}) | ${check.priority} | ${check.enforcement} | ${markdown(rule)} |`,
  );
  const entries = ruled.flatMap(({ id, check, rule, line, rationale, consequence }) => [
    `### ${id}`,
    fields({
      Priority: check.priority,
      Rule: markdown(rule),
      Scope: markdown(reachOf(check)),
      Rationale: markdown(rationale ?? MISSING),
      Enforcement:
        check.enforcement === 'deterministic' ? `deterministic, by ${code(verifyLine(id, file))}` : check.enforcement,
      Consequence: markdown(consequence ?? MISSING),
      Source: `line ${line}, "${markdown(check.text)}"`,
    }),
  ]);
  const index = ['| Id | Priority | Enforcement | Rule |', '| --- | --- | --- | --- |', ...rows].join('\n');
  return page([`# Constraints of ${markdown(file)}`, '## Index', index, '## Constraints', ...entries]);
}

export const mustBlocks = (constraints: NumberedConstraint[], file: string): string =>
  page(
    withRules(constraints).map(({ id, check, rule, rationale }) => {
      const scope = xml(reachOf(check)).replaceAll('"', '&quot;');
      const verification = check.enforcement === 'deterministic' ? verifyLine(id, file) : UNRUN[check.enforcement];
      return [
        `<constraint id="${id}" priority="${check.priority}" scope="${scope}">`,
        `  ${xml(rule)}`,
        `  <rationale>${xml(rationale ?? MISSING)}</rationale>`,
        `  <verification>${xml(verification)}</verification>`,
        '</constraint>',
      ].join('\n');
    }),
  );

export const harnessEntries = (constraints: NumberedConstraint[], file: string): string =>
  page([
    '## Constraints',
    ...withRules(constraints).flatMap(({ id, check, rule }) => [
      `### ${id}`,
      fields({
        Rule: markdown(rule),
        Enforcement: check.enforcement,
        Tool: check.enforcement === 'deterministic' ? code(verifyLine(id, file)) : UNRUN[check.enforcement],
        Scope: markdown(reachOf(check)),
      }),
    ]),
  ]);

export const earsSentences = (constraints: NumberedConstraint[]): string =>
  constraints
    .map(
      (constraint) =>
        `${constraint.id}: ${earsOf(constraint)}${constraint.check.priority === 'soft' ? ' (soft)' : ''}\n`,
    )
    .join('');
