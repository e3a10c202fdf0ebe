// From a string in a syntax tree to the whole text that it belongs to: adjacent, added and joined strings are one.
import type { SyntaxNode, Tree } from '@lezer/common';
import { type Hole, isRun, type Part, textOf } from '../templates/parts.js';

export interface Language {
  name: string;
  parse: (source: string) => Tree;
  /** The value of one string node. Undefined if it is no text, as bytes are not. */
  decode: (node: SyntaxNode, source: string) => Part[] | undefined;
  /** How an expression shows among the words of a prompt. */
  show: (expression: string) => string;
  /** Whether any string may be meant for `str.format` or `%`, in another file. */
  hasFormatStrings: boolean;
}

export const isString = ({ name }: { name: string }): boolean =>
  name === 'String' || name === 'FormatString' || name === 'TemplateString';

export const sourceOf = (node: SyntaxNode | null | undefined, source: string): string =>
  node ? source.slice(node.from, node.to) : '';

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (!child.name.endsWith('Comment')) children.push(child);
  }
  return children;
}

/** The values in a pair of brackets. */
export const itemsOf = (node: SyntaxNode): SyntaxNode[] => childrenOf(node).filter(({ name }) => /^\w/.test(name));

/** Only a plain name is shown. Anything longer may hold words, which are no part of the sentence around it. */
export const shortened = (expression: string): string =>
  /^[\w.$[\]()!:=? ]{1,60}$/.test(expression) ? expression : '…';

export const holeAt = ({ from, to }: { from: number; to: number }, text: string): Hole => ({ from, to, text });

const isSum = (node: SyntaxNode, source: string): boolean =>
  node.name === 'BinaryExpression' && sourceOf(node.getChild('ArithOp'), source) === '+';

/** The list and the separator of `"\n".join([…])` or `[…].join("\n")`. */
function joinOf(call: SyntaxNode, source: string): { list: SyntaxNode; separator: SyntaxNode } | undefined {
  const callee = call.name === 'CallExpression' ? call.firstChild : null;
  if (callee?.name !== 'MemberExpression' || sourceOf(callee.lastChild, source) !== 'join') return undefined;
  const operands = [callee.firstChild!, ...itemsOf(call.lastChild!)];
  const [list, separator] = ['ArrayExpression', 'String'].map((kind) => operands.find(({ name }) => name === kind));
  return list && separator && operands.length === 2 ? { list, separator } : undefined;
}

/** The largest expression whose text the string is a part of. */
export function wholeOf(string: SyntaxNode, source: string): SyntaxNode {
  let node = string;
  for (let parent = node.parent; parent; parent = node.parent) {
    const call = parent.name === 'ArrayExpression' ? parent.parent?.parent : null;
    if (parent.name === 'ContinuedString' || isSum(parent, source)) node = parent;
    else if (call && joinOf(call, source)?.list.from === parent.from) node = call;
    else break;
  }
  return node;
}

/** The operands of a sum, without recursion, since a generated one may have thousands. */
function termsOf(sum: SyntaxNode, source: string): SyntaxNode[] {
  const terms: SyntaxNode[] = [];
  let node = sum;
  for (; isSum(node, source); node = node.firstChild!) terms.push(childrenOf(node).at(-1)!);
  return [node, ...terms.reverse()];
}

/** The text of what `wholeOf` gave. Whatever in it is no string is a hole. */
export function partsOf(node: SyntaxNode, source: string, language: Language): Part[] {
  const ofEach = (nodes: SyntaxNode[]) => nodes.flatMap((each) => partsOf(each, source, language));
  const hole = () => [holeAt(node, language.show(shortened(sourceOf(node, source))))];
  if (isString(node)) return language.decode(node, source) ?? hole();
  if (node.name === 'ContinuedString') return ofEach(childrenOf(node));
  if (isSum(node, source)) return ofEach(termsOf(node, source));
  const join = joinOf(node, source);
  if (!join) return hole();
  const separator = textOf(ofEach([join.separator]).filter(isRun));
  return itemsOf(join.list).flatMap((item, index) => [
    ...(index > 0 && separator ? [holeAt({ from: item.from, to: item.from }, separator)] : []),
    ...ofEach([item]),
  ]);
}
