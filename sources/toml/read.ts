import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { InputError } from '../../schemas/errors.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { lineCounter } from '../lines.js';
import { recordsOf } from '../records/document.js';
import { readingOf } from '../records/reading.js';
import type { Tree } from '../records/tree.js';
import { wholeFile } from '../whole-file.js';
import { editString } from './string.js';

function treeOf(program: AST.TOMLProgram, file: string, name: string): Tree {
  const members = new Map<Tree, Map<string | number, Tree>>();

  /** The value at a path below a table. The tables and lists on the way are made as they are needed. */
  function put(table: Tree, path: (string | number)[], last: Tree): Tree {
    return path.reduce((parent, step, index) => {
      const known = members.get(parent) ?? members.set(parent, new Map()).get(parent)!;
      if (known.has(step)) return known.get(step)!;
      const between = typeof path[index + 1] === 'number' ? { items: [] } : { fields: [] };
      const next: Tree = index === path.length - 1 ? last : { offset: last.offset, ...between };
      if (typeof step === 'number') parent.items!.push(next);
      else parent.fields!.push([step, next]);
      known.set(step, next);
      return next;
    }, table);
  }

  function fill(table: Tree, pairs: AST.TOMLKeyValue[], depth: number): Tree {
    for (const { key, value } of pairs) {
      const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
      put(table, path, convert(value, depth + path.length));
    }
    return table;
  }

  function convert(node: AST.TOMLContentNode, depth: number): Tree {
    const [offset] = node.range;
    if (depth > MAX_DEPTH) throw tooDeep(`${name}:${node.loc.start.line}`);
    if (node.type === 'TOMLArray') return { offset, items: node.elements.map((item) => convert(item, depth + 1)) };
    if (node.type === 'TOMLInlineTable') return fill({ offset, fields: [] }, node.body, depth);
    if (node.kind !== 'string') return { offset, literal: file.slice(...node.range) };
    return { offset, text: node.value, write: (edits) => editString(file, node, edits) };
  }

  const root: Tree = { offset: 0, fields: [] };
  for (const node of program.body[0].body) {
    if (node.type === 'TOMLKeyValue') fill(root, [node], 0);
    else if (node.resolvedKey.length > MAX_DEPTH) throw tooDeep(`${name}:${node.loc.start.line}`);
    else fill(put(root, node.resolvedKey, { offset: node.range[0], fields: [] }), node.body, node.resolvedKey.length);
  }
  return root;
}

export const readToml = wholeFile((text, options, name) => {
  let tree: Tree;
  try {
    tree = treeOf(parseTOML(text), text, name);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(name);
    if (!(error instanceof ParseError)) throw error;
    throw new InputError(`${name}:${error.lineNumber}: not valid TOML: ${error.message}`);
  }
  return readingOf({ trees: [tree], records: recordsOf(tree, options) }, lineCounter(text), name, options);
});
