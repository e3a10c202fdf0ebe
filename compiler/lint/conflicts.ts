import { readDocument } from '../document/index.js';
import { actsOf } from '../constraints/acts.js';
import { constraintsOf, constraintsOfExcerpt } from '../constraints/index.js';
import { statementAt, statementsOf } from '../constraints/statements/index.js';
import type { Constraint } from '../constraints/types.js';
import { wordingOf } from '../constraints/wording.js';
import type { Range } from '../offsets.js';
import { lazy } from '../patterns.js';
import { rangeAt } from '../ranges.js';
import { oncePer } from '../remember.js';
import { clash } from './clashes.js';
import { filedOf } from './instructions.js';
import { productOf } from './subjects.js';
import { conflict, type Filed, fileConstraints, instructs, TopicIndex } from './topics.js';

/** One sentence may give its bounds to different things: "a story of 300 words, with a title of 5". */
function mayBeApart(a: Filed, b: Filed): boolean {
  const { from, words, prose, subject } = a.statement;
  if (b.statement.from !== from) return false;
  const bothCounts = a.asks.kind === 'count' && b.asks.kind === 'count';
  return subject() !== '' || /[(（]/.test(prose) || !instructs(words) || (!bothCounts && a.asks.kind === b.asks.kind);
}

/** The first of the others on its topic that a constraint conflicts with. */
export const rivalOf = (filed: Filed, others: readonly Filed[]): Filed | undefined =>
  others.find((other) => conflict(filed, other) && !mayBeApart(filed, other));

/** Comparing a directive with more constraints than this, one by one, would not be linear in the prompt. */
const MAX_COMPARED = 64;

/** What constraints ask, wherever they apply. */
const askedBy = oncePer((constraints: Constraint[]): Filed['asks'][] =>
  constraints.flatMap((constraint) => [constraint.requirement, ...actsOf(constraint, constraint.text, false)]),
);

/** Says how a directive put in a span's place would conflict with the rest of the prompt. */
export function conflictFinderFor(text: string): (span: Range, directive: string) => string | null {
  const document = readDocument(text);
  const index = lazy(() => {
    const topics = new TopicIndex();
    for (const filed of filedOf(document)) topics.add(filed);
    return topics;
  });
  const product = lazy(() => productOf(statementsOf(document)));
  return (span, directive) => {
    const [constraints, stated] = [constraintsOfExcerpt(directive), constraintsOf(document)];
    const { wordLength } = wordingOf(directive);
    // Most directives clash with nothing, which spares reading what each sentence applies to.
    const mayClash =
      stated.length > MAX_COMPARED ||
      askedBy(constraints).some((own) => askedBy(stated).some((other) => clash(own, other, wordLength)));
    const statement = mayClash && rangeAt(statementsOf(document), span.from);
    if (!statement) return null;
    const sentence = text.slice(statement.from, span.from) + directive + text.slice(span.to, statement.to);
    for (const filed of fileConstraints(statementAt(statement, sentence, constraints), product())) {
      const others = index()
        .on(filed.topic)
        .filter(({ from, to }) => to <= span.from || from >= span.to);
      const rival = rivalOf(filed, others);
      if (rival) return `it conflicts with "${text.slice(rival.from, rival.to)}" in the prompt`;
    }
    return null;
  };
}
