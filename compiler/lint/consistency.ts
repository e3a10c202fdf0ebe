import type { Range } from '../offsets.js';
import { ClaimIndex } from './claims.js';
import { rivalOf } from './conflicts.js';
import type { Analysis, Instruction } from './constraints.js';
import type { Problem } from './rules.js';
import { type Statement } from './statements.js';
import { rangeAt } from '../ranges.js';
import { plain, wordingOf } from './wording.js';

const rangeOf = ({ from, to }: Range): Range => ({ from, to });

/** Each instruction that conflicts with an earlier one, or asks in other words what an earlier one asks. */
function compareClaims(analysis: Analysis): Problem[] {
  const index = new ClaimIndex();
  const problems: Problem[] = [];
  const claimsIn = new Map<Range | undefined, number>();
  for (const { from, asks } of analysis.claims) {
    const statement = rangeAt(analysis.statements, from);
    if (asks.kind !== 'stance') claimsIn.set(statement, (claimsIn.get(statement) ?? 0) + 1);
  }
  for (const claim of analysis.claims) {
    const earlier = index.on(claim.topic);
    const statement = rangeAt(analysis.statements, claim.from)!;
    const rival = rivalOf(claim, earlier, statement);
    // A sentence that asks for anything more is no duplicate. "Return JSON. Output only JSON" adds the "only".
    const asksOnlyThis =
      !['stance', 'format'].includes(claim.asks.kind) &&
      !statement.subject &&
      !claim.subject &&
      claimsIn.get(statement) === 1;
    const twin = earlier.find((other) => other.signature === claim.signature && other.to <= statement.from);
    if (rival)
      problems.push({
        ...rangeOf(claim),
        rule: 'conflict',
        message: 'conflicts with',
        related: rangeOf(rival),
        actionable: true,
      });
    else if (twin && asksOnlyThis && !twin.subject) problems.push(...duplicate(analysis, claim, twin));
    index.add(claim);
  }
  return problems;
}

/** A heading, or a paragraph that is no list item. */
const NEW_PASSAGE = /\n#|\n[ \t\r]*\n(?!\s*(?:[-*+•]|\d+[.)])\s)/;
const LINE_END = /^ *(?:[\r\n]|$)/;
const NUMBERED = /\d[.)、]\s*$/;
/** Farther apart than this, a repeat is taken for a reminder. */
const MAX_SLIP_DISTANCE = 2000;

/** A sentence that follows another in a list item speaks of that item: "Is it cached? Use it." */
const continuesItem = ({ from, item = from }: Statement): boolean => item < from;

/** A repeat within one list or paragraph is a slip, unless it is a step. Elsewhere it is most often meant. */
function isSlip(text: string, repeat: Statement, first: Statement): boolean {
  const isStep =
    NUMBERED.test(text.slice(Math.max(0, repeat.from - 6), repeat.from)) &&
    !wordingOf(repeat.text).forbids.test(plain(repeat.text));
  return (
    !isStep &&
    repeat.occasion === first.occasion &&
    repeat.from - first.to <= MAX_SLIP_DISTANCE &&
    !NEW_PASSAGE.test(text.slice(first.to, repeat.from))
  );
}

function duplicate({ text, statements }: Analysis, repeat: Range, first: Range): Problem[] {
  const [later, earlier] = [repeat, first].map(({ from }) => rangeAt(statements, from)!) as [Statement, Statement];
  const isApart = later.item !== earlier.item;
  const after = text.slice(later.to, later.to + 8);
  if (isApart && continuesItem(earlier)) return [];
  const isWholeItem = !continuesItem(later) && LINE_END.test(after);
  const actionable = (!isApart || isWholeItem) && isSlip(text, later, earlier);
  return [{ ...rangeOf(repeat), rule: 'duplicate', message: 'repeats', related: rangeOf(first), actionable }];
}

function repeatedSentences(analysis: Analysis): Problem[] {
  const seen = new Map<string, Instruction>();
  return analysis.constraints.flatMap((constraint) => {
    const key = [constraint.occasion, constraint.piece, constraint.wording].join('\n');
    // What holds everywhere is repeated in any section. One section's rule may well be another's too.
    const first = seen.get(key) ?? seen.get(['', constraint.piece, constraint.wording].join('\n'));
    if (!first || continuesItem(first)) seen.set(key, constraint);
    return first ? duplicate(analysis, constraint, first) : [];
  });
}

/** Conflicts and duplicates, at most one for a sentence. Their messages go on with the related text. */
export function inconsistencies(analysis: Analysis): Problem[] {
  const problems = [...compareClaims(analysis), ...repeatedSentences(analysis)];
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
  const occasions = new Map<string, Map<string, Instruction>>();
  for (const constraint of constraints) {
    const distinct = occasions.get(constraint.occasion) ?? new Map<string, Instruction>();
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
