// A file's prompts with their places, for the commands that hold a file whole.
import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import type { CorpusFormat, CorpusOptions } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import type { Place } from '../schemas/lint.js';
import { describeSize } from '../schemas/sizes.js';
import type { Replacement } from '../schemas/span.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { archiveOf, packingOf } from './archives.js';
import type { Target } from './discover.js';
import { codecFor } from './encoding/codec.js';
import { formatOfPath, isOtherSyntax, PROMPT_SOURCES } from './formats.js';
import { MAX_HELD_BYTES, tooLarge } from './limits.js';
import { placesIn, withLineFeeds } from './lines.js';
import { locate } from './locate.js';
import { NoPromptError, piecesOf } from './open.js';
import { pathFrom } from './paths.js';
import type { Entry, Piece, Range } from './piece.js';
import { rewritePieces } from './rewrite.js';
import { fileSource, readChunks, readWhole } from './source.js';
import { decodeText, encodeText, type TextFile, textSourceOf, writeTextFile } from './text-file.js';

export interface ReadFlags extends CorpusOptions {
  /** The user gave the file as a prompt, so it is prose even if its name does not say so. */
  isPrompt?: boolean;
  /** Which of its neighbours may be read for its format. */
  mayRead?: (path: string) => boolean;
}

/** A prompt within a file. */
export interface Prompt {
  /** What `rewrite` knows it by. */
  index: number;
  text: string;
  /** The column, path or name that holds it, such as `messages[0].content`. */
  place: string;
  /** Where a stretch of the prompt, in UTF-16 units, stands in the file. Without one, where the prompt starts. */
  placeOf: (range?: Range) => Place;
}

type ReplacementsOf = (index: number) => Replacement[];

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
  /** The file was understood, and holds no prompt. */
  isEmpty?: boolean;
  /** What else was not read, and how to have it read. */
  notes: string[];
  /** The file's text with each prompt's replacements in it, once it has been parsed again. Null for an unknown format. */
  rewrite: ((replacementsOf: ReplacementsOf) => Promise<Rewritten>) | null;
}

export interface PromptFile extends Contents, Target {
  /** As it is shown: from the working folder. */
  name: string;
  format: CorpusFormat;
  /** For an archive, what it unpacks to. */
  file: TextFile;
  /** What it was read with. */
  flags: ReadFlags;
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
        placeOf: (range = { from: 0, to: 1 }) => placeInFile(inFile(range)),
      });
    }
  }
  // UTF-8 holds any directive, so in prose one that the file's encoding lacks is reported on saving, not skipped.
  const codec = codecFor(isProse ? 'utf-8' : file.encoding);
  async function rewrite(replacementsOf: ReplacementsOf): Promise<Rewritten> {
    const refused: string[] = [];
    const refuse = (_index: number, problem: string, { line }: Entry) => refused.push(`${name}:${line}: ${problem}`);
    let text = '';
    for await (const raw of rewritePieces(pieces, codec, replacementsOf, refuse)) text += raw;
    return { text, refused };
  }
  return { prompts, skipped, notes: pieces.flatMap(({ notes = [] }) => notes), rewrite };
}

/** The prompts of a file that is in hand. One of an unknown format is read as text too, but only prose is rewritten. */
export async function promptFileOf(file: TextFile, target: Target, flags: ReadFlags): Promise<PromptFile> {
  const { path, blob, named, name = pathFrom('.', path) } = target;
  const known = flags.format ?? formatOfPath(name, flags.mayRead);
  const format = known ?? 'text';
  const isProse = PROMPT_SOURCES[format].kind === 'prose';
  const about = { path, blob, named, name, format, file, flags };
  let pieces: Piece[];
  try {
    pieces = await allPieces(file, name, { format, field: flags.field, roles: flags.roles });
  } catch (error) {
    if (isProse || !(error instanceof InputError)) throw error;
    const isEmpty = error instanceof NoPromptError;
    return { ...about, prompts: [], skipped: [error.message], isEmpty, notes: [], rewrite: null };
  }
  const contents = { ...about, ...contentsOf(pieces, file, name, isProse) };
  const holdsJson = isProse && format !== 'promptfoo' && HOLDS_JSON.test(withLineFeeds(file.text).replaceAll('\r', ''));
  const isUnknown = !known && !OTHER_PROSE.test(name);
  if (flags.format || !(holdsJson || isUnknown)) return contents;
  const notes = [
    ...contents.notes,
    ...(holdsJson
      ? ['this is JSON, whose strings are read as prompts only in a .json file or with --input-format json']
      : []),
    ...(isOtherSyntax(name) ? ['sayso has no parser for this format, so its strings were not read'] : []),
  ];
  return { ...contents, notes, rewrite: flags.isPrompt ? contents.rewrite : null };
}

/** A file's text, taken out of its archive if it has one. */
export async function readUnpacked(name: string, flags: ReadFlags, blob?: Uint8Array): Promise<TextFile> {
  const source = { name, open: () => (blob ? Readable.from([blob]) : readChunks(name)) };
  const unpacked = (await archiveOf(name, flags)).unpack(source, flags);
  const encoding = packingOf(name, flags) === '.xlsx' ? 'utf-8' : flags.encoding;
  return decodeText(await readWhole(unpacked.open(), name, MAX_HELD_BYTES), name, { encoding });
}

export async function readPromptFile(target: Target, flags: ReadFlags = {}): Promise<PromptFile> {
  const blob = target.blob === undefined ? undefined : (await import('./git.js')).readBlob(target.blob);
  return promptFileOf(await readUnpacked(pathFrom('.', target.path), flags, blob), target, flags);
}

/** Throws InputError, with the reason, if the file gave no prompt. */
export function requirePrompts(source: PromptFile): PromptFile {
  if (source.prompts.length > 0) return source;
  throw new InputError(source.skipped[0] ?? [`${source.name}: no prompt found`, ...source.notes].join('; '));
}

/** The prompts of a file of any format, with their places. */
export const readPrompts = async (path: string, flags: ReadFlags = {}): Promise<PromptFile> =>
  requirePrompts(await readPromptFile({ path: resolve(path), named: true }, flags));

/** Saves the text that `rewrite` gave, in the file's encoding and archive, unless the file was edited since it was read. */
export async function savePrompts({ name, path, file, flags }: PromptFile, text: string): Promise<void> {
  // A run can wait minutes for a model or a person, and an edit made meanwhile must not be lost.
  if ((await readUnpacked(path, { ...flags, encoding: file.encoding })).text !== file.text) {
    throw new Error(`${name} changed while it was being refined, so it was left alone`);
  }
  if (!packingOf(name, flags)) return writeTextFile(name, text, file);
  const packed = (await archiveOf(name, flags)).pack(
    fileSource(path, name),
    flags,
    Readable.from([encodeText(text, file)]),
  );
  await (await import('./write-atomically.js')).writeAtomically(path, packed);
}
