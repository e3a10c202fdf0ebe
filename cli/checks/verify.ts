import { unreadInstructions } from '../../compiler/constraints/checks/unread.js';
import { runChecks } from '../../compiler/verify/run.js';
import { type NumberedConstraint, numberedConstraints } from '../../compiler/export/constraints.js';
import type { CheckResult, Unread } from '../../schemas/check.js';
import { InputError } from '../../schemas/errors.js';
import type { PromptFlags } from '../flags.js';
import { readPrompt } from '../input.js';
import { table } from '../table.js';
import { hint, oneLine, plural, print, printJson } from '../terminal.js';
import { readResponses, type ResponseFlags } from './responses.js';

export interface VerifyFlags extends PromptFlags, ResponseFlags {
  only?: string[];
  strict?: boolean;
  provider?: string;
  model?: string;
}

type Result = CheckResult & { id: string };

interface ResponseReport {
  line: number | null;
  results: Result[];
}

const TEXT_WIDTH = 48;

function select(constraints: NumberedConstraint[], only: string[] | undefined, name: string): NumberedConstraint[] {
  const unknown = only?.find((wanted) => !constraints.some(({ id }) => id === wanted));
  if (unknown !== undefined) {
    throw new InputError(
      `${name}: no constraint ${unknown}; if the prompt has changed, sayso export --as ears lists its ids`,
    );
  }
  return only ? constraints.filter(({ id }) => only.includes(id)) : constraints;
}

function tally(results: Result[]): { passed: number; failed: number; notRun: number; notApplicable?: number } {
  const countOf = (pass: boolean | null): number => results.filter((result) => result.pass === pass).length;
  const notApplicable = results.filter((result) => result.notApplicable).length;
  const counts = { passed: countOf(true), failed: countOf(false), notRun: countOf(null) - notApplicable };
  return notApplicable > 0 ? { ...counts, notApplicable } : counts;
}

const findingOf = ({ finding, place }: Result): string =>
  `${oneLine(finding, 200)}${place ? ` (at ${place.line}:${place.column})` : ''}`;

function printOne({ results }: ResponseReport): void {
  const rows = results.map((result) => [
    result.notApplicable ? 'n/a' : result.pass === null ? 'not run' : result.pass ? 'pass' : 'FAIL',
    result.id,
    oneLine(result.check.text, TEXT_WIDTH),
    findingOf(result),
  ]);
  print(table(['Result', 'Id', 'Constraint', 'Finding'], rows));
}

function printMany(reports: ResponseReport[], constraints: NumberedConstraint[], name: string): void {
  const failures = reports.flatMap(({ line, results }) =>
    results
      .filter(({ pass, unjudged }) => pass === false || unjudged)
      .map((result) => `${name}:${line}: ${result.id} ${findingOf(result)}`),
  );
  if (failures.length > 0) print(`${failures.join('\n')}\n`);
  const tallies = constraints.map((_, index) => tally(reports.map(({ results }) => results[index]!)));
  const showsExempt = tallies.some(({ notApplicable }) => notApplicable);
  const rows = constraints.map(({ id, check }, index) => {
    const { passed, failed, notRun, notApplicable = 0 } = tallies[index]!;
    const counts = [passed, failed, notRun, ...(showsExempt ? [notApplicable] : [])];
    return [id, ...counts.map(String), oneLine(check.text, 2 * TEXT_WIDTH)];
  });
  print(table(['Id', 'Passed', 'Failed', 'Not run', ...(showsExempt ? ['N/A'] : []), 'Constraint'], rows));
}

function printUnread(unread: Unread[]): void {
  const rows = unread.map(({ partly, text }) => [partly ? 'read in part' : 'not read', oneLine(text, 2 * TEXT_WIDTH)]);
  print(table(['Unchecked', 'Instruction'], rows));
}

/** "; 2 instructions not read, 1 read in part". */
function unreadLine(unread: Unread[]): string {
  const partly = unread.filter((instruction) => instruction.partly).length;
  const counts = [
    ...(unread.length > partly ? [`${plural(unread.length - partly, 'instruction')} not read`] : []),
    ...(partly > 0 ? [`${plural(partly, 'instruction')} read only in part`] : []),
  ];
  return counts.length > 0 ? `; ${counts.join(', ')}` : '';
}

export async function verifyCommand(text: string | undefined, flags: VerifyFlags): Promise<void> {
  if (flags.response === '-' && (flags.file ?? text ?? '-') === '-') {
    throw new InputError('the prompt and the response cannot both come from standard input; give the prompt with -f');
  }
  if (flags.model && !flags.provider) throw new InputError('--model names a judge, which runs only with --provider');
  const holdsOnly = (one: { text: string }): boolean => {
    const ids = numberedConstraints(one.text).map(({ id }) => id);
    return flags.only!.every((id) => ids.includes(id));
  };
  const prompt = await readPrompt(text, flags, flags.only && holdsOnly);
  const constraints = select(numberedConstraints(prompt.text), flags.only, prompt.name);
  const checks = constraints.map(({ check }) => check);
  const { name, responses } = await readResponses(flags);
  const texts = responses.map((response) => response.text);
  // Only the flag brings in a judge: a provider in the settings is there for refining.
  const found = flags.provider
    ? await (await import('./judge.js')).judged(constraints, texts, flags)
    : texts.map((response) => runChecks(checks, response));
  const reports = responses.map(({ line }, nth) => ({
    line,
    results: found[nth]!.map((result, index) => ({ id: constraints[index]!.id, ...result })),
  }));

  // With --only, the user has chosen what is checked.
  const unread = flags.only ? [] : unreadInstructions(prompt.text);
  const summary = tally(reports.flatMap(({ results }) => results));
  const isIncomplete = summary.notRun > 0 || unread.length > 0 || checks.length === 0;
  if (summary.failed > 0 || (flags.strict && isIncomplete)) process.exitCode = 1;
  if (flags.json) return printJson({ summary, responses: reports, unread });
  if (checks.length + unread.length === 0) return hint(`${prompt.name} holds no constraints, so nothing was checked.`);
  if (checks.length > 0 && reports[0]!.line === null) printOne(reports[0]!);
  else if (checks.length > 0) printMany(reports, constraints, name);
  if (checks.length > 0 && unread.length > 0) print('');
  if (unread.length > 0) printUnread(unread);
  const over = reports.length > 1 ? `, over ${plural(reports.length, 'response')}` : '';
  const exempt = summary.notApplicable ? `, ${summary.notApplicable} not applicable` : '';
  print(
    `\n${summary.passed} passed, ${summary.failed} failed, ${summary.notRun} not run${exempt}${over}${unreadLine(unread)}`,
  );
}
