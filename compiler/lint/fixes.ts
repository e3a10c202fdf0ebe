import { constraintsOfExcerpt } from '../constraints/index.js';
import { type Statement, statementAt } from '../constraints/statements/index.js';
import { rangeAt } from '../ranges.js';
import { inconsistencies } from './consistency.js';
import { type Analysis, instructionOf } from './instructions.js';
import type { Problem } from './rules.js';
import { productOf } from './subjects.js';
import { fileConstraints } from './topics.js';

/** The sentence with its fixes in place. It keeps its range, so that the rest of the prompt need not be read again. */
function fixed(text: string, statement: Statement, fixes: Problem[]): Statement {
  let [sentence, at] = ['', statement.from];
  for (const { from, to, suggestion } of fixes) [sentence, at] = [sentence + text.slice(at, from) + suggestion!, to];
  sentence += text.slice(at, statement.to);
  return statementAt(statement, sentence, constraintsOfExcerpt(sentence));
}

/** Takes the confidence from each fix that would repeat or contradict the prompt, or an earlier fix. */
export function withoutClashingFixes(analysis: Analysis, problems: Problem[]): Problem[] {
  const { text, statements } = analysis;
  const fixes = new Map<Statement | undefined, Problem[]>();
  for (const fix of problems.filter(({ confident }) => confident)) {
    const statement = rangeAt(statements, fix.from);
    if (statement) fixes.set(statement, [...(fixes.get(statement) ?? []), fix]);
  }
  if (fixes.size === 0) return problems;
  const changed = Array.from(fixes, ([statement, own]) => fixed(text, statement!, own));
  const product = productOf(statements);
  const withChanged = <Item extends { statement: Statement }>(old: Item[], fresh: Item[]): Item[] =>
    [...old.filter(({ statement }) => !fixes.has(statement)), ...fresh].sort(
      (a, b) => a.statement.from - b.statement.from,
    );
  const filed = changed.flatMap((one) =>
    fileConstraints(one, product).map((item) => ({ ...item, from: one.from, to: one.to })),
  );
  const clashes = inconsistencies({
    ...analysis,
    constraints: withChanged(analysis.constraints, changed.flatMap(instructionOf)),
    filed: withChanged(analysis.filed, filed),
  });
  const fixesAt = ({ from }: { from: number }) => fixes.get(rangeAt(statements, from));
  const clashing = new Set(clashes.flatMap((clash) => fixesAt(clash) ?? fixesAt(clash.related!) ?? []));
  return problems.map((problem) => (clashing.has(problem) ? { ...problem, confident: false } : problem));
}
