import { stringify } from 'csv-stringify/sync';

/** Spreadsheets skip leading space, and some take the full-width signs too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** The length of the start that would make a spreadsheet run this cell, or 0. */
export const formulaStart = (cell: string): number => FORMULA.exec(cell)?.[0].length ?? 0;

/** One line of a CSV report, with its line end. Text that a spreadsheet would run gets an apostrophe before it. */
export function csvRow(cells: (string | number | null)[]): string {
  const inert = cells.map((cell) =>
    typeof cell === 'string' && (formulaStart(cell) || /^[\t\r]/.test(cell)) ? `'${cell}` : cell,
  );
  // Semicolons and tabs are quoted too, since a spreadsheet may split on them and so expose a formula.
  return stringify([inert], { quoted_match: /[;\t\r]/ });
}
