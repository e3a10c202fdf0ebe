import type { PlannedConstraint } from '../../../schemas/trial.js';
import { type NumberedConstraint, numberedConstraints } from '../../export/constraints.js';
import { offsetsOf } from '../../offsets.js';
import { keyOf } from '../../run/checks.js';
import { needsNoJudge } from '../measures.js';
import type { Change, ChangedPrompt, Place } from './changes.js';

type Row = PlannedConstraint & { order: number };
type Wordings = Pick<PlannedConstraint, 'original' | 'directive'>;

const touches = (one: Place | null, other: Place): boolean =>
  one !== null && one.start < other.end && other.start < one.end;
const runsInCode = ({ check }: NumberedConstraint): boolean => needsNoJudge(check);

function slicerOf(text: string): (place: Place) => string {
  const offsets = offsetsOf(text);
  return ({ start, end }) => text.slice(offsets.toUnit(start), offsets.toUnit(end));
}

/** Takes the first item that passes the test out of the list. */
function take<Item>(items: Item[], test: (item: Item) => boolean): Item | undefined {
  const index = items.findIndex(test);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

/** A vague constraint sets no standard. Once it is reworded, though, a judge's view of it is the only fair baseline. */
function rowOf(constraint: NumberedConstraint, wordings: Wordings, order: number, changes: Change[] = []): Row {
  const { id, check, sentence } = constraint;
  const isReworded = wordings.original !== null && wordings.directive !== null;
  const isJudged = check.enforcement !== 'unverified' || isReworded;
  return {
    id,
    ...wordings,
    checkedBy: runsInCode(constraint) ? 'code' : isJudged ? 'judge' : null,
    wording: check.text,
    newNumber: false,
    check: runsInCode(constraint) ? check : null,
    sentence,
    spanIds: changes.flatMap(({ spanId }) => spanId ?? []),
    order,
  };
}

/**
 * The rows of a trial: every constraint of either prompt, in the original's order. One that was reworded is held to
 * its original wording. If code can check the new wording, and that asks something else, it gets a row just above.
 */
export function pairConstraints(original: string, { text: changed, changes }: ChangedPrompt): PlannedConstraint[] {
  const [textBefore, textAfter] = [slicerOf(original), slicerOf(changed)];
  const changesAt = (side: 'before' | 'after', place: Place): Change[] =>
    changes.filter((change) => touches(change[side], place));
  const fresh = numberedConstraints(changed);
  const rows: Row[] = [];

  const reworded = numberedConstraints(original).filter((old) => {
    const same = take(fresh, ({ check }) => check.text === old.check.text && keyOf(check) === keyOf(old.check));
    if (same) rows.push(rowOf(old, { original: old.check.text, directive: null }, old.check.start));
    return !same;
  });

  /** The changes that have a row for their original wording. */
  const covered = new Set<Change>();
  for (const old of reworded) {
    const own = changesAt('before', old.check);
    const inPlace = ({ check }: NumberedConstraint): boolean => own.some(({ after }) => touches(after, check));
    const heir = runsInCode(old)
      ? take(fresh, ({ check }) => keyOf(check) === keyOf(old.check))
      : take(fresh, (other) => inPlace(other) && !runsInCode(other));
    const standIn = own.flatMap(({ after }) => (after ? textAfter(after) : [])).join(' ');
    const directive = heir && (runsInCode(old) || own[0]?.spanId === undefined) ? heir.check.text : standIn;
    rows.push(rowOf(old, { original: old.check.text, directive }, old.check.start, own));
    for (const change of own) covered.add(change);
  }

  for (const added of fresh) {
    const { check } = added;
    const own = changesAt('after', check);
    // The rest of a run's directive says what its span said, and the span is what a judge is shown.
    if (!runsInCode(added) && own.some(({ spanId }) => spanId !== undefined)) continue;
    const source = own.find(({ before }) => before)?.before;
    const replaced =
      runsInCode(added) && source ? (reworded.find((old) => touches(source, old.check))?.check ?? source) : null;
    const wordings = { original: replaced && textBefore(replaced), directive: check.text };
    const row = rowOf(added, wordings, replaced ? replaced.start - 0.5 : Infinity, own);
    rows.push({ ...row, newNumber: runsInCode(added) && check.kind === 'count' && check.max !== 0 });
  }

  // A model may have rewritten, or a person put a number on, words in which sayso reads no constraint.
  for (const [index, change] of changes.entries()) {
    const { before, after, spanId } = change;
    if (!before || !after || covered.has(change)) continue;
    const wording = textBefore(before);
    if (spanId === undefined && !rows.some((row) => row.newNumber && row.original === wording)) continue;
    const wordings = { original: wording, directive: textAfter(after), wording, sentence: wording };
    const spanIds = spanId === undefined ? [] : [spanId];
    const id = `CHG-${String(index + 1).padStart(3, '0')}`;
    rows.push({ id, ...wordings, checkedBy: 'judge', newNumber: false, check: null, spanIds, order: before.start });
  }

  const taken = new Set<string>();
  for (const row of rows) {
    while (taken.has(row.id)) row.id += 'b';
    taken.add(row.id);
  }
  return rows.sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order)).map(({ order, ...row }) => row);
}
