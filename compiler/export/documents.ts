import type { Check } from '../../schemas/check.js';
import type { Constraint } from './constraints.js';
import { capitalise, conditionOf, dutyOf, inline, MISSING, normativeOf } from './wording.js';

const markdown = (text: string): string => inline(text).replace(/[\\`*_[\]<>|&]/g, '\\$&');
const xml = (text: string): string =>
  inline(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const shellWord = (text: string): string => (/^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** Inline code, fenced by more backticks than the text has in a row. */
function code(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)));
  return `${fence}${text.replace(/[\r\n]/g, ' ')}${fence}`;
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

export function constraintDocument(constraints: Constraint[], file: string): string {
  const rows = constraints.map(
    ({ id, check }) =>
      `| [${id}](#${id.toLowerCase()}) | ${check.priority} | ${check.enforcement} | ${markdown(normativeOf(check))} |`,
  );
  const entries = constraints.flatMap(({ id, check, line, rationale, consequence }) => [
    `### ${id}`,
    fields({
      Priority: check.priority,
      Rule: markdown(`The assistant ${normativeOf(check)}.`),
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

export const mustBlocks = (constraints: Constraint[], file: string): string =>
  page(
    constraints.map(({ id, check, rationale }) => {
      const scope = xml(reachOf(check)).replaceAll('"', '&quot;');
      const verification = check.enforcement === 'deterministic' ? verifyLine(id, file) : UNRUN[check.enforcement];
      return [
        `<constraint id="${id}" priority="${check.priority}" scope="${scope}">`,
        `  ${xml(normativeOf(check))}.`,
        `  <rationale>${xml(rationale ?? MISSING)}</rationale>`,
        `  <verification>${xml(verification)}</verification>`,
        '</constraint>',
      ].join('\n');
    }),
  );

export const harnessEntries = (constraints: Constraint[], file: string): string =>
  page([
    '## Constraints',
    ...constraints.flatMap(({ id, check }) => [
      `### ${id}`,
      fields({
        Rule: markdown(`The assistant ${normativeOf(check)}.`),
        Enforcement: check.enforcement,
        Tool: check.enforcement === 'deterministic' ? code(verifyLine(id, file)) : UNRUN[check.enforcement],
        Scope: markdown(reachOf(check)),
      }),
    ]),
  ]);

function earsSentence(check: Check): string {
  const response = `the assistant shall ${dutyOf(check)}`;
  const condition = conditionOf(check);
  if (condition === null) return capitalise(response);
  // EARS keeps "if" for faults; a condition that triggers a behaviour is "when".
  const trigger = /^(?:if|when|whenever) (.+)/.exec(condition)?.[1];
  return `${trigger === undefined ? capitalise(condition) : `When ${trigger}`}, ${response}`;
}

export const earsSentences = (constraints: Constraint[]): string =>
  constraints
    .map(({ id, check }) => `${id}: ${earsSentence(check)}.${check.priority === 'soft' ? ' (soft)' : ''}\n`)
    .join('');
