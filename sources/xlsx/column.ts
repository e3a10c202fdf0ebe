import { InputError } from '../../schemas/errors.js';
import { findHeader, type Header, isModelsRow, ROWS_SEARCHED, speakerColumnOf } from '../csv/header.js';
import { candidatesAmong, listNames } from '../fields.js';
import { type Cell, type Sheet, textOf } from './workbook.js';

export interface PromptColumn {
  sheet: Sheet;
  place: string;
  /** Of all the sheet's columns. */
  names: string[];
  /** Its cells of text below the header. */
  cells: Cell[];
  notes: string[];
}

function topRows(sheet: Sheet): string[][] {
  const rows: string[][] = [];
  let filled = 0;
  for (const cell of sheet.cells()) {
    if (cell.rich === undefined) continue;
    if (!rows[cell.row - 1] && ++filled > ROWS_SEARCHED) break;
    (rows[cell.row - 1] ??= [])[cell.column] = textOf(cell).replace(/\s+/g, ' ').trim();
  }
  return rows;
}

/** A header is found as in any table. */
function headerOf(rows: string[][], name: string, field: string | undefined): Header | undefined {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const lineOf = (cells: string[]): string =>
    Array.from({ length: width }, (_, column) => `"${(cells[column] ?? '').replaceAll('"', '""')}"`).join('\t');
  return findHeader(rows.map(lineOf).join('\n'), name, '\t', field);
}

/** The prompt column of the first sheet that has one. `Sheet!column` chooses both. */
export function promptColumnOf(sheets: Sheet[], name: string, given: string | undefined): PromptColumn {
  const named = sheets.find((sheet) => given?.startsWith(`${sheet.name}!`));
  const field = named ? given!.slice(named.name.length + 1) || undefined : given;
  const tops = (named ? [named] : sheets).map((sheet) => ({ sheet, rows: topRows(sheet) }));
  const [chosen = tops.find(({ rows }) => rows.length > 0), ...others] = tops.filter(({ rows }) =>
    rows.some((cells) => candidatesAmong(cells, field).length > 0),
  );
  const header = chosen && headerOf(chosen.rows, name, field);
  if (!header) throw new InputError(`${name}: no prompt found; no sheet holds any text`);
  const { sheet } = chosen;
  const below: Cell[] = [];
  const [speakerColumn, modelsRows] = [speakerColumnOf(header), new Set<number>()];
  for (const cell of sheet.cells()) {
    if (cell.column === header.column && cell.row >= header.bodyLine) below.push(cell);
    else if (cell.column === speakerColumn && cell.rich !== undefined && isModelsRow(textOf(cell)))
      modelsRows.add(cell.row);
  }
  const formulas = below.filter(({ isFormula }) => isFormula).map(({ row }) => String(row));
  const notes = [
    ...(formulas.length > 0 ? [`a formula is no prompt, so these rows were not read: ${listNames(formulas)}`] : []),
    ...others.map((other) => `the sheet "${other.sheet.name}" was not read; --field '${other.sheet.name}!' reads it`),
  ];
  return {
    sheet,
    place: `${sheet.name}!${header.name}`,
    names: header.names,
    cells: below.filter(({ rich, row }) => rich !== undefined && !modelsRows.has(row)),
    notes,
  };
}
