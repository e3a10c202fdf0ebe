import { isUtf8 } from 'node:buffer';
import { InputError } from '../schemas/errors.js';
import { asBuffer, BOM, type Codec, codecFor, findDamage, isWide, unwritable } from './encoding/codec.js';
import {
  binaryData,
  damageProblem,
  declaredCodec,
  guessCodec,
  HEAD_BYTES,
  refuseBinary,
  sampleOf,
  unknownEncoding,
} from './encoding/detect.js';
import type { TextSource } from './encoding/stream.js';
import { MAX_HELD_BYTES } from './limits.js';
import { lineAt } from './lines.js';
import { readChunks, readWhole } from './source.js';

/** A file's text, without its byte-order mark and with its own line ends, and how to save it the same way. */
export interface TextFile {
  text: string;
  encoding: string;
  bom: boolean;
}

function detect(bytes: Buffer, name: string): Codec {
  const utf8 = codecFor('utf-8');
  if (isUtf8(bytes)) return utf8;
  refuseBinary(bytes.toString('latin1', 0, HEAD_BYTES), name);
  const guess = guessCodec(sampleOf(bytes));
  if (guess) return guess;
  const text = utf8.decode(bytes);
  throw unknownEncoding(name, lineAt(text, findDamage(text)));
}

/** Refuses binary data, damaged text and an encoding that is in doubt. `name` is for those messages. */
export function decodeText(bytes: Uint8Array, name: string, options: { encoding?: string } = {}): TextFile {
  const buffer = asBuffer(bytes);
  const codec = declaredCodec(buffer, name, options.encoding) ?? detect(buffer, name);
  const cutShort = isWide(codec) && buffer.length % 2 === 1;
  const text = codec.decode(cutShort ? buffer.subarray(0, -1) : buffer);
  if (text.includes('\0')) throw binaryData(name);
  refuseBinary(text, name);
  const damage = cutShort ? text.length : findDamage(text);
  if (damage >= 0) throw new InputError(`${name}:${lineAt(text, damage)}: ${damageProblem(codec)}`);
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding: codec.name, bom };
}

export const textSourceOf = ({ text, encoding, bom }: TextFile, name: string): TextSource => ({
  name,
  codec: codecFor(encoding),
  bom,
  open: () => [text],
});

export function encodeText(text: string, like: TextFile): Uint8Array {
  const codec = codecFor(like.encoding);
  const problem = findDamage(text) >= 0 ? 'the text holds half of a surrogate pair' : unwritable(text, codec);
  if (problem) throw new InputError(problem);
  return codec.encode(like.bom ? BOM + text : text);
}

export async function readTextFile(
  path: string,
  options: { encoding?: string; maxBytes?: number } = {},
): Promise<TextFile> {
  const bytes = await readWhole(readChunks(path), path, options.maxBytes ?? MAX_HELD_BYTES);
  return decodeText(bytes, path, options);
}

/** Saves atomically, in the encoding of `like`. The file keeps its mode, and a symbolic link stays a link. */
export async function writeTextFile(path: string, text: string, like: TextFile): Promise<void> {
  const problem = unwritable(text, codecFor(like.encoding));
  if (problem) throw new InputError(`cannot write ${path}: ${problem}`);
  // Imported late, to keep node:crypto out of the start of commands that only read.
  const { writeAtomically } = await import('./write-atomically.js');
  await writeAtomically(path, [encodeText(text, like)]);
}
