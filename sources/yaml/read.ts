import { type Document, isAlias, isCollection, isMap, isScalar, isSeq, type Node, type Scalar, visit } from 'yaml';
import { InputError } from '../../schemas/errors.js';
import { MAX_DEPTH, MAX_YAML_VALUES, tooDeep } from '../limits.js';
import { lineAt, lineCounter } from '../lines.js';
import { recordsOf } from '../records/document.js';
import { readingOf } from '../records/reading.js';
import type { Candidate, Tree } from '../records/tree.js';
import { hide, hideAsComment, holdsHidden, isStatement, TAG, withTagsShown } from '../tags.js';
import { wholeFile } from '../whole-file.js';
import { documentsOf, isValid, type Where } from './parse.js';
import { editScalar } from './scalar.js';

/** `size` and `height` are as if aliases were expanded, which is what walking the tree costs. */
type Measured = Tree & { size: number; height: number };

function mergedFields(pairs: [string, Tree][]): [string, Tree][] {
  const own = pairs.filter(([key]) => key !== '<<');
  const taken = new Set(own.map(([key]) => key));
  const inherited = pairs
    .flatMap(([key, value]) => (key === '<<' ? (value.items ?? [value]) : []))
    .flatMap((base) => base.fields ?? []);
  return [...own, ...inherited.filter(([key]) => !taken.has(key) && taken.add(key))];
}

function treeOf(document: Document.Parsed, file: string, where: Where): Tree {
  const anchors = new Map<string, Measured>();

  function collection(offset: number, children: Measured[], shape: () => Partial<Tree>): Measured {
    const size = children.reduce((sum, each) => sum + each.size, 1);
    const height = 1 + children.reduce((most, each) => Math.max(most, each.height), 0);
    if (height > MAX_DEPTH) throw tooDeep(where(offset));
    if (size > MAX_YAML_VALUES) {
      throw new InputError(`${where(offset)}: aliases expand to more than ${MAX_YAML_VALUES} values; use fewer`);
    }
    return { offset, size, height, ...shape() };
  }

  function build(node: Node | null, inFlow: boolean): Measured {
    const leaf = { offset: node?.range?.[0] ?? 0, size: 1, height: 0 };
    if (isAlias(node)) return anchors.get(node.source) ?? leaf;
    if (isSeq(node)) {
      const items = node.items.map((item) => convert(item, inFlow || node.flow === true));
      return collection(leaf.offset, items, () => ({ items }));
    }
    if (isMap(node)) {
      const values = node.items.map(({ value }) => convert(value, inFlow || node.flow === true));
      const keys = node.items.map(({ key }) => (isScalar(key) ? (key.source ?? '') : ''));
      return collection(leaf.offset, values, () => ({
        fields: mergedFields(keys.map((key, index) => [key, values[index]!])),
      }));
    }
    // A tag such as !include makes the text a reference, and no prompt.
    if (!node || node.value === null || node.tag?.startsWith('!')) return { ...leaf, isNull: true };
    if (typeof node.value !== 'string') return { ...leaf, literal: node.source };
    return { ...leaf, text: node.value, write: (edits) => editScalar(file, node as Scalar<string>, inFlow, edits) };
  }

  function convert(value: unknown, inFlow: boolean): Measured {
    const node = value as Node | null;
    const tree = build(node, inFlow);
    if (node?.anchor) anchors.set(node.anchor, tree);
    return tree;
  }

  return convert(document.contents, false);
}

/** YAML takes a bare `{{ name }}` for a mapping with a mapping as its key. */
function hasBareTag(document: Document.Parsed): boolean {
  let found = false;
  visit(document, {
    Pair(_, { key }) {
      found ||= isCollection(key);
    },
  });
  return found;
}

const TAGS = new RegExp(TAG, 'g');

/** A line that holds only tags becomes a comment, and any other tag a word. */
function withTagsHidden(text: string): string {
  return text.replace(TAGS, (tag, at: number) => {
    const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, at - 200), at))![0];
    const after = /^[^\r\n]*/.exec(text.slice(at + tag.length, at + tag.length + 1000))![0];
    const isAlone = isStatement(tag) && !before.trim() && !after.replace(TAGS, '').trim();
    return isAlone ? hideAsComment(tag) : hide(tag);
  });
}

export const readYaml = wholeFile((raw, options, name) => {
  const where: Where = (offset) => `${name}:${lineAt(raw, offset)}`;
  let [text, documents] = [raw, documentsOf(raw, where)];
  if (!options.verbatim && TAG.test(raw) && !holdsHidden(raw) && (!isValid(documents) || documents.some(hasBareTag))) {
    const hidden = withTagsHidden(raw);
    const again = documentsOf(hidden, where);
    if (isValid(again)) [text, documents] = [hidden, again];
  }
  const trees = documents.filter(({ errors }) => errors.length === 0).map((document) => treeOf(document, text, where));
  const invalid = documents.flatMap(({ errors: [error] }): Candidate[] =>
    error ? [{ tree: { offset: error.pos[0] }, place: 'document', problem: `not valid YAML: ${error.message}` }] : [],
  );
  const records = trees.filter((tree) => tree.items ?? tree.fields).flatMap((tree) => recordsOf(tree, options));
  const roots = options.verbatim ? trees.flatMap((tree) => tree.items ?? tree) : trees;
  const reading = readingOf({ trees: roots, records, invalid }, lineCounter(raw), name, options);
  return text === raw ? reading : withTagsShown(reading);
});
