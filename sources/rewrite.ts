import type { Replacement } from '../schemas/span.js';
import { archiveOf } from './archives.js';
import { BOM, type Codec, findDamage, unwritable } from './encoding/codec.js';
import { damageTo } from './guard.js';
import { parsesAsJson } from './json/valid.js';
import { openCorpus } from './open.js';
import { type Edit, type Entry, type Piece, type ReadOptions, type Slot, splice } from './piece.js';
import type { Source } from './source.js';

type EditsFor = (index: number, entry: Entry) => Replacement[] | Promise<Replacement[]>;
type OnSkipped = (index: number, problem: string, entry: Entry) => void;

const OUTPUT_CHUNK_LENGTH = 64 * 1024;

/** Moves replacements from code points to UTF-16 units, and drops those that change nothing. */
function toEdits(text: string, replacements: Replacement[]): Edit[] {
  let [point, unit] = [0, 0];
  const locate = (offset: number): number => {
    for (; point < offset && unit < text.length; point++) unit += text.codePointAt(unit)! > 0xffff ? 2 : 1;
    if (point !== offset) throw new RangeError('replacements must be sorted, disjoint and inside the text');
    return unit;
  };
  return replacements
    .map(({ start, end, directive }) => ({ from: locate(start), to: locate(end), insert: directive }))
    .filter(({ from, to, insert }) => text.slice(from, to) !== insert);
}

/** Prompts are sometimes JSON themselves, such as promptfoo's inline chats. */
const isJson = (text: string): boolean => /^\s*[[{]/.test(text) && parsesAsJson(text);

function rawEdit(text: string, write: Slot['write'], edits: Edit[], codec: Codec): Edit | { problem: string } {
  if (!write) return { problem: 'this prompt cannot be written back' };
  if (edits.some(({ insert }) => insert.includes('\0') || findDamage(insert) >= 0)) {
    return { problem: 'the directive holds a NUL or half of a surrogate pair' };
  }
  if (isJson(text) && !isJson(splice(text, edits))) {
    return { problem: 'the prompt is JSON, and the directive would make it invalid' };
  }
  const edit = write(edits);
  const problem = 'insert' in edit && unwritable(edit.insert, codec);
  return problem ? { problem } : edit;
}

/**
 * Gives the source's bytes with only the replaced spans changed. `editsFor` is called for every entry, bad ones too,
 * in `readCorpus`'s order; its replacements are sorted, disjoint, and at code-point offsets of the entry's text.
 * A prompt whose edits cannot be written safely stays as it was, and goes to `onSkipped`.
 */
export async function* rewriteCorpus(
  source: Source,
  options: ReadOptions,
  editsFor: EditsFor,
  onSkipped?: OnSkipped,
): AsyncGenerator<Uint8Array> {
  const opened = await openCorpus(source, options);
  if ('unreadable' in opened) {
    if (opened.unreadable) await editsFor(0, opened.unreadable);
    yield* source.open();
    return;
  }
  const texts = rewritePieces(opened.pieces, opened.codec, editsFor, onSkipped);
  yield* (await archiveOf(source.name, options)).pack(source, options, encoded(texts, opened));
}

async function* encoded(
  texts: AsyncIterable<string>,
  { codec, bom }: { codec: Codec; bom: boolean },
): AsyncGenerator<Uint8Array> {
  let output = bom ? BOM : '';
  for await (const raw of texts) {
    if ((output += raw).length < OUTPUT_CHUNK_LENGTH) continue;
    yield codec.encode(output);
    output = '';
  }
  if (output) yield codec.encode(output);
}

interface Change {
  index: number;
  slot: Slot;
  /** The prompt as it is to read. */
  text: string;
  edit: Edit;
}

function rewritten(piece: Piece, changes: Change[], codec: Codec): string | { problem: string } {
  const edits: Edit[] = [];
  const inner = new Map<Slot, Edit[]>();
  for (const { slot, edit } of changes) {
    if (slot.outer) inner.set(slot.outer, [...(inner.get(slot.outer) ?? []), edit]);
    else edits.push(...(edit.stretches ?? [edit]));
  }
  for (const [{ write }, own] of inner) {
    const edit = rawEdit('', write, own, codec);
    if ('problem' in edit) return edit;
    edits.push(edit);
  }
  const raw = splice(
    piece.raw,
    edits.sort((a, b) => a.from - b.from),
  );
  const problem = damageTo(piece, raw, new Map(changes.map(({ slot, text }) => [slot, text])));
  return problem ? { problem } : raw;
}

/** Each piece's text with its prompts' replacements in it. See `rewriteCorpus`. */
export async function* rewritePieces(
  pieces: AsyncIterable<Piece> | Piece[],
  codec: Codec,
  editsFor: EditsFor,
  onSkipped?: OnSkipped,
): AsyncGenerator<string> {
  let index = 0;
  for await (const piece of pieces) {
    const changes: Change[] = [];
    for (const slot of piece.slots) {
      const { entry, write } = slot;
      const replacements = await editsFor(index, entry);
      const edits = entry.kind === 'prompt' ? toEdits(entry.text, replacements) : [];
      if (entry.kind === 'prompt' && edits.length > 0) {
        const edit = rawEdit(entry.text, write, edits, codec);
        if ('problem' in edit) onSkipped?.(index, edit.problem, entry);
        else changes.push({ index, slot, text: splice(entry.text, edits), edit });
      }
      index++;
    }
    const outcome = changes.length > 0 ? rewritten(piece, changes, codec) : piece.raw;
    if (typeof outcome !== 'string')
      changes.forEach((change) => onSkipped?.(change.index, outcome.problem, change.slot.entry));
    yield typeof outcome === 'string' ? outcome : piece.raw;
  }
}
