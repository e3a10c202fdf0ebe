import type { Range } from '../offsets.js';
import { type Filed, isComparable, TopicIndex } from './topics.js';
import { rivalOf } from './conflicts.js';
import type { Analysis, Instruction } from './instructions.js';
import type { Problem } from './rules.js';
import type { Statement } from '../constraints/statements/index.js';
import { rangeAt } from '../ranges.js';
import { wordingOf } from '../constraints/wording.js';

const rangeOf = ({ from, to }: Range): Range => ({ from, to });

/** A sentence that asks for anything more is no duplicate. "Return JSON. Output only JSON" adds the "only". */
const asksOnlyThis = ({ asks, subject, statement }: Filed): boolean =>
  !['act', 'format'].includes(asks.kind) &&
  !subject &&
  !statement.subject() &&
  statement.constraints.filter(isComparable).length === 1;

/** Each instruction that conflicts with an earlier one, or asks in other words what an earlier one asks. */
function compareConstraints(analysis: Analysis): Problem[] {
  const index = new TopicIndex();
  const problems: Problem[] = [];
  for (const filed of analysis.filed) {
    const { statement } = filed;
    const earlier = index.on(filed.topic);
    const rival = rivalOf(filed, earlier);
    const twin = earlier.find((other) => other.signature === filed.signature && other.to <= statement.from);
    if (rival)
      problems.push({
        ...rangeOf(filed),
        rule: 'conflict',
        message: 'conflicts with',
        related: rangeOf(rival),
        actionable: true,
      });
    else if (twin && !twin.subject && asksOnlyThis(filed)) problems.push(...duplicate(analysis.text, filed, twin));
    index.add(filed);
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
    !wordingOf(repeat.text).forbids.test(repeat.words);
  return (
    !isStep &&
    repeat.occasion === first.occasion &&
    repeat.from - first.to <= MAX_SLIP_DISTANCE &&
    !NEW_PASSAGE.test(text.slice(first.to, repeat.from))
  );
}

function duplicate(text: string, repeat: Filed | Instruction, first: Filed | Instruction): Problem[] {
  const [later, earlier] = [repeat.statement, first.statement];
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
    const { occasion, piece } = constraint.statement;
    const key = [occasion, piece, constraint.wording].join('\n');
    // What holds everywhere is repeated in any section. One section's rule may well be another's too.
    const first = seen.get(key) ?? seen.get(['', piece, constraint.wording].join('\n'));
    if (!first || continuesItem(first.statement)) seen.set(key, constraint);
    return first ? duplicate(analysis.text, constraint, first) : [];
  });
}

/** Conflicts and duplicates, at most one for a sentence. Their messages go on with the related text. */
export function inconsistencies(analysis: Analysis): Problem[] {
  const problems = [...compareConstraints(analysis), ...repeatedSentences(analysis)];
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
    const distinct = occasions.get(constraint.statement.occasion) ?? new Map<string, Instruction>();
    if (!distinct.has(constraint.wording)) distinct.set(constraint.wording, constraint);
    occasions.set(constraint.statement.occasion, distinct);
  }
  return [...occasions.values()]
    .filter(({ size }) => size > limit)
    .map((distinct) => ({
      ...rangeOf([...distinct.values()][limit]!),
      rule: 'over-constrained',
      message: `${distinct.size} constraints apply at once, and the limit is ${limit}`,
    }));
}
