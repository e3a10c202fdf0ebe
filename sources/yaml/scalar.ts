// The yaml package can only write a scalar anew, which would wrap and escape all of it afresh. Edits are spliced into
// its source here instead, and each attempt is parsed again to prove that it reads as intended.
import { isMap, isScalar, isSeq, type Scalar } from 'yaml';
import { escapesUnicode, escapeString } from '../json/parse.js';
import { type Edit, splice } from '../piece.js';
import { holdsHidden } from '../tags.js';
import { documentsOf, isValid } from './parse.js';

const VISIBLE = /[^ \t\r\n]/g;
const SINGLE_QUOTED_UNIT = /''|[^ \t\r\n]/g;
const DOUBLE_QUOTED_UNIT = /\\(?:x.{2}|u.{4}|U.{8}|[^])|[^ \t\r\n]/g;
const ESCAPED_SPACE = /^\\(?:[ntr \t\r\n]|(?:x|u00|U000000)(?:09|0[aAdD]|20))$/;
const ESCAPED_PAIR = /^\\U(?!0000)/;

/** Moves edits from a value onto its source. Folding changes only white space, so the visible units pair up in order. */
function align(text: string, body: string, unit: RegExp, edits: Edit[]): Edit[] {
  const units = [...body.matchAll(unit)]
    .filter(([source]) => !ESCAPED_SPACE.test(source))
    .flatMap((match) => (ESCAPED_PAIR.test(match[0]) ? [match, match] : [match]));
  const sources = new Map([...text.matchAll(VISIBLE)].map(({ index }, order) => [index, units[order]]));
  const before = (offset: number): number | undefined => sources.get(offset)?.index;
  const after = (offset: number): number | undefined => {
    const match = sources.get(offset - 1);
    return match && match.index + match[0].length;
  };
  const inSpace = (offset: number): number => {
    const visible = text.slice(0, offset).trimEnd().length;
    return Math.min(body.length, (after(visible) ?? 0) + offset - visible);
  };
  return edits.map(({ from, to, insert }) => {
    const start = before(from) ?? after(from) ?? inSpace(from);
    return { from: start, to: Math.max(start, after(to) ?? before(to) ?? inSpace(to)), insert };
  });
}

/** A block scalar's indentation indicator counts from here. */
const parentIndent = (node: Scalar): number => (node.srcToken?.type === 'block-scalar' ? node.srcToken.indent : 0);

function blockSpellings(
  source: string,
  node: Scalar,
  quoted: string,
  edited: (body: string, escape: (text: string) => string) => string,
): string[] {
  const [, head = source, lineEnd = '\n', body = ''] = /^([^\r\n]*)(\r\n?|\n)([^]*)$/.exec(source) ?? [];
  const stated = /^[|>][+-]?(\d)/.exec(head)?.[1];
  const indent = stated ? ' '.repeat(parentIndent(node) + Number(stated)) : (/^ *(?=\S)/m.exec(body)?.[0] ?? '');
  // A folded block needs one more line end to keep a line break.
  const indented = (extra: number) => (text: string) =>
    text.replace(/\n+/g, (breaks) => lineEnd.repeat(breaks.length + extra) + indent);
  const blocks = [0, 1].map((extra) => head + lineEnd + edited(body, indented(extra)));
  // The source takes in its last line end, without which the next line would join the block.
  const tail = /[\r\n][ \t\r\n]*$/.exec(source.slice(-1000))?.[0] ?? '';
  const ending = tail.slice(Math.max(tail.lastIndexOf('\n'), tail.lastIndexOf('\r')));
  return [...blocks.filter((block) => block.endsWith(ending)), quoted + head.replace(/^\S+/, '') + tail];
}

/** The ways to write the edited scalar, the least change first. */
function spellings(source: string, node: Scalar<string>, edits: Edit[]): string[] {
  const edited = (body: string, unit: RegExp, escape: (text: string) => string): string =>
    splice(
      body,
      align(node.value, body, unit, edits).map((edit) => ({ ...edit, insert: escape(edit.insert) })),
    );
  const inDouble = (text: string): string => escapeString(text, escapesUnicode(source) ?? false);
  const inSingle = (text: string): string => text.replaceAll("'", "''");
  const anew = `"${inDouble(splice(node.value, edits))}"`;
  // A new line in a flow scalar would need the indent of its parent, and an escape needs none.
  const breaksLine = edits.some(({ insert }) => /[\r\n]/.test(insert));
  switch (node.type) {
    case 'QUOTE_DOUBLE':
      return [`"${edited(source.slice(1, -1), DOUBLE_QUOTED_UNIT, inDouble)}"`, anew];
    case 'QUOTE_SINGLE':
      return breaksLine ? [anew] : [`'${edited(source.slice(1, -1), SINGLE_QUOTED_UNIT, inSingle)}'`, anew];
    case 'PLAIN': {
      const plain = edited(source, VISIBLE, (text) => text);
      return breaksLine ? [anew] : [plain, `'${inSingle(plain)}'`, anew];
    }
    default:
      return blockSpellings(source, node, anew, (body, escape) => edited(body, VISIBLE, escape));
  }
}

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029]/g;

function readsAs(spelling: string, text: string, node: Scalar, inFlow: boolean): boolean {
  const margin = ' '.repeat(parentIndent(node));
  const sample = inFlow ? `[${spelling}]` : `${margin}key: ${spelling}`;
  // Many readers still follow YAML 1.1, where a bare `no` is a boolean.
  const versions = node.type === 'PLAIN' ? (['1.2', '1.1'] as const) : (['1.2'] as const);
  return versions.every((version) => {
    const documents = documentsOf(sample, () => 'the directive', version);
    const contents = documents.length === 1 && isValid(documents) ? documents[0]!.contents : null;
    const values = isSeq(contents) ? contents.items : isMap(contents) ? contents.items.map(({ value }) => value) : [];
    return values.length === 1 && isScalar(values[0]) && values[0].value === text;
  });
}

export function editScalar(
  file: string,
  node: Scalar<string>,
  inFlow: boolean,
  edits: Edit[],
): Edit | { problem: string } {
  const [from, to] = node.range!;
  const source = file.slice(from, to);
  const text = splice(node.value, edits);
  const unprintable = (part: string): number => part.match(UNPRINTABLE)?.length ?? 0;
  // What a tag prints is not escaped, so a value that holds one may not gain quotes.
  const isQuoted = (spelling: string): boolean => /^["']/.test(spelling);
  const keepsTags = (spelling: string): boolean =>
    !holdsHidden(source) || (isQuoted(source) ? spelling[0] === source[0] : !isQuoted(spelling));
  const insert = spellings(source, node, edits)
    .filter(keepsTags)
    .find((spelling) => unprintable(spelling) <= unprintable(source) && readsAs(spelling, text, node, inFlow));
  return insert === undefined
    ? { problem: 'the directive cannot be written into this YAML value' }
    : { from, to, insert };
}
