import { isDeepStrictEqual } from 'node:util';
import { isCollection, isMap, isSeq, parseDocument, stringify } from 'yaml';
import { insertLines } from './change.js';

type Addition = Record<string, unknown> | [unknown];

const STYLE = { lineWidth: 0 };

/** Writes the addition after the last entry of the deepest block on its path, and touches no other character. */
function splice(text: string, path: string[], addition: Addition): string {
  const document = parseDocument(text);
  const depth = path.findLastIndex((_, index) => document.hasIn(path.slice(0, index + 1))) + 1;
  const node = depth > 0 ? document.getIn(path.slice(0, depth), true) : document.contents;
  const nested = path.slice(depth).reduceRight<unknown>((value, key) => ({ [key]: value }), addition);
  const [from, to] = isCollection(node) && node.range ? node.range : [0, text.length];
  const indent = ' '.repeat(from - (text.slice(0, from).lastIndexOf('\n') + 1));
  return insertLines(text, to, stringify(nested, STYLE).replace(/^(?=.)/gm, indent));
}

/**
 * Adds an item to the list at `path`, or keys to the map there, and keeps the file's comments. Null if the file is
 * not YAML of that shape.
 */
export function addToYaml(text: string, path: string[], addition: Addition): string | null {
  const document = parseDocument(text);
  if (document.errors.length > 0 || (document.contents && !isMap(document.contents))) return null;
  const blocked = path.slice(1).some((_, index) => {
    const parent = path.slice(0, index + 1);
    return document.hasIn(parent) && !isMap(document.getIn(parent));
  });
  if (blocked) return null;
  const node = document.getIn(path);
  const isEmpty = node === undefined || node === null || (isCollection(node) && node.items.length === 0);
  if (isEmpty) document.setIn(path, document.createNode(addition));
  else if (Array.isArray(addition) && isSeq(node)) node.add(document.createNode(addition[0]));
  else if (!Array.isArray(addition) && isMap(node))
    Object.entries(addition).forEach(([key, value]) => node.set(key, value));
  else return null;

  // The library's own printing is always right, but restyles the file: it is for flow style and other rare layouts.
  const spliced = splice(text, path, addition);
  const reread = parseDocument(spliced);
  return reread.errors.length === 0 && isDeepStrictEqual(reread.toJS(), document.toJS())
    ? spliced
    : document.toString(STYLE);
}
