import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { InputError } from '../../schemas/errors.js';

/**
 * Turns bytes into text and back without loss. A byte that the encoding does not allow becomes a lone surrogate
 * (as with Python's surrogateescape), which `encode` turns back into that byte, so damage can be passed through.
 */
export interface Codec {
  name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export const BOM = '\ufeff';

const ESCAPE_BASE = 0xdc00;
const LONE_SURROGATE = /\p{Surrogate}/u;
const ESCAPED_BYTE = /([\udc00-\udcff])/u;

/** The index of the first character that stands for damaged bytes, or -1. */
export const findDamage = (text: string): number => (text.isWellFormed() ? -1 : text.search(LONE_SURROGATE));

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** A codec for an ASCII-compatible encoding. `exact` gives null for bytes that would not be written back the same. */
function lossless(name: string, exact: (bytes: Buffer) => string | null, write: (text: string) => Buffer): Codec {
  const known = new Map<string, string | null>();
  const character = (raw: string): string | null => {
    if (known.size > 65_536) known.clear();
    if (!known.has(raw)) known.set(raw, exact(Buffer.from(raw, 'latin1')));
    return known.get(raw) ?? null;
  };
  const salvage = (raw: string): string => {
    const parts: string[] = [];
    for (let at = 0; at < raw.length;) {
      const byte = raw.charCodeAt(at);
      const width = byte < 0x80 ? 1 : [1, 2, 3, 4].find((size) => character(raw.slice(at, at + size)) !== null);
      parts.push(width ? character(raw.slice(at, at + width))! : String.fromCharCode(ESCAPE_BASE + byte));
      at += width ?? 1;
    }
    return parts.join('');
  };
  // Bytes below 0x30 are never part of a longer character, so damage is confined to the stretch between two of them.
  const stretch = /[\x80-\xff][\x30-\xff]*/g;
  const restore = (part: string, index: number): Buffer =>
    index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : write(part);
  return {
    name,
    decode: (bytes) => exact(bytes) ?? bytes.toString('latin1').replace(stretch, salvage),
    encode: (text) => (text.isWellFormed() ? write(text) : Buffer.concat(text.split(ESCAPED_BYTE).map(restore))),
  };
}

const utf8 = (): Codec =>
  lossless(
    'utf-8',
    (bytes) => (isUtf8(bytes) ? bytes.toString() : null),
    (text) => Buffer.from(text),
  );

/** Takes an even number of bytes. Lone surrogates survive as they are. */
function utf16(name: 'utf-16le' | 'utf-16be'): Codec {
  const swap = (bytes: Buffer): Buffer => (name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes);
  return {
    name,
    decode: (bytes) => swap(bytes).toString('utf16le'),
    encode: (text) => swap(Buffer.from(text, 'utf16le')),
  };
}

function legacy(name: string): Codec {
  // Required here, since its tables cost more to load than a whole scan of a UTF-8 file.
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  const probe = 'a+&,"\n';
  const exists: boolean = iconv.encodingExists(name);
  if (!exists || iconv.encode(probe, name).toString('latin1') !== probe) {
    throw new InputError(
      `cannot use the encoding "${name}"; try utf-8, utf-16le, utf-16be, windows-1252, gbk, gb18030, big5 or shift_jis`,
    );
  }
  const exact = (bytes: Buffer): string | null => {
    const text = iconv.decode(bytes, name, { stripBOM: false });
    return !text.includes('\ufffd') && iconv.encode(text, name).equals(bytes) ? text : null;
  };
  return lossless(name, exact, (text) => iconv.encode(text, name));
}

const codecs = new Map<string, Codec>();

function build(name: string): Codec {
  const plain = name.replace(/[-_ ]/g, '');
  if (plain === 'utf8' || plain === 'utf8sig') return utf8();
  if (plain === 'utf16' || plain === 'utf16le') return utf16('utf-16le');
  if (plain === 'utf16be') return utf16('utf-16be');
  return legacy(name);
}

export function codecFor(encoding: string): Codec {
  const name = encoding.trim().toLowerCase();
  if (codecs.size > 64) codecs.clear();
  if (!codecs.has(name)) codecs.set(name, build(name));
  return codecs.get(name)!;
}

export const isWide = (codec: Codec): boolean => codec.name.startsWith('utf-16');

/** Says which character of `text` the codec cannot write, or gives null when it can write them all. */
export function unwritable(text: string, codec: Codec): string | null {
  const fits = (part: string): boolean => codec.decode(codec.encode(part)) === part;
  if (fits(text)) return null;
  const character = [...text].find((one) => !fits(one)) ?? text[0]!;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `"${character}" (U+${code}) cannot be written in ${codec.name}; save the file as UTF-8 first`;
}
