import type { CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { describeSize } from '../schemas/sizes.js';
import type { Replacement } from '../schemas/span.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import type { Target } from './discover.js';
import { type Codec, codecFor } from './encoding/codec.js';
import { formatOfName, PROMPT_SOURCES } from './formats.js';
import { tooLarge } from './limits.js';
import { withLineFeeds } from './lines.js';
import { locate } from './locate.js';
import { piecesOf } from './open.js';
import { pathFrom } from './paths.js';
import type { Piece, Range } from './piece.js';
import { rewritePieces } from './rewrite.js';
import { decodeText, readTextFile, type TextFile, textSourceOf } from './text-file.js';

export interface ReadFlags {
  encoding?: string;
  field?: string;
}

/** A prompt within a file. */
export interface Prompt {
  /** What `rewrite` knows it by. */
  index: number;
  text: string;
  /** Where a stretch of the prompt stands in the file. */
  inFile: (range: Range) => Range;
}

export interface Contents {
  prompts: Prompt[];
  /** Why a record, or the whole of a data file, gave no prompt. */
  skipped: string[];
  note?: string;
  /** The file's text with each prompt's replacements in it. Null where the format is unknown, as in source code. */
  rewrite: ((replacementsOf: (index: number) => Replacement[]) => Promise<string>) | null;
}

export interface PromptFile extends Contents, Target {
  /** As it is shown: from the working folder. */
  name: string;
  file: TextFile;
}

const OTHER_PROSE = /(?:^|\/)\.?[^./]+$|\.(?:mdx|text|j2|jinja2?|hbs)$/i;
/** Cursor's rules are often JSON under a text file's name. */
const HOLDS_JSON = /^(?:---\n[^]*?\n---\n)?\s*(?:\{\s*"|\[\s*["{])/;

async function allPieces(file: TextFile, name: string, format: CorpusFormat, field?: string): Promise<Piece[]> {
  const source = textSourceOf(file, name);
  const { maxBytes } = PROMPT_SOURCES[format];
  if (source.codec.encode(file.text).length > maxBytes) throw tooLarge(name, maxBytes);
  const pieces: Piece[] = [];
  for await (const piece of piecesOf(source, { format, field })) pieces.push(piece);
  return pieces;
}

const rewriterOf =
  (pieces: Piece[], codec: Codec): Contents['rewrite'] =>
  async (replacementsOf) => {
    let text = '';
    for await (const raw of rewritePieces(pieces, codec, replacementsOf)) text += raw;
    return text;
  };

/** A file of an unknown format is read as text too, but only prose is rewritten. */
async function contentsOfText(file: TextFile, name: string): Promise<Contents> {
  if (Buffer.byteLength(file.text) > MAX_PROMPT_BYTES) {
    const limit = describeSize(MAX_PROMPT_BYTES);
    throw new InputError(`${name}: a prompt may have at most ${limit}; split it, or add the file to lint.ignores`);
  }
  const prompt = { index: 0, text: withLineFeeds(file.text), inFile: (range: Range) => range };
  const holdsJson = HOLDS_JSON.test(prompt.text.replaceAll('\r', ''));
  const isProse = !holdsJson && (formatOfName(name) ?? OTHER_PROSE.test(name));
  const note = holdsJson ? 'this is JSON, whose strings are read as prompts only in a .json file' : undefined;
  // UTF-8 holds any directive, so one that the file's encoding lacks is reported on saving rather than skipped.
  const rewrite = isProse ? rewriterOf(await allPieces(file, name, 'text'), codecFor('utf-8')) : null;
  return { prompts: [prompt], skipped: [], note, rewrite };
}

/** The prompts of a JSON, JSONL, YAML or CSV file: the same that `sayso batch` would refine. */
async function contentsOfData(file: TextFile, name: string, format: CorpusFormat, field?: string): Promise<Contents> {
  let pieces: Piece[];
  try {
    pieces = await allPieces(file, name, format, field);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { prompts: [], skipped: [error.message], rewrite: null };
  }
  const prompts: Prompt[] = [];
  const skipped: string[] = [];
  let length = 0;
  for (const { raw, slots } of pieces) {
    const base = length;
    length += raw.length;
    for (const { entry, write } of slots) {
      if (entry.kind === 'bad') {
        skipped.push(`${name}:${entry.line}: ${entry.problem}`);
        continue;
      }
      const inFile = (range: Range): Range => {
        const { from, to } = locate(range, entry.text, write, raw);
        return { from: base + from, to: base + to };
      };
      prompts.push({ index: prompts.length + skipped.length, text: entry.text, inFile });
    }
  }
  return { prompts, skipped, rewrite: rewriterOf(pieces, codecFor(file.encoding)) };
}

export async function promptFileOf(file: TextFile, target: Target, { field }: ReadFlags): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const format = formatOfName(name) ?? 'text';
  const contents = await (format === 'text' ? contentsOfText(file, name) : contentsOfData(file, name, format, field));
  return { ...target, name, file, ...contents };
}

export async function readPromptFile(target: Target, flags: ReadFlags = {}): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const { encoding } = flags;
  const file = target.blob
    ? decodeText((await import('./git.js')).readBlob(target.blob), name, { encoding })
    : await readTextFile(name, { encoding });
  return promptFileOf(file, target, flags);
}

/** A prompt folder may hold data that is no prompt, so a skipped record is an error only in a file that was named. */
export const skippedIn = (files: PromptFile[], named: boolean): string[] =>
  files.flatMap((file) => (Boolean(file.named) === named ? file.skipped : []));

/** Runs `use` on each item in turn. One that is bad input is set aside, so that it does not hide the others. */
export async function eachReadable<T, R>(
  items: T[],
  use: (item: T) => Promise<R>,
): Promise<{ results: R[]; errors: string[] }> {
  const results: R[] = [];
  const errors: string[] = [];
  for (const item of items) {
    try {
      results.push(await use(item));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error.message);
    }
  }
  return { results, errors };
}
