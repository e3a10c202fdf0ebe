// CSV libraries give neither the raw offsets of cells nor a way on after an unclosed quote, so rows are cut here.
import { countLineEnds, endOfLine, skip } from '../lines.js';

export interface Dialect {
  /** Empty for a file of one column, where a comma is only a comma. */
  separator: string;
  /** The number of columns, once the header is known. */
  width?: number;
  /** Whether a space follows each separator. */
  spaced?: boolean;
}

/** `from` and `to` leave out the enclosing quotes. */
export interface Cell {
  from: number;
  to: number;
  quoted: boolean;
}

export interface Row {
  end: number;
  cells: Cell[];
  problem?: string;
}

/**
 * What to make of a quoted cell with a quote in it that neither is doubled nor ends it: `strict` gives up, `inner`
 * takes that quote as text ("Say "hi" now"), and `leading` takes the opening one as text too ("Hi" is enough).
 */
type QuoteMode = 'strict' | 'inner' | 'leading';

const SPACES = / */y;
const PLAIN_RUNS: Record<string, RegExp> = {};
/** How far a cell with stray quotes is followed across lines. */
const STRAY_REACH = 16 * 1024;

export function textOf(raw: string, { from, to, quoted }: Cell): string {
  return quoted ? raw.slice(from, to).replaceAll('""', '"') : raw.slice(from, to);
}

const endsCell = (mark: string | undefined, separator: string): boolean =>
  mark === undefined || mark === separator || mark === '\n' || mark === '\r';

/** The index of the quote that closes a cell, `stray` if a quote is in the way, or `open` if the text runs out. */
function closingQuote(text: string, from: number, separator: string, mode: QuoteMode): number | 'stray' | 'open' {
  let inQuotation = false;
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
    // A quote right after a separator more likely opens a cell of a later row.
    const mayBeText = mode === 'inner' && !endsCell(text[at - 1], separator);
    if (inQuotation && mayBeText) inQuotation = false;
    else if (text[at + 1] === '"') at++;
    else if (endsCell(text[skip(SPACES, text, at + 1)], separator)) return at;
    else if (mayBeText) inQuotation = text[at - 1] === ' ';
    else return 'stray';
  }
  return 'open';
}

function scanRow(text: string, { separator, spaced }: Dialect, mode: QuoteMode): Row | 'stray' | 'open' {
  const plainRun = (PLAIN_RUNS[separator] ??= new RegExp(`[^${separator}\\r\\n]*`, 'y'));
  const cells: Cell[] = [];
  for (let at = 0; ; at++) {
    const start = skip(SPACES, text, at);
    const close = text[start] === '"' ? closingQuote(text, start + 1, separator, mode) : undefined;
    if (typeof close === 'number') {
      cells.push({ from: start + 1, to: close, quoted: true });
      at = skip(SPACES, text, close + 1);
    } else {
      const cell = { from: spaced ? start : at, to: (at = skip(plainRun, text, at)), quoted: false };
      const isPaired = (): boolean => textOf(text, cell).split('"').length % 2 === 1;
      if (close !== undefined && !(mode === 'leading' && isPaired())) return close;
      cells.push(cell);
    }
    if (text[at] !== separator) return { cells, end: at + (text.startsWith('\r\n', at) ? 2 : text[at] ? 1 : 0) };
  }
}

/**
 * Two stray quotes can make one valid cell of many rows. Its lines then have the header's width, and share a column of
 * ids or of one repeated value, which a table quoted inside a prompt would not share with the row around it.
 */
function swallowsRows(raw: string, { separator, width = 0 }: Dialect): boolean {
  if (width < 2) return false;
  const lines = raw.split(/[\r\n]+/).filter((line) => line.trim());
  const rows = lines.map((line) => line.split(separator));
  if (rows.length < 2 || rows.some((cells) => cells.length !== width)) return false;
  const shapeOf = (cell: string): string => cell.trim().replace(/\d+/g, '0');
  return rows[0]!
    .map(shapeOf)
    .some((shape, column) => /^[\w.-]+$/.test(shape) && rows.every((cells) => shapeOf(cells[column]!) === shape));
}

const fits = (row: Row | string, { width }: Dialect): row is Row =>
  typeof row !== 'string' && (width === undefined || row.cells.length === width);

/** Reads a row that is not valid CSV. Unless one reading has the header's width, as little as possible is given up. */
function repairRow(text: string, dialect: Dialect, final: boolean): Row | undefined {
  const end = endOfLine(text, 0, final);
  if (end === undefined) return undefined;
  for (const mode of ['inner', 'leading'] as const) {
    const row = scanRow(text.slice(0, end), dialect, mode);
    if (fits(row, dialect)) return row;
  }
  if (!final && text.length <= STRAY_REACH) return undefined;
  const reach = text.slice(0, STRAY_REACH);
  const long = scanRow(reach, dialect, 'inner');
  if (fits(long, dialect) && long.end < STRAY_REACH && !swallowsRows(text.slice(0, long.end), dialect)) {
    const lines = 1 + countLineEnds(text.slice(0, long.end).trimEnd());
    const problem = `a quote inside a quoted cell is not doubled, so these ${lines} lines were not read; write it as ""`;
    return { end: long.end, cells: [], problem };
  }
  return { end, cells: [], problem: 'a quote is never closed; close it, and write a quote inside a cell as ""' };
}

/** The row at the start of `text`, or undefined when more text is needed to tell. */
export function cutRow(text: string, dialect: Dialect, final: boolean): Row | undefined {
  const row = scanRow(text, dialect, 'strict');
  if (!final && (row === 'open' || (row !== 'stray' && row.end >= text.length))) return undefined;
  if (typeof row === 'string') return repairRow(text, dialect, final);
  const spansLines = row.cells.some((cell) => cell.quoted && /[\r\n]/.test(text.slice(cell.from, cell.to)));
  return spansLines && swallowsRows(text.slice(0, row.end), dialect) ? repairRow(text, dialect, final) : row;
}
