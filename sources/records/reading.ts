// Turns what was found in a tree into a piece's slots.
import { listNames } from '../fields.js';
import { ANY_PLACE, badSlot, type Reading, type ReadOptions, type Slot } from '../piece.js';
import { withChatOpened } from './inner-chat.js';
import { planFor, type Plan, promptsOf, type Row } from './plan.js';
import { type Candidate, childrenOf, inOrder, type Placed, plainOf, slotOf, type Tree } from './tree.js';

const textsIn = (at: Placed): Placed[] => (at.tree.text === undefined ? childrenOf(at).flatMap(textsIn) : [at]);

function everyText(trees: Tree[]): Placed[] {
  const places = new Map<Tree, string>();
  for (const { tree, place } of trees.flatMap((tree) => textsIn({ tree, place: '' }))) {
    places.set(tree, places.has(tree) ? ANY_PLACE : place);
  }
  return [...places].map(([tree, place]) => ({ tree, place }));
}

function outlineOf(tree: Tree, prompts: Set<number>): unknown {
  if (tree.items) return tree.items.map((item) => outlineOf(item, prompts));
  if (tree.fields) return { fields: tree.fields.map(([key, value]) => [key, outlineOf(value, prompts)]) };
  return tree.text === undefined ? Boolean(tree.isNull) : !prompts.has(tree.offset) && tree.text;
}

/** What a stretch of a JSON, YAML or TOML file was parsed into. */
export interface Parsed {
  trees: Tree[];
  records: Row[];
  invalid?: Candidate[];
}

/** `plan` is for a stretch that is only a part of its file. */
export function readingOf(
  { trees, records, invalid = [] }: Parsed,
  lineOf: (offset: number) => number,
  name: string,
  options: ReadOptions,
  plan: Plan = planFor(records, name, options),
): Reading {
  const foundIn = (record: Row): Candidate[] => promptsOf(record, plan).map((one) => ({ record: record.tree, ...one }));
  const all = inOrder(options.verbatim ? everyText(trees) : [...invalid, ...records.flatMap(foundIn)]);
  const found = all.filter(({ isUnread }) => !isUnread);
  const unread = all.filter(({ isUnread }) => isUnread).map(({ place }) => place.replace(/\[\d+\]/g, ''));
  const slots = found.flatMap((candidate): Slot[] => {
    const line = lineOf(candidate.tree.offset);
    if (candidate.problem) return [badSlot(line, candidate.place || 'record', candidate.problem)];
    const record = (): unknown => candidate.record && plainOf(candidate.record);
    return withChatOpened(slotOf(candidate, line), options).map((slot) => Object.assign(slot, { record }));
  });
  const structure = () => {
    const prompts = new Set(found.map(({ tree }) => tree.offset));
    return trees.map((tree) => outlineOf(tree, prompts));
  };
  const notes = unread.length > 0 ? [`not read as prompts: ${listNames([...new Set(unread)])}; --field reads one`] : [];
  return { slots, structure, notes };
}
