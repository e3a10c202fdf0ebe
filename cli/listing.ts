import type { Page } from '../schemas/run.js';
import { table } from './table.js';
import { hint, print, printJson } from './terminal.js';

export const shortTime = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 19)}`;

/** Prints a page of a list as JSON or as a table whose columns are named by their headings. */
export function printPage<Item>(
  page: Page<Item>,
  columns: Record<string, (item: Item) => string>,
  { json, empty }: { json: boolean | undefined; empty: string },
): void {
  if (json) return printJson(page);
  if (page.items.length === 0) return hint(empty);
  const rows = page.items.map((item) => Object.values(columns).map((cell) => cell(item)));
  print(table(Object.keys(columns), rows));
  if (page.nextCursor) hint(`There are more: add --cursor ${page.nextCursor}`);
}
