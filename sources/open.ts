import type { CorpusFormat, CorpusOptions } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { readCsv } from './csv/read.js';
import { type Codec, codecFor, findDamage } from './encoding/codec.js';
import { damageProblem } from './encoding/detect.js';
import { openText } from './encoding/stream.js';
import { requireFormat } from './formats.js';
import { readJson } from './json/read.js';
import { MAX_FILE_BYTES, MAX_YAML_BYTES } from './limits.js';
import { describeSize } from '../schemas/sizes.js';
import { badSlot, type Entry, type Piece, type Reader, type Slot, splice } from './piece.js';
import type { Source } from './source.js';
import { decodeText } from './text-file.js';
import { readYaml } from './yaml/read.js';

/** A source cut into pieces, or a prompt file that cannot be decoded and is passed through as bytes. */
export type Opened = { codec: Codec; bom: boolean; pieces: AsyncIterable<Piece> | Piece[] } | { unreadable: Entry };

const READERS: Record<Exclude<CorpusFormat, 'text'>, Reader> = {
  csv: readCsv,
  tsv: readCsv,
  json: readJson,
  jsonl: readJson,
  yaml: readYaml,
};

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

function noPrompt(name: string, format: CorpusFormat, firstBad: Entry | undefined): InputError {
  if (firstBad?.kind === 'bad') return new InputError(`${name}:${firstBad.line}: no prompt found: ${firstBad.problem}`);
  const advice =
    format === 'csv' || format === 'tsv'
      ? 'it needs a header row and a row with text in the prompt column'
      : 'choose another field with --field or other chat messages with --roles; file:// references are not followed';
  return new InputError(`${name}: no prompt found; ${advice}`);
}

/** How many pieces are held back, so that a file without prompts is refused before its bad records are listed. */
const HELD_PIECES = 2000;

async function* withPrompts(pieces: AsyncIterable<Piece>, codec: Codec, name: string, format: CorpusFormat) {
  let held: Piece[] | undefined = [];
  let first: Entry | undefined;
  let hasPrompt = false;
  for await (const { raw, slots: all } of pieces) {
    const slots = checked(all, codec);
    first ??= slots[0]?.entry;
    hasPrompt ||= slots.some(({ entry }) => entry.kind === 'prompt');
    if (held && !hasPrompt && held.length < HELD_PIECES && raw.length < 16 * 1024) {
      held.push({ raw, slots });
      continue;
    }
    if (held) yield* held;
    held = undefined;
    yield { raw, slots };
  }
  if (!hasPrompt) throw noPrompt(name, format, first);
}

/** Whatever is wrong with a prompt file's content makes a bad entry, so that one file never stops a folder. */
async function openPromptFile(source: Source, encoding: string | undefined): Promise<Opened> {
  const unreadable = (line: number, problem: string): Opened => ({ unreadable: badSlot(line, 'text', problem).entry });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    // No encoding takes more than four times the bytes of UTF-8.
    if ((size += chunk.length) > 4 * MAX_PROMPT_BYTES) return unreadable(1, TOO_LONG);
    chunks.push(chunk);
  }
  try {
    const { text, bom, encoding: found } = decodeText(Buffer.concat(chunks), '', { encoding });
    const codec = codecFor(found);
    const write: Slot['write'] = (edits) => ({ from: 0, to: text.length, insert: splice(text, edits) });
    const slots = checked([{ entry: { kind: 'prompt', line: 1, place: 'text', text }, write }], codec);
    return { codec, bom, pieces: [{ raw: text, slots }] };
  } catch (error) {
    const [, line = 1, problem] = (error instanceof InputError && /^(?::(\d+))?: (.*)/.exec(error.message)) || [];
    if (problem === undefined) throw error;
    return unreadable(Number(line), problem);
  }
}

export async function openCorpus(source: Source, options: CorpusOptions): Promise<Opened> {
  const format = options.format ?? requireFormat(source.name);
  if (format === 'text') return openPromptFile(source, options.encoding);
  const text = await openText(source, format === 'yaml' ? MAX_YAML_BYTES : MAX_FILE_BYTES, options.encoding);
  const pieces = withPrompts(READERS[format](text, { ...options, format }), text.codec, source.name, format);
  return { codec: text.codec, bom: text.bom, pieces };
}
