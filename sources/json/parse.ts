import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { type Edit, spliceEscaped } from '../piece.js';
import type { Tree } from '../records/tree.js';

const NON_ASCII = /[\x80-\uffff]/g;
const NON_ASCII_ESCAPE = /\\u(?!00[0-7])[\da-f]{4}/i;

/** Whether this JSON escapes all that is not ASCII, as Python's does. Undefined when it holds nothing to tell by. */
export function escapesUnicode(raw: string): boolean | undefined {
  if (raw.search(NON_ASCII) >= 0) return false;
  return NON_ASCII_ESCAPE.test(raw) || undefined;
}

/** Text as it stands between double quotes, in JSON and in YAML alike. */
export function escapeString(text: string, asciiOnly: boolean): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  // Some readers take NEL and the Unicode separators for line ends.
  const pattern = asciiOnly ? NON_ASCII : /[\x7f-\x9f\u2028\u2029]/g;
  return escaped.replace(pattern, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function editString(record: string, offset: number, length: number, edits: Edit[], asciiFile: boolean): Edit {
  const [from, to] = [offset + 1, offset + length - 1];
  const raw = record.slice(from, to);
  const asciiOnly = escapesUnicode(raw) ?? asciiFile;
  const widthAt = (index: number): number => (raw[index] !== '\\' ? 1 : raw[index + 1] === 'u' ? 6 : 2);
  return { from, to, insert: spliceEscaped(raw, edits, widthAt, (text) => escapeString(text, asciiOnly)) };
}

class Invalid extends Error {}

/** Parses one record, with comments and trailing commas allowed. Gives the problem, as a string, if it is invalid. */
export function parseRecord(raw: string, where: () => string, asciiFile = false): Tree | string {
  const open: Tree[] = [{ offset: 0, items: [] }];
  let key = '';
  const add = (tree: Tree): void => {
    const parent = open.at(-1)!;
    if (parent.items) parent.items.push(tree);
    else parent.fields!.push([key, tree]);
  };
  const begin = (tree: Tree): void => {
    if (open.length > MAX_DEPTH) throw tooDeep(where());
    add(tree);
    open.push(tree);
  };
  const literal = (value: unknown, offset: number, length: number): Tree =>
    typeof value === 'string'
      ? { offset, text: value, write: (edits) => editString(raw, offset, length, edits, asciiFile) }
      : { offset, isNull: value === null, literal: raw.slice(offset, offset + length) };
  try {
    visit(
      raw,
      {
        onObjectBegin: (offset) => begin({ offset, fields: [] }),
        onArrayBegin: (offset) => begin({ offset, items: [] }),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name) => void (key = name),
        onLiteralValue: (value, offset, length) => add(literal(value, offset, length)),
        onError: (code, _offset, _length, line, column) => {
          const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
          const place = line === 0 ? `column ${column + 1}` : `line ${line + 1} of the record`;
          throw new Invalid(`not valid JSON: ${cause.toLowerCase()} at ${place}`);
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (error instanceof Invalid) return error.message;
    throw error;
  }
  return open[0]!.items![0]!;
}
