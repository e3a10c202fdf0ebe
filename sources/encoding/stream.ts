import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../../schemas/errors.js';
import { MAX_RECORD_LENGTH, recordTooLarge } from '../limits.js';
import { countLineEnds } from '../lines.js';
import { limited, type Source } from '../source.js';
import { BOM, type Codec, codecFor, findDamage, isWide } from './codec.js';
import {
  declaredCodec,
  guessCodec,
  HEAD_BYTES,
  refuseBinary,
  SAMPLE_BYTES,
  sampleOf,
  unknownEncoding,
} from './detect.js';

/** A source as text. Encoding the mark and all of `open()` with `codec` gives back the source's bytes. */
export interface TextSource {
  name: string;
  codec: Codec;
  bom: boolean;
  open(): AsyncIterable<string> | string[];
}

/** Cuts chunks anew so that none ends inside a character. Bytes below 0x30 stand alone in every narrow encoding. */
async function* narrowChunks(source: Source): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    const cut = chunk.findLastIndex((byte) => byte < 0x30) + 1;
    if (cut > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, cut)]);
      [held, size] = [[], 0];
    }
    held.push(chunk.subarray(cut));
    if ((size += chunk.length - cut) > 4 * MAX_RECORD_LENGTH) throw recordTooLarge(source.name);
  }
  yield Buffer.concat(held);
}

async function* wideChunks(source: Source): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  for await (const chunk of source.open()) {
    const bytes = Buffer.concat([held, chunk]);
    held = bytes.subarray(bytes.length - (bytes.length % 2));
    yield bytes.subarray(0, bytes.length - held.length);
  }
  if (held.length > 0) {
    throw new InputError(`${source.name}: the file ends in the middle of a UTF-16 character; save it again`);
  }
}

async function firstBytes(source: Source): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    if ((size += chunk.length) >= HEAD_BYTES) break;
  }
  return Buffer.concat(chunks, Math.min(size, HEAD_BYTES));
}

async function firstLineOutsideUtf8(source: Source): Promise<number> {
  let line = 1;
  let afterReturn = false;
  for await (const chunk of narrowChunks(source)) {
    const text = codecFor('utf-8').decode(chunk);
    const damage = findDamage(text);
    line += countLineEnds(text.slice(afterReturn && text[0] === '\n' ? 1 : 0, damage < 0 ? undefined : damage));
    if (damage >= 0) break;
    afterReturn = text.endsWith('\r');
  }
  return line;
}

/** Reads on until it has seen enough non-ASCII text, since the first accent may be in the last record. */
async function detect(source: Source, head: Buffer): Promise<Codec> {
  refuseBinary(head.toString('latin1'), source.name);
  const samples: Buffer[] = [];
  let wanted = SAMPLE_BYTES;
  for await (const chunk of narrowChunks(source)) {
    if (isAscii(chunk)) continue;
    samples.push(sampleOf(chunk, wanted));
    if ((wanted -= samples.at(-1)!.length) <= 0) break;
  }
  const sample = Buffer.concat(samples);
  const codec = isUtf8(sample) ? codecFor('utf-8') : guessCodec(sample);
  if (!codec) throw unknownEncoding(source.name, await firstLineOutsideUtf8(source));
  return codec;
}

export async function openText(whole: Source, maxBytes: number, encoding?: string): Promise<TextSource> {
  const { name } = whole;
  const source = { name, open: () => limited(whole.open(), name, maxBytes) };
  const head = await firstBytes(source);
  const codec = declaredCodec(head, name, encoding) ?? (await detect(source, head));
  const start = codec.decode(isWide(codec) ? head.subarray(0, head.length - (head.length % 2)) : head);
  refuseBinary(start, name);
  const bom = start.startsWith(BOM);
  async function* open(): AsyncGenerator<string> {
    let skip = bom ? 1 : 0;
    for await (const chunk of isWide(codec) ? wideChunks(source) : narrowChunks(source)) {
      if (chunk.length === 0) continue;
      yield codec.decode(chunk).slice(skip);
      skip = 0;
    }
  }
  return { name, codec, bom, open };
}

/** The first `length` units of the text, or all of it when it is shorter. */
export async function startOf(source: TextSource, length = Infinity): Promise<string> {
  let text = '';
  for await (const chunk of source.open()) {
    if ((text += chunk).length >= length) break;
  }
  return text.slice(0, length);
}
