import type { CorpusOptions } from '../../schemas/corpus.js';
import type { Slot } from '../piece.js';

/** A JSON, YAML or TOML value and where it starts. Numbers and booleans have a `literal` and no `text`. */
export interface Tree {
  offset: number;
  text?: string;
  /** Present with `text`. */
  write?: Slot['write'];
  items?: Tree[];
  fields?: [key: string, value: Tree][];
  isNull?: boolean;
  /** As the file spells it. */
  literal?: string | undefined;
}

/** A value with its path from the record, which is empty for the record itself. */
export interface Placed {
  tree: Tree;
  place: string;
}

/** A prompt, or with `problem` a value that should have been one. */
export interface Candidate extends Placed {
  problem?: string;
  /** Long text that is not taken for a prompt, which the user is told of. */
  isUnread?: boolean;
  /** The record that it was found in. */
  record?: Tree;
}

const below = (place: string, key: string): string => (place ? `${place}.${key}` : key);

export const keysOf = (tree: Tree): string[] => tree.fields?.map(([key]) => key) ?? [];

/** The field called `key`, or failing that the one whose lower-case name it is. Of duplicates, the last counts. */
export function child({ tree, place }: Placed, key: string): Placed | undefined {
  let found: [string, Tree] | undefined;
  for (const field of tree.fields ?? []) {
    const [name] = field;
    if (name === key || (name.length === key.length && found?.[0] !== key && name.toLowerCase() === key)) found = field;
  }
  return found && { tree: found[1], place: below(place, found[0]) };
}

export function firstChild(at: Placed, keys: string[]): Placed | undefined {
  for (const key of keys) {
    const found = child(at, key);
    if (found) return found;
  }
  return undefined;
}

export function childAt(at: Placed, path: string): Placed | undefined {
  const dot = path.indexOf('.');
  if (dot < 0) return child(at, path);
  const parent = child(at, path.slice(0, dot));
  return parent && childAt(parent, path.slice(dot + 1));
}

export function childrenOf({ tree, place }: Placed): Placed[] {
  if (tree.items) return tree.items.map((item, index) => ({ tree: item, place: `${place}[${index}]` }));
  return tree.fields?.map(([key, value]) => ({ tree: value, place: below(place, key) })) ?? [];
}

/** The paths that `--field` could name in a record. */
export function textPaths(tree: Tree, place = ''): string[] {
  if (tree.text !== undefined) return [place];
  if (tree.items) return tree.items[0] ? textPaths(tree.items[0], place) : [];
  return tree.fields?.flatMap(([key, value]) => textPaths(value, below(place, key))) ?? [];
}

export function plainOf({ items, fields, text, literal, isNull }: Tree): unknown {
  if (fields) return Object.fromEntries(fields.map(([key, value]) => [key, plainOf(value)]));
  return items?.map(plainOf) ?? text ?? (isNull ? null : literal);
}

/** Puts findings in the file's order. A value that YAML aliases reach many times counts once. */
export function inOrder(found: Candidate[]): Candidate[] {
  const seen = new Set<Tree>();
  return [...found.filter(({ isUnread }) => !isUnread), ...found.filter(({ isUnread }) => isUnread)]
    .filter(({ tree }) => !seen.has(tree) && seen.add(tree))
    .sort((a, b) => a.tree.offset - b.tree.offset);
}

export const slotOf = ({ tree, place }: Placed, line: number): Slot => ({
  entry: { kind: 'prompt', line, place: place || 'prompt', text: tree.text! },
  write: tree.write,
});

export const rolesOf = ({ roles }: CorpusOptions): readonly string[] => roles ?? ['system', 'developer'];
