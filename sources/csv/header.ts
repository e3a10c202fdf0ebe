import { InputError } from '../../schemas/errors.js';
import { ambiguousField, candidatesAmong, listNames, isPromptName } from '../fields.js';
import { countLineEnds } from '../lines.js';
import { cutRow, type Dialect, textOf } from './rows.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** Excel's way to state the separator, on the first line. */
const STATED_SEPARATOR = /^"?sep=([,;\t|])"?[\r\n]/i;
export const ROWS_SEARCHED = 30;

export interface Header {
  dialect: Dialect;
  /** The separator that a spreadsheet would assume, even in a file of one column. */
  separator: string;
  /** The first line below the header. */
  bodyLine: number;
  column: number;
  name: string;
  /** Of all the columns. */
  names: string[];
}

interface TopRow {
  separator: string;
  line: number;
  nextLine: number;
  raw: string;
  cells: string[];
  /** The cells that are not blank. */
  names: string[];
}

function topRows(start: string, separator: string): TopRow[] {
  const rows: TopRow[] = [];
  for (let text = start, line = 1; text && rows.length < ROWS_SEARCHED;) {
    const row = cutRow(text, { separator }, true)!;
    const raw = text.slice(0, row.end);
    const cells = row.cells.map((cell) => textOf(raw, cell).trim());
    const names = cells.filter(Boolean);
    const nextLine = line + Math.max(1, countLineEnds(raw));
    if (names.length > 0) rows.push({ separator, line, nextLine, raw, cells, names });
    [text, line] = [text.slice(row.end), nextLine];
  }
  return rows;
}

const isLabel = (cell: string): boolean => cell.length <= 40 && !/^[\d.,-]+$|[.!。！]$/.test(cell);

/**
 * The first row that names a prompt column. A title may do so too ("Prompts"), and then gives way to a fuller row of
 * labels; a data row may as well (a cell that says "system"), and counts only if it is all labels or the widest so far.
 */
function headerAmong(rows: TopRow[], field: string | undefined): TopRow | undefined {
  let header: TopRow | undefined;
  let widest = 0;
  for (const [index, row] of rows.entries()) {
    const isWidest = row.names.length > widest;
    widest = Math.max(widest, row.names.length);
    if (candidatesAmong(row.names, field).length === 0) continue;
    const isLabels = row.names.every(isLabel);
    const leadsTable = (rows[index + 1] ?? row).cells.length === row.cells.length;
    if (header ? isWidest && isLabels && leadsTable : isWidest || isLabels) header = row;
  }
  return header;
}

const fullest = (rows: TopRow[]): TopRow | undefined => rows.toSorted((a, b) => b.names.length - a.names.length)[0];

function noColumn(name: string, tables: TopRow[][], field: string | undefined): InputError {
  const labelled = tables.flat().filter((row) => row.names.every(isLabel));
  const likely = fullest(labelled) ?? tables[0]![0]!;
  const columns = `the columns are ${listNames(likely.names)}`;
  return new InputError(
    field === undefined
      ? `${name}:${likely.line}: no column has a usual prompt name; ${columns}; choose one with --field, or add a header row`
      : `${name}:${likely.line}: no column "${field}"; ${columns}`,
  );
}

/** Finds the separator, the header row and the prompt column in the start of a file, unless that is blank. */
export function findHeader(start: string, name: string, usual: string, field?: string): Header | undefined {
  const stated = STATED_SEPARATOR.exec(start)?.[1];
  const separators = stated ? [stated] : [...new Set([usual, ...SEPARATORS])];
  const tables = separators.map((separator) => topRows(start, separator));
  if (tables[0]!.length === 0) return undefined;
  const header = fullest(tables.flatMap((rows) => headerAmong(rows, field) ?? []));
  if (!header) throw noColumn(name, tables, field);
  const [chosen, ...rivals] = candidatesAmong(header.names, field);
  const where = `${name}:${header.line}`;
  if (rivals.includes(chosen!)) throw new InputError(`${where}: two columns are called "${chosen}"; rename one`);
  if (rivals.length > 0) throw ambiguousField(where, 'column', [chosen!, ...rivals]);
  const { separator, cells, raw } = header;
  const spaced = cells.length > 1 && raw.split(`${separator} `).length >= cells.length;
  const dialect = { separator: cells.length > 1 ? separator : '', width: cells.length, spaced };
  return { dialect, separator, bodyLine: header.nextLine, column: cells.indexOf(chosen!), name: chosen!, names: cells };
}

const SPEAKER = /^(?:role|from|speaker|sender|author)$/i;
const NOT_THE_AUTHOR = /^(?:assistant|model|ai|bot|chatbot|gpt|tool|function)$/i;

/** In a table of messages, the column that says who speaks; or -1. Beside a column of prompts, a role is only a label. */
export const speakerColumnOf = ({ name, names }: Header): number =>
  isPromptName(name) ? -1 : names.findIndex((each) => SPEAKER.test(each.trim()));

export const isModelsRow = (speaker: string): boolean => NOT_THE_AUTHOR.test(speaker.trim());
