import type { CorpusOptions } from '../../schemas/corpus.js';
import type { Source } from '../source.js';
import { open } from './archive.js';
import { type Cell, textOf, textOfRun } from './workbook.js';
import { elementsOf } from './xml.js';

/** A number, a date or a formula's result is given as the workbook stores it. */
const valueOf = (cell: Cell): string =>
  cell.rich === undefined ? Array.from(elementsOf(cell.element.body, 'v'), textOfRun).join('') : textOf(cell);

/** The rows of the sheet that holds the prompts, by their number, each under the names of its columns. */
export async function recordsByRow(
  source: Source,
  options: CorpusOptions,
): Promise<Map<number, Record<string, string>>> {
  const { sheet, names } = await open(source, options);
  const rows = new Map<number, string[]>();
  for (const cell of sheet.cells()) {
    if (!rows.has(cell.row)) rows.set(cell.row, []);
    rows.get(cell.row)![cell.column] = valueOf(cell);
  }
  const recordOf = (values: string[]) => Object.fromEntries(names.map((name, column) => [name, values[column] ?? '']));
  return new Map(Array.from(rows, ([row, values]) => [row, recordOf(values)]));
}
