import { createRequire } from 'node:module';
import type Table from 'cli-table3';
import { oneLine } from './terminal.js';

const BORDERS = ['top', 'bottom', 'left', 'right', 'mid'].flatMap((side) => [side, `${side}-mid`]);
const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];
const BARE = { ...Object.fromEntries([...BORDERS, ...CORNERS].map((part) => [part, ''])), middle: '  ' };

// cli-table3 takes quadratic time in its rows, so a long table is laid out in blocks.
const BLOCK_ROWS = 400;

/** Aligned columns with no borders. Each cell is made safe for a terminal and kept to one line. */
export function table(head: string[], rows: string[][]): string {
  const Layout = createRequire(import.meta.url)('cli-table3') as typeof Table;
  const blocks: string[] = [];
  for (let first = 0; first === 0 || first < rows.length; first += BLOCK_ROWS) {
    const layout = new Layout({ chars: BARE, style: { 'padding-left': 0, 'padding-right': 0, head: [], border: [] } });
    // The last column needs no padding, and would otherwise be as wide as its longest cell.
    const lines = [head, ...rows.slice(first, first + BLOCK_ROWS)].map((row) => row.map((cell) => oneLine(cell)));
    layout.push(...lines.map((cells) => [...cells.slice(0, -1), '|']));
    const laidOut = layout.toString().split('\n');
    blocks.push(laidOut.map((line, index) => `${line.slice(0, -1)}${lines[index]?.at(-1) ?? ''}`.trimEnd()).join('\n'));
  }
  return blocks.join('\n\n');
}
