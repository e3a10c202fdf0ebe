import type { CorpusOptions } from '../schemas/corpus.js';
import type { TextSource } from './encoding/stream.js';

/** `line` counts from 1. `place` is the column or path within the record, such as `messages[0].content`. */
export type Entry =
  | { kind: 'prompt'; line: number; place: string; text: string }
  | { kind: 'bad'; line: number; place: string; problem: string };

/** In UTF-16 units, the end excluded. */
export interface Range {
  from: number;
  to: number;
}

export interface Edit extends Range {
  insert: string;
  /** The same as several smaller edits, where another prompt may stand between them. */
  stretches?: Edit[];
}

export interface Slot {
  entry: Entry;
  /** Turns edits of a prompt's text into one edit of the piece's raw text, or says why that would be unsafe. */
  write?: (edits: Edit[]) => Edit | { problem: string };
  /** Where a stretch of the prompt stands in the piece's raw text. Without it, that is worked out from `write`. */
  locate?: (range: Range) => Range;
  /** The cell or string that holds this prompt, and perhaps others. `write` and `locate` then work on its text. */
  outer?: Slot | undefined;
  /** The whole record that holds it, as plain data. A trial fills a prompt's variables from it. */
  record?: (() => unknown) | undefined;
}

/** What a parser makes of a stretch of a file. */
export interface Reading {
  /** In the file's order. */
  slots: Slot[];
  /** The syntax without the prompts' text, as plain data. An edit must leave it deeply equal. */
  structure?: () => unknown;
  /** What was not read, and which flag or mark would read it. */
  notes?: string[];
}

/** A stretch of a file with the entries in it. A reader's pieces add up to the whole file. */
export interface Piece extends Reading {
  raw: string;
  /** Parses an edited `raw`, for the guard that stands before every write. It may throw InputError. */
  reread?: (raw: string) => Reading;
}

export interface ReadOptions extends CorpusOptions {
  /** Choose nothing: give every string of a record, and a cell or a text file whole. */
  verbatim?: boolean;
}

/** In a verbatim reading, the place of a value that YAML aliases give several. */
export const ANY_PLACE = '*';

export type PieceReader = (source: TextSource, options: ReadOptions) => AsyncIterable<Piece>;

export const badSlot = (line: number, place: string, problem: string): Slot => ({
  entry: { kind: 'bad', line, place, problem },
});

/** Applies sorted, disjoint edits. */
export function splice(text: string, edits: Edit[]): string {
  let result = '';
  let at = 0;
  for (const { from, to, insert } of edits) {
    result += text.slice(at, from) + insert;
    at = to;
  }
  return result + text.slice(at);
}

/** Applies edits of a decoded value to its raw form. `widthAt` is the raw length of the unit that starts at an index. */
export function spliceEscaped(
  raw: string,
  edits: Edit[],
  widthAt: (index: number) => number,
  escape: (text: string) => string,
): string {
  let [unit, index] = [0, 0];
  const locate = (offset: number): number => {
    for (; unit < offset; unit++) index += widthAt(index);
    return index;
  };
  return splice(
    raw,
    edits.map(({ from, to, insert }) => ({ from: locate(from), to: locate(to), insert: escape(insert) })),
  );
}
