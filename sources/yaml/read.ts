import { Composer, type Document, isAlias, isMap, isScalar, isSeq, Lexer, type Node, Parser, type Scalar } from 'yaml';
import type { CST } from 'yaml';
import type { CorpusOptions } from '../../schemas/corpus.js';
import { InputError } from '../../schemas/errors.js';
import { startOf, type TextSource } from '../encoding/stream.js';
import { MAX_DEPTH, MAX_YAML_VALUES, tooDeep } from '../limits.js';
import { lineAt, lineCounter, withLineFeeds } from '../lines.js';
import type { Piece } from '../piece.js';
import { planFor, promptsOf, recordsOf } from '../records.js';
import { type Candidate, slotsOf, type Tree } from '../tree.js';
import { editScalar } from './scalar.js';

type Where = (offset: number) => string;

/** Parses token by token, to refuse deep nesting before the composer recurses into it. */
function* tokens(text: string, where: Where): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(where(parser.offset));
  }
  yield* parser.end();
}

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
    if (typeof node.value !== 'string') return leaf;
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

export async function* readYaml(source: TextSource, options: CorpusOptions): AsyncGenerator<Piece> {
  const raw = await startOf(source);
  const where: Where = (offset) => `${source.name}:${lineAt(raw, offset)}`;
  // The library's check for duplicate keys is quadratic; a duplicate prompt field is reported later.
  const composer = new Composer({ keepSourceTokens: true, uniqueKeys: false });
  const trees: Tree[] = [];
  const invalid: Candidate[] = [];
  for (const document of composer.compose(tokens(withLineFeeds(raw), where))) {
    const [error] = document.errors;
    if (!error) trees.push(treeOf(document, raw, where));
    else
      invalid.push({ tree: { offset: error.pos[0] }, place: 'document', problem: `not valid YAML: ${error.message}` });
  }
  const records = trees.filter((tree) => tree.items ?? tree.fields).flatMap((tree) => recordsOf(tree, options));
  const plan = planFor(records, source.name, options);
  const found = records.flatMap((record) => promptsOf(record, plan));
  yield { raw, slots: slotsOf([...invalid, ...found], lineCounter(raw)) };
}
