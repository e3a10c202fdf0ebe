// A file's prompts with their places, for the commands that hold a file whole.
import { resolve } from 'node:path';
import type { CorpusFormat, CorpusOptions } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import type { Place } from '../schemas/lint.js';
import { describeSize } from '../schemas/sizes.js';
import type { Replacement } from '../schemas/span.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import type { Target } from './discover.js';
import { codecFor } from './encoding/codec.js';
import { formatOfName, PROMPT_SOURCES } from './formats.js';
import { tooLarge } from './limits.js';
import { placesIn, withLineFeeds } from './lines.js';
import { locate } from './locate.js';
import { piecesOf } from './open.js';
import { pathFrom } from './paths.js';
import type { Piece, Range } from './piece.js';
import { rewritePieces } from './rewrite.js';
import { decodeText, readTextFile, type TextFile, textSourceOf, writeTextFile } from './text-file.js';

export type ReadFlags = CorpusOptions;

/** A prompt within a file. */
export interface Prompt {
  /** What `rewrite` knows it by. */
  index: number;
  text: string;
  /** The column, path or name that holds it, such as `messages[0].content`. */
  place: string;
  /** Where a stretch of the prompt, in UTF-16 units, stands in the file's text. */
  inFile: (range: Range) => Range;
  /** The same as lines and columns. Without a range, where the prompt starts. */
  placeOf: (range?: Range) => Place;
}

export type ReplacementsOf = (index: number) => Replacement[];

export interface Rewritten {
  /** The whole file. */
  text: string;
  /** Why a prompt stays as it was, with its file and line. */
  refused: string[];
}

export interface Contents {
  prompts: Prompt[];
  /** Why a record, or the whole of a data file, gave no prompt. */
  skipped: string[];
  /** What else was not read, and how to have it read. */
  notes: string[];
  /** The file's text with each prompt's replacements in it, once it has been parsed again. Null for an unknown format. */
  rewrite: ((replacementsOf: ReplacementsOf) => Promise<Rewritten>) | null;
}

export interface PromptFile extends Contents, Target {
  /** As it is shown: from the working folder. */
  name: string;
  format: CorpusFormat;
  file: TextFile;
}

const OTHER_PROSE = /(?:^|\/)\.?[^./]+$|\.(?:mdx|text|rst)$/i;
/** Cursor's rules are often JSON under a text file's name. */
const HOLDS_JSON = /^(?:---\n[^]*?\n---\n)?\s*(?:\{\s*"|\[\s*["{])/;

async function allPieces(
  file: TextFile,
  name: string,
  options: ReadFlags & { format: CorpusFormat },
): Promise<Piece[]> {
  const source = textSourceOf(file, name);
  const { maxBytes, kind } = PROMPT_SOURCES[options.format];
  if (kind === 'prose' && Buffer.byteLength(file.text) > MAX_PROMPT_BYTES) {
    const limit = describeSize(MAX_PROMPT_BYTES);
    throw new InputError(`${name}: a prompt may have at most ${limit}; split it, or add the file to lint.ignores`);
  }
  if (file.text.length > maxBytes / 4 && source.codec.encode(file.text).length > maxBytes)
    throw tooLarge(name, maxBytes);
  const pieces: Piece[] = [];
  for await (const piece of piecesOf(source, options)) pieces.push(piece);
  return pieces;
}

function contentsOf(pieces: Piece[], file: TextFile, name: string, isProse: boolean): Contents {
  const prompts: Prompt[] = [];
  const skipped: string[] = [];
  const placeInFile = placesIn(file.text);
  let length = 0;
  for (const { raw, slots } of pieces) {
    const base = length;
    length += raw.length;
    for (const slot of slots) {
      const { entry } = slot;
      if (entry.kind === 'bad') {
        skipped.push(`${name}:${entry.line}: ${entry.problem}`);
        continue;
      }
      const inFile = (range: Range): Range => {
        const { from, to } = locate(slot, range, raw);
        return { from: base + from, to: base + to };
      };
      prompts.push({
        index: prompts.length + skipped.length,
        text: isProse ? withLineFeeds(entry.text) : entry.text,
        place: entry.place,
        inFile,
        placeOf: (range = { from: 0, to: 1 }) => placeInFile(inFile(range)),
      });
    }
  }
  // UTF-8 holds any directive, so in prose one that the file's encoding lacks is reported on saving, not skipped.
  const codec = codecFor(isProse ? 'utf-8' : file.encoding);
  async function rewrite(replacementsOf: ReplacementsOf): Promise<Rewritten> {
    const refused: string[] = [];
    const refuse = (index: number, problem: string) =>
      refused.push(`${name}:${prompts.find((prompt) => prompt.index === index)!.placeOf().line}: ${problem}`);
    let text = '';
    for await (const raw of rewritePieces(pieces, codec, replacementsOf, refuse)) text += raw;
    return { text, refused };
  }
  return { prompts, skipped, notes: pieces.flatMap(({ notes = [] }) => notes), rewrite };
}

/** The prompts of a file that is in hand. One of an unknown format is read as text too, but only prose is rewritten. */
export async function promptFileOf(file: TextFile, target: Target, flags: ReadFlags): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const known = flags.format ?? formatOfName(name);
  const format = known ?? 'text';
  const isProse = PROMPT_SOURCES[format].kind === 'prose';
  const about = { ...target, name, format, file };
  let pieces: Piece[];
  try {
    pieces = await allPieces(file, name, { format, field: flags.field, roles: flags.roles });
  } catch (error) {
    if (isProse || !(error instanceof InputError)) throw error;
    return { ...about, prompts: [], skipped: [error.message], notes: [], rewrite: null };
  }
  const contents = { ...about, ...contentsOf(pieces, file, name, isProse) };
  if (!isProse || flags.format) return contents;
  if (HOLDS_JSON.test(withLineFeeds(file.text).replaceAll('\r', ''))) {
    return {
      ...contents,
      notes: ['this is JSON, whose strings are read as prompts only in a .json file'],
      rewrite: null,
    };
  }
  return known || OTHER_PROSE.test(name) ? contents : { ...contents, rewrite: null };
}

export async function readPromptFile(target: Target, flags: ReadFlags = {}): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const { encoding } = flags;
  const file = target.blob
    ? decodeText((await import('./git.js')).readBlob(target.blob), name, { encoding })
    : await readTextFile(name, { encoding });
  return promptFileOf(file, target, flags);
}

/** The prompts of a file of any format, with their places. Throws InputError, with the reason, if it has none. */
export async function readPrompts(path: string, flags: ReadFlags = {}): Promise<PromptFile> {
  const source = await readPromptFile({ path: resolve(path), named: true }, flags);
  if (source.prompts.length > 0) return source;
  throw new InputError(source.skipped[0] ?? [`${source.name}: no prompt found`, ...source.notes].join('; '));
}

/**
 * Saves the file with each prompt's replacements (at code points of its text) in it, unless it has been edited since it
 * was read. A prompt that cannot be changed safely stays as it was, and is listed under `refused`.
 */
export async function writePrompts(
  { name, path, file, rewrite }: PromptFile,
  replacementsOf: ReplacementsOf,
): Promise<Rewritten & { written: boolean }> {
  if (!rewrite) throw new InputError(`cannot write ${name}: its format is unknown; if it is prose, add --format text`);
  const { text, refused } = await rewrite(replacementsOf);
  if (text === file.text) return { text, refused, written: false };
  // A run can wait minutes for a model or a person, and an edit made meanwhile must not be lost.
  if ((await readTextFile(path, { encoding: file.encoding })).text !== file.text) {
    throw new Error(`${name} changed while it was being refined, so it was left alone`);
  }
  await writeTextFile(path, text, file);
  return { text, refused, written: true };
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
