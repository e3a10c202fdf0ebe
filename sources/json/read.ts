import type { CorpusOptions } from '../../schemas/corpus.js';
import { startOf, type TextSource } from '../encoding/stream.js';
import { lineAt, lineCounter } from '../lines.js';
import { badSlot, type Piece } from '../piece.js';
import { planFor, promptsOf, recordsOf } from '../records.js';
import { split } from '../split.js';
import { type Placed, slotsOf } from '../tree.js';
import { arrayCutter, cutLines } from './cut.js';
import { escapesUnicode, parseRecord } from './parse.js';
import { parsesAsJson } from './valid.js';

const LAYOUT_LENGTH = 256 * 1024;
/** The field is chosen from the first records, up to either of these. */
const SURVEY = { records: 1000, length: 4 * 1024 * 1024 };

interface Parsed {
  raw: string;
  line: number;
  records: Placed[];
  problem?: string;
}

/** People save arrays as .jsonl and lines as .json, so the content has the last word. */
function isLineByLine(start: string, format: CorpusOptions['format']): boolean {
  const lines = start.split(/[\r\n]+/).map((line) => line.trim());
  const [first = '', second] = lines.filter((line) => line && !line.startsWith('//') && !line.startsWith('```'));
  if (second !== undefined && parsesAsJson(first)) return true;
  const isArray = /^\[\s*(?:$|[{"])/.test(first);
  const isIndented = first === '{' && second?.startsWith('"');
  return format === 'jsonl' && !isArray && !isIndented;
}

async function* parse(source: TextSource, start: string, options: CorpusOptions): AsyncGenerator<Parsed> {
  const asciiFile = escapesUnicode(start);
  const array = arrayCutter();
  let last = { raw: '', line: 1 };
  for await (const stretch of split(source, isLineByLine(start, options.format) ? cutLines : array.cut)) {
    const { cut, raw, line } = (last = stretch);
    const tree = cut.kind === 'gap' ? undefined : parseRecord(raw, () => `${source.name}:${line}`, asciiFile);
    if (tree === undefined) yield { raw, line, records: [] };
    else if (typeof tree === 'string') yield { raw, line, records: [], problem: cut.problem ?? tree };
    else yield { raw, line, records: cut.kind === 'document' ? recordsOf(tree, options) : [{ tree, place: '' }] };
  }
  if (array.isOpen()) {
    const line = last.line + lineAt(last.raw, last.raw.trimEnd().length) - 1;
    yield { raw: '', line, records: [], problem: 'the array is never closed; the file may have been cut short' };
  }
}

async function survey(parsed: AsyncIterable<Parsed>): Promise<Placed[]> {
  const sample: Placed[] = [];
  let length = 0;
  for await (const { raw, records } of parsed) {
    sample.push(...records.slice(0, SURVEY.records));
    if (sample.length >= SURVEY.records || (length += raw.length) >= SURVEY.length) break;
  }
  return sample;
}

export async function* readJson(source: TextSource, options: CorpusOptions): AsyncGenerator<Piece> {
  const start = await startOf(source, LAYOUT_LENGTH);
  const plan = planFor(await survey(parse(source, start, options)), source.name, options);
  for await (const { raw, line, records, problem } of parse(source, start, options)) {
    const found = records.flatMap((record) => promptsOf(record, plan));
    yield { raw, slots: problem ? [badSlot(line, 'record', problem)] : slotsOf(found, lineCounter(raw, line)) };
  }
}
