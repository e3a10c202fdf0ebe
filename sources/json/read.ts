import type { CorpusOptions } from '../../schemas/corpus.js';
import { InputError } from '../../schemas/errors.js';
import { startOf, type TextSource } from '../encoding/stream.js';
import { lineAt, lineCounter } from '../lines.js';
import { badSlot, type Piece, type Reading, type ReadOptions } from '../piece.js';
import { recordsOf } from '../records/document.js';
import { planFor, type Row } from '../records/plan.js';
import { type Parsed, readingOf } from '../records/reading.js';
import { split } from '../split.js';
import { withTagsShown } from '../tags.js';
import { arrayCutter, cutLines } from './cut.js';
import { escapesUnicode, parseRecord } from './parse.js';
import { withTagsHidden } from './tags.js';
import { parsesAsJson } from './valid.js';

const LAYOUT_LENGTH = 256 * 1024;
/** The field is chosen from the first records, up to either of these. */
const SURVEY = { records: 1000, length: 4 * 1024 * 1024 };

interface Stretch {
  raw: string;
  line: number;
  /** Gives the problem, as a string, with what is not valid. Null between records. */
  parse: ((raw: string) => Parsed | string) | null;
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

async function* stretchesOf(source: TextSource, start: string, options: CorpusOptions): AsyncGenerator<Stretch> {
  const asciiFile = escapesUnicode(start);
  const array = arrayCutter();
  let last = { raw: '', line: 1 };
  for await (const stretch of split(source, isLineByLine(start, options.format) ? cutLines : array.cut)) {
    const { cut, raw, line } = (last = stretch);
    const parse = (text: string): Parsed | string => {
      const tree = parseRecord(text, () => `${source.name}:${line}`, asciiFile);
      if (typeof tree === 'string') return cut.problem ?? tree;
      return { trees: [tree], records: cut.kind === 'document' ? recordsOf(tree, options) : [{ tree, place: '' }] };
    };
    yield { raw, line, parse: cut.kind === 'gap' ? null : parse };
  }
  if (array.isOpen()) {
    const line = last.line + lineAt(last.raw, last.raw.trimEnd().length) - 1;
    yield { raw: '', line, parse: () => 'the array is never closed; the file may have been cut short' };
  }
}

async function survey(stretches: AsyncIterable<Stretch>): Promise<Row[]> {
  const sample: Row[] = [];
  let length = 0;
  for await (const { raw, parse } of stretches) {
    const parsed = parse?.(raw);
    if (typeof parsed === 'object') sample.push(...parsed.records.slice(0, SURVEY.records));
    if (sample.length >= SURVEY.records || (length += raw.length) >= SURVEY.length) break;
  }
  return sample;
}

async function* readPlain(source: TextSource, start: string, options: ReadOptions): AsyncGenerator<Piece> {
  const plan = planFor(await survey(stretchesOf(source, start, options)), source.name, options);
  for await (const { raw, line, parse } of stretchesOf(source, start, options)) {
    const read = (parsed: Parsed, text: string): Reading =>
      readingOf(parsed, lineCounter(text, line), source.name, options, plan);
    const reread = (text: string): Reading => {
      const again = parse!(text);
      if (typeof again === 'string') throw new InputError(again);
      return read(again, text);
    };
    const parsed = parse?.(raw);
    if (typeof parsed === 'object') yield { raw, ...read(parsed, raw), reread };
    else yield { raw, slots: parsed === undefined ? [] : [badSlot(line, 'record', parsed)] };
  }
}

export async function* readJson(source: TextSource, options: ReadOptions): AsyncGenerator<Piece> {
  const start = await startOf(source, LAYOUT_LENGTH);
  // A template is written by hand, and so is short enough to be held whole.
  const hidden = start.length < LAYOUT_LENGTH && !options.verbatim ? withTagsHidden(start) : undefined;
  if (hidden === undefined) {
    yield* readPlain(source, start, options);
    return;
  }
  let at = 0;
  for await (const piece of readPlain({ ...source, open: () => [hidden] }, hidden, options)) {
    const { reread } = piece;
    yield {
      ...withTagsShown(piece),
      raw: start.slice(at, (at += piece.raw.length)),
      reread: reread && ((text) => withTagsShown(reread(withTagsHidden(text) ?? text))),
    };
  }
}
