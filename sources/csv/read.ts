import { startOf, type TextSource } from '../encoding/stream.js';
import {
  badSlot,
  type Edit,
  type Piece,
  type Reading,
  type ReadOptions,
  type Slot,
  splice,
  spliceEscaped,
} from '../piece.js';
import { withChatOpened } from '../records/inner-chat.js';
import { split } from '../split.js';
import { formulaStart } from './formula.js';
import { findHeader, type Header, isModelsRow, speakerColumnOf } from './header.js';
import { type Cell, cutRow, type Row, textOf } from './rows.js';

const HEADER_REACH = 256 * 1024;

const doubleQuotes = (text: string): string => text.replaceAll('"', '""');

/** The ways to write the edited cell, the least change first. */
function spellings(raw: string, cell: Cell, edits: Edit[], separator: string): string[] {
  const old = raw.slice(cell.from, cell.to);
  const text = splice(textOf(raw, cell), edits);
  if (cell.quoted) {
    return [spliceEscaped(old, edits, (at) => (old.startsWith('""', at) ? 2 : 1), doubleQuotes), doubleQuotes(text)];
  }
  // Strict CSV readers refuse a quote in a bare cell, whereas TSV readers often know no quoting at all.
  const special = separator === '\t' || old.includes('"') ? [separator] : [separator, '"'];
  const needsQuotes = edits.some(({ insert }) => special.some((mark) => insert.includes(mark)));
  return [...(needsQuotes ? [] : [text]), `"${doubleQuotes(text)}"`];
}

function editCell(raw: string, row: Row, header: Header, edits: Edit[]): Edit | { problem: string } {
  const cell = row.cells[header.column]!;
  const before = row.cells.map((each) => textOf(raw, each));
  const after = before.with(header.column, splice(before[header.column]!, edits));
  // A cell that began with a sign already, such as a list's dash, may keep it.
  if (edits[0]!.from < formulaStart(after[header.column]!)) {
    return { problem: 'the directive would turn the cell into a spreadsheet formula' };
  }
  const readsBack = (edit: Edit): boolean => {
    const next = splice(raw, [edit]);
    const { cells, end } = cutRow(next, header.dialect, true)!;
    const isSame = cells.length === after.length && cells.every((each, index) => textOf(next, each) === after[index]);
    return end === next.length && isSame;
  };
  return (
    spellings(raw, cell, edits, header.separator)
      .map((insert) => ({ from: cell.from, to: cell.to, insert }))
      .find(readsBack) ?? { problem: 'the row would read differently afterwards; mend its stray quotes' }
  );
}

function slotsOfRow(raw: string, row: Row, line: number, header: Header): Slot[] {
  const { column, name: place, dialect } = header;
  if (row.problem) return [badSlot(line, place, row.problem)];
  const filled = row.cells.findLastIndex((cell) => textOf(raw, cell).trim() !== '') + 1;
  if (filled === 0) return [];
  const cell = row.cells[column];
  if (!cell || filled > dialect.width!) {
    const counts = `this row has ${row.cells.length} ${row.cells.length === 1 ? 'cell' : 'cells'} and the header has ${dialect.width}`;
    return [badSlot(line, place, `${counts}; quote any cell that holds a separator or a line break`)];
  }
  const entry = { kind: 'prompt', line, place, text: textOf(raw, cell) } as const;
  return [{ entry, write: (edits) => editCell(raw, row, header, edits) }];
}

const recordOf = (raw: string, { cells }: Row, { names }: Header): unknown =>
  Object.fromEntries(cells.slice(0, names.length).map((cell, column) => [names[column]!, textOf(raw, cell)]));

export async function* readCsv(source: TextSource, options: ReadOptions): AsyncGenerator<Piece> {
  const usual = options.format === 'tsv' ? '\t' : ',';
  const header = findHeader(await startOf(source, HEADER_REACH), source.name, usual, options.field);
  if (!header) return;
  const { dialect, separator, bodyLine } = header;
  const speakerColumn = options.verbatim ? -1 : speakerColumnOf(header);
  const rows = split(source, (text, final, line) => cutRow(text, line < bodyLine ? { separator } : dialect, final));
  for await (const { cut, raw, line } of rows) {
    const read = (text: string, row: Row): Reading => ({
      slots: slotsOfRow(text, row, line, header)
        .flatMap((slot) => withChatOpened(slot, options))
        .map((slot) => ({ ...slot, record: () => recordOf(text, row, header) })),
      structure: () => row.cells.map((cell, column) => column !== header.column && textOf(text, cell)),
    });
    const speaker = cut.cells[speakerColumn];
    if (line < bodyLine || (speaker && isModelsRow(textOf(raw, speaker)))) yield { raw, slots: [] };
    else yield { raw, ...read(raw, cut), reread: (text) => read(text, cutRow(text, dialect, true)!) };
  }
}
