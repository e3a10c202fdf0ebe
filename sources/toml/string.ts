import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser';
import { escapeString } from '../json/parse.js';
import { type Edit, splice } from '../piece.js';

/** One character of the value each, but for a backslash at a line's end, which swallows the white space after it. */
const BASIC_UNIT = /\\[ \t]*\r?\n[ \t\r\n]*|\\(?:x.{2}|u.{4}|U.{8}|.)|\r\n|[^]/g;
const LITERAL_UNIT = /\r\n|[^]/g;

/** Where in its source each UTF-16 unit of a value starts and ends. */
function unitsOf(body: string, node: AST.TOMLStringValue): { from: number; to: number }[] {
  return [...body.matchAll(node.style === 'basic' ? BASIC_UNIT : LITERAL_UNIT)].flatMap(({ 0: source, index }) => {
    const unit = { from: index, to: index + source.length };
    if (/^\\\s/.test(source)) return [];
    return /^\\U(?!0000)/.test(source) ? [unit, unit] : [unit];
  });
}

/** The ways to write the edited string, the least change first. */
function spellings(source: string, node: AST.TOMLStringValue, edits: Edit[], lineEnd: string): string[] {
  const [opening] = (node.multiline ? /^...(?:\r?\n)?/ : /^./).exec(source)!;
  const closing = opening.trimEnd();
  const body = source.slice(opening.length, -closing.length);
  const units = unitsOf(body, node);
  const edited = (escape: (text: string) => string): string => {
    const moved = edits.map(({ from, to, insert }) => {
      const start = units[from]?.from ?? body.length;
      return { from: start, to: to > from ? units[to - 1]!.to : start, insert: escape(insert) };
    });
    return opening + splice(body, moved) + closing;
  };
  const inLine = (text: string): string => escapeString(text, false);
  const inLines = (text: string): string => text.split('\n').map(inLine).join(lineEnd);
  const withBareQuotes = (text: string): string =>
    inLines(text).replace(/\\./g, (pair) => (pair === '\\"' ? '"' : pair));
  const text = splice(node.value, edits);
  if (!node.multiline) return [edited(node.style === 'basic' ? inLine : String), `"${inLine(text)}"`];
  const inPlace =
    node.style === 'basic' ? [withBareQuotes, inLines] : [(part: string) => part.replaceAll('\n', lineEnd)];
  return [...inPlace.map(edited), ...[withBareQuotes, inLines].map((escape) => `"""${lineEnd}${escape(text)}"""`)];
}

function readsAs(spelling: string, text: string): boolean {
  try {
    const { body, comments } = parseTOML(`key = ${spelling}`);
    return comments.length === 0 && body[0].body.length === 1 && getStaticTOMLValue(body[0]).key === text;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

export function editString(file: string, node: AST.TOMLStringValue, edits: Edit[]): Edit | { problem: string } {
  const [from, to] = node.range;
  const text = splice(node.value, edits);
  const lineEnd = /\r?\n/.exec(file)?.[0] ?? '\n';
  const insert = spellings(file.slice(from, to), node, edits, lineEnd).find((spelling) => readsAs(spelling, text));
  return insert === undefined
    ? { problem: 'the directive cannot be written into this TOML value' }
    : { from, to, insert };
}
