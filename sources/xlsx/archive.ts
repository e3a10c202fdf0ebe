// A workbook unpacks to its prompt column as lines of JSON, one for each row, which `read.ts` takes for a file.
import { isDeepStrictEqual } from 'node:util';
import { diffWordsWithSpace } from 'diff';
import { zipSync } from 'fflate';
import type { CorpusOptions } from '../../schemas/corpus.js';
import { InputError } from '../../schemas/errors.js';
import { MAX_WORKBOOK_BYTES } from '../limits.js';
import { splice } from '../piece.js';
import { readWhole, type Source } from '../source.js';
import { type PromptColumn, promptColumnOf } from './column.js';
import { type Cell, type Parts, partsOf, runsOf, type Sheet, textOf, textOfRun, workbookOf } from './workbook.js';
import { elementsOf } from './xml.js';

export async function open(
  source: Source,
  { field }: CorpusOptions,
): Promise<PromptColumn & { bytes: Buffer; parts: Parts; workbook: ReturnType<typeof workbookOf> }> {
  const maxBytes = Math.min(MAX_WORKBOOK_BYTES, source.maxUnpackedBytes ?? Infinity);
  const bytes = await readWhole(source.open(), source.name, maxBytes);
  const parts = partsOf(bytes, source.name, maxBytes);
  const workbook = workbookOf(parts, source.name);
  return { bytes, parts, workbook, ...promptColumnOf(workbook.sheets, source.name, field) };
}

export function unpack(source: Source, options: CorpusOptions): Source {
  async function asLines(): Promise<Buffer> {
    const { place, cells, notes } = await open(source, options);
    // The first row is a header at least, so its line is free.
    const lines = [JSON.stringify({ place, notes })];
    for (const cell of cells) lines[cell.row - 1] = JSON.stringify(textOf(cell));
    return Buffer.from(`${lines.join('\n')}\n`);
  }
  let lines: Promise<Buffer> | undefined;
  return {
    ...source,
    async *open() {
      yield await (lines ??= asLines());
    },
  };
}

const escapeText = (text: string): string =>
  text
    // eslint-disable-next-line no-control-regex
    .replace(/_(?=x[\da-f]{4})|[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/gi, (mark) => {
      return `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
    })
    .replace(/[&<>\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Shares a new text out among the runs of the old, so that bold and coloured words stay so. */
function shared(runs: string[], text: string): string[] {
  if (runs.length === 1) return [text];
  const owners = runs.flatMap((run, index) => Array<number>(run.length).fill(index));
  const texts = runs.map(() => '');
  let [at, owner] = [0, 0];
  for (const { value, added, removed } of diffWordsWithSpace(runs.join(''), text)) {
    if (added) texts[owner] += value;
    else if (removed) [owner, at] = [owners[at]!, at + value.length];
    else for (const unit of value.split('')) texts[(owner = owners[at++]!)] += unit;
  }
  return texts;
}

/** The cell with a string of its own: other cells may share its old one, and an inline string is never a formula. */
function cellWith({ element: { tag, prefix }, rich = '' }: Cell, text: string): string {
  const runs = runsOf(rich);
  const texts = shared(runs.map(textOfRun), text);
  const edits = runs.map(({ from, to }, index) => {
    return { from, to, insert: `<t xml:space="preserve">${escapeText(texts[index]!)}</t>` };
  });
  // A phonetic guide counts characters of the old text.
  const guides = Array.from(elementsOf(rich, 'rPh'), ({ from, to }) => ({ from, to, insert: '' }));
  const body = splice(rich, [...edits, ...guides]).replace(/<(\/?)(?:\w+:)?/g, `<$1${prefix}`);
  return `${tag.replace(/\st\s*=\s*(["'])\w+\1/, ' t="inlineStr"')}<${prefix}is>${body}</${prefix}is></${prefix}c>`;
}

const valuesOf = (sheet: Sheet, changed = new Map<number, string>()): unknown[] =>
  Array.from(sheet.cells(), (cell) => [
    [cell.row, cell.column],
    changed.get(cell.from) ?? (cell.rich === undefined ? cell.element.body : textOf(cell)),
  ]);

export async function* pack(
  source: Source,
  options: CorpusOptions,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void, void> {
  const lines = (await readWhole(chunks, source.name, 2 * MAX_WORKBOOK_BYTES)).toString().split('\n');
  const { bytes, parts, workbook, sheet, cells } = await open(source, options);
  const changes = cells
    .map((cell) => ({ cell, text: JSON.parse(lines[cell.row - 1]!) as string }))
    .filter(({ cell, text }) => text !== textOf(cell));
  if (changes.length === 0) return yield bytes;
  const edits = changes.map(({ cell, text }) => ({ from: cell.from, to: cell.to, insert: cellWith(cell, text) }));
  parts[sheet.path] = Buffer.from(splice(sheet.xml, edits));
  // A formula may have counted the old text.
  parts[workbook.path] = Buffer.from(
    workbook.xml.replace(/<(?:\w+:)?calcPr\b(?![^>]*fullCalcOnLoad)/, '$& fullCalcOnLoad="1"'),
  );

  const again = workbookOf(parts, source.name).sheets.find(({ path }) => path === sheet.path)!;
  if (
    !isDeepStrictEqual(valuesOf(again), valuesOf(sheet, new Map(changes.map(({ cell, text }) => [cell.from, text]))))
  ) {
    throw new InputError(`cannot write ${source.name}: parsed again, its cells would not read as intended`);
  }
  yield zipSync(parts, { mtime: new Date(2000, 0) });
}
