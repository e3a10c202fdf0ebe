import type { CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { describeSize } from '../schemas/sizes.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { archiveOf } from './archives.js';
import { type Codec, findDamage } from './encoding/codec.js';
import { damageProblem } from './encoding/detect.js';
import { openText, type TextSource } from './encoding/stream.js';
import { PROMPT_SOURCES, requireFormat } from './formats.js';
import { badSlot, type Entry, type Piece, type Reading, type ReadOptions, type Slot } from './piece.js';
import type { Source } from './source.js';
import { decodeText, textSourceOf } from './text-file.js';

/** A source cut into pieces, or a file that is passed through as bytes, with the bad entry that it makes, if any. */
export type Opened =
  { codec: Codec; bom: boolean; pieces: AsyncIterable<Piece> | Piece[] } | { unreadable: Entry | null };

const TOO_LONG = `the prompt is larger than the limit of ${describeSize(MAX_PROMPT_BYTES)}; split it`;

function problemWith(text: string, codec: Codec): string | undefined {
  if (Buffer.byteLength(text) > MAX_PROMPT_BYTES) return TOO_LONG;
  if (text.includes('\0')) return 'the prompt holds a NUL character; remove it';
  return findDamage(text) >= 0 ? damageProblem(codec) : undefined;
}

/** Drops blank prompts, and turns those that cannot be refined into bad entries. */
function checked(slots: Slot[], codec: Codec): Slot[] {
  return slots.flatMap((slot) => {
    const { entry } = slot;
    if (entry.kind === 'bad') return [slot];
    if (!entry.text.trim()) return [];
    const problem = problemWith(entry.text, codec);
    return [problem ? badSlot(entry.line, entry.place, problem) : slot];
  });
}

function checkedPiece(piece: Piece, codec: Codec): Piece {
  const { reread } = piece;
  const check = <Read extends Reading>(read: Read): Read => ({ ...read, slots: checked(read.slots, codec) });
  return { ...check(piece), reread: reread && ((raw) => check(reread(raw))) };
}

/** The file was understood, and holds no prompt. */
export class NoPromptError extends InputError {}

function noPrompt(name: string, advice: string, firstBad: Entry | undefined): InputError {
  if (firstBad?.kind === 'bad') return new InputError(`${name}:${firstBad.line}: no prompt found: ${firstBad.problem}`);
  return new NoPromptError(`${name}: no prompt found; ${advice}`);
}

/** How many pieces are held back, so that a file without prompts is refused before its bad records are listed. */
const HELD_PIECES = 2000;

/** The one way from a file's text to its prompts, for every format and every command. */
export async function* piecesOf(
  text: TextSource,
  options: ReadOptions & { format: CorpusFormat },
): AsyncGenerator<Piece> {
  const { loadReader, adviceIfEmpty, kind } = PROMPT_SOURCES[options.format];
  const read = options.verbatim && kind !== 'data' ? (await import('./text/read.js')).readVerbatim : await loadReader();
  let held: Piece[] | undefined = adviceIfEmpty === null ? undefined : [];
  let first: Entry | undefined;
  let hasPrompt = false;
  for await (const found of read(text, options)) {
    const piece = checkedPiece(found, text.codec);
    const { raw, slots } = piece;
    first ??= slots[0]?.entry;
    hasPrompt ||= slots.some(({ entry }) => entry.kind === 'prompt');
    if (held && !hasPrompt && held.length < HELD_PIECES && raw.length < 16 * 1024) {
      held.push(piece);
      continue;
    }
    if (held) yield* held;
    held = undefined;
    yield piece;
  }
  if (!hasPrompt && adviceIfEmpty !== null) throw noPrompt(text.name, adviceIfEmpty, first);
}

/** Whatever is wrong with a prompt file's content makes a bad entry, so that one file never stops a folder. */
async function openPromptFile(
  source: Source,
  maxBytes: number,
  encoding?: string,
): Promise<TextSource | { unreadable: Entry }> {
  const unreadable = (line: number, problem: string) => ({ unreadable: badSlot(line, 'text', problem).entry });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    if ((size += chunk.length) > maxBytes) return unreadable(1, TOO_LONG);
    chunks.push(chunk);
  }
  try {
    return textSourceOf(decodeText(Buffer.concat(chunks), '', { encoding }), source.name);
  } catch (error) {
    const [, line = 1, problem] = (error instanceof InputError && /^(?::(\d+))?: (.*)/.exec(error.message)) || [];
    if (problem === undefined) throw error;
    return unreadable(Number(line), problem);
  }
}

/** Source code is read by its own parser, whatever format the rest of its folder is said to have. */
async function openCode(source: Source, options: ReadOptions): Promise<Opened> {
  try {
    const opened = await openCorpus({ ...source, onPassOver: undefined }, { ...options, format: undefined });
    if ('pieces' in opened) {
      const pieces: Piece[] = [];
      for await (const piece of opened.pieces) pieces.push(piece);
      return { ...opened, pieces };
    }
    source.onPassOver!('unreadable');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    source.onPassOver!(error instanceof NoPromptError ? 'noPrompt' : 'unreadable');
  }
  return { unreadable: null };
}

export async function openCorpus(packed: Source, options: ReadOptions): Promise<Opened> {
  if (packed.onPassOver) return openCode(packed, options);
  const source = (await archiveOf(packed.name, options)).unpack(packed, options);
  const format = options.format ?? requireFormat(source.name);
  const { kind, maxBytes } = PROMPT_SOURCES[format];
  const text = await (kind === 'data' ? openText : openPromptFile)(
    source,
    maxBytes,
    format === 'xlsx' ? 'utf-8' : options.encoding,
  );
  if ('unreadable' in text) return text;
  return { codec: text.codec, bom: text.bom, pieces: piecesOf(text, { ...options, format }) };
}
