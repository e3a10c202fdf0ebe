// The comments `sayso: prompt` and `sayso: ignore`.
import type { SyntaxNode, Tree } from '@lezer/common';
import { skip } from '../lines.js';
import type { Range } from '../piece.js';

export const MARK = /\bsayso: ?(prompt|ignore)\b/g;

export interface Mark extends Range {
  isPrompt: boolean;
}

/** The statement, field or argument that starts at an offset. */
function itemAt(tree: Tree, at: number): Range {
  let node: SyntaxNode = tree.resolveInner(at, 1);
  while (node.parent?.from === at && node.parent.parent) node = node.parent;
  // Python's keys and keyword arguments have no node that holds both name and value.
  const isFlat = /^(?:ArgList|DictionaryExpression|ParamList)$/.test(node.parent?.name ?? '');
  while (isFlat && node.nextSibling && node.name !== ',') node = node.nextSibling;
  return { from: at, to: node.to };
}

/** A comment after code marks its own line, and any other marks what follows it. */
export function marksIn(tree: Tree, source: string): Mark[] {
  return [...source.matchAll(MARK)].flatMap(({ 1: word, index }) => {
    const comment = tree.resolveInner(index, 1);
    if (!comment.name.endsWith('Comment')) return [];
    const lineStart = source.lastIndexOf('\n', comment.from) + 1;
    const code = source.slice(lineStart, comment.from).trim();
    const next = skip(/(?:\s+|(?:#|\/\/).*)*/y, source, comment.to);
    const isTrailing = code !== '' && comment.name !== 'BlockComment';
    const isPrompt = word === 'prompt';
    if (!isTrailing) return [{ ...itemAt(tree, next), isPrompt }];
    const first = source.indexOf(code, lineStart);
    const closed = /^[)\]}]/.test(code) ? tree.resolveInner(first, 1).parent?.from : undefined;
    return [{ from: closed ?? lineStart, to: /[([{=]$/.test(code) ? itemAt(tree, first).to : comment.from, isPrompt }];
  });
}
