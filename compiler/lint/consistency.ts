import type { Range } from '../offsets.js';
import { type Claim, ClaimIndex, conflict } from './claims.js';
import type { Analysis, Constraint } from './constraints.js';
import type { Problem } from './rules.js';
import { rangeAt } from './statements.js';

const rangeOf = ({ from, to }: Range): Range => ({ from, to });

/** One sentence may give its bounds to different things: "a story of 300 words, with a title of 5". */
function mayBeApart({ statements }: Analysis, a: Claim, b: Claim): boolean {
  const statement = rangeAt(statements, a.from);
  if (!statement || statement !== rangeAt(statements, b.from)) return false;
  const bothCounts = a.asks.kind === 'count' && b.asks.kind === 'count';
  return statement.subject !== '' || (!bothCounts && a.asks.kind === b.asks.kind);
}

/** Each instruction that conflicts with an earlier one, or asks in other words what an earlier one asks. */
function compareClaims(analysis: Analysis): Problem[] {
  const index = new ClaimIndex();
  const problems: Problem[] = [];
  const claimsIn = new Map<Range | undefined, number>();
  for (const { from, asks, againstFormats } of analysis.claims) {
    const statement = rangeAt(analysis.statements, from);
    if (asks.kind !== 'stance' && !againstFormats) claimsIn.set(statement, (claimsIn.get(statement) ?? 0) + 1);
  }
  for (const claim of analysis.claims) {
    const earlier = index.on(claim.topic);
    const statement = rangeAt(analysis.statements, claim.from)!;
    const rival = earlier.find((other) => conflict(other, claim) && !mayBeApart(analysis, other, claim));
    // A sentence that asks for anything more is no duplicate.
    const asksOnlyThis = claim.asks.kind !== 'stance' && !statement.subject && claimsIn.get(statement) === 1;
    const twin = earlier.find((other) => other.signature === claim.signature && other.to <= statement.from);
    if (rival)
      problems.push({ ...rangeOf(claim), rule: 'conflict', message: 'conflicts with', related: rangeOf(rival) });
    else if (twin && asksOnlyThis && !twin.againstFormats) problems.push(duplicate(claim, twin));
    index.add(claim);
  }
  return problems;
}

const duplicate = (repeat: Range, first: Range): Problem => ({
  ...rangeOf(repeat),
  rule: 'duplicate',
  message: 'repeats',
  related: rangeOf(first),
});

function repeatedSentences(constraints: readonly Constraint[]): Problem[] {
  const seen = new Map<string, Constraint>();
  return constraints.flatMap((constraint) => {
    const key = [constraint.occasion, constraint.piece, constraint.wording].join('\n');
    // What holds everywhere is repeated in any section. One section's rule may well be another's too.
    const first = seen.get(key) ?? seen.get(['', constraint.piece, constraint.wording].join('\n'));
    if (!first) seen.set(key, constraint);
    return first ? duplicate(constraint, first) : [];
  });
}

/** Conflicts and duplicates, at most one for a sentence. Their messages go on with the related text. */
export function inconsistencies(analysis: Analysis): Problem[] {
  const problems = [...compareClaims(analysis), ...repeatedSentences(analysis.constraints)];
  const bySentence = new Map<Range | undefined, Problem>();
  for (const problem of problems) {
    const statement = rangeAt(analysis.statements, problem.from);
    const held = bySentence.get(statement);
    if (!held || (held.rule === 'duplicate' && problem.rule === 'conflict')) bySentence.set(statement, problem);
  }
  return [...bySentence.values()];
}

/** Reported once for each occasion, at the first constraint past the limit. */
export function overConstraining({ constraints }: Analysis, limit: number): Problem[] {
  const occasions = new Map<string, Map<string, Constraint>>();
  for (const constraint of constraints) {
    const distinct = occasions.get(constraint.occasion) ?? new Map<string, Constraint>();
    if (!distinct.has(constraint.wording)) distinct.set(constraint.wording, constraint);
    occasions.set(constraint.occasion, distinct);
  }
  return [...occasions.values()]
    .filter(({ size }) => size > limit)
    .map((distinct) => ({
      ...rangeOf([...distinct.values()][limit]!),
      rule: 'over-constrained',
      message: `${distinct.size} constraints apply at once, and the limit is ${limit}`,
    }));
}
