import { isUtf8 } from 'node:buffer';
import { InputError } from '../../schemas/errors.js';
import { type Codec, codecFor, findDamage } from './codec.js';
import { looksChinese, looksWestern } from './plausible.js';

/** How much of a file's start `declaredCodec` and `refuseBinary` look at. */
export const HEAD_BYTES = 8192;
/** How much of a file's non-ASCII text `guessCodec` looks at. */
export const SAMPLE_BYTES = 256 * 1024;

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be', '84319533': 'gb18030' };
const UTF32_MARKS = ['fffe0000', '0000feff'];

// Tabs, line ends, form feeds, escapes and the DOS end mark all occur in text.
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;
const countControls = (text: string): number => text.match(CONTROL)?.length ?? 0;

/** UTF-16 without a mark: one byte order gives mostly ASCII, or else Chinese, in bytes that are no other text. */
function unmarkedUtf16(head: Buffer): Codec | undefined {
  const controls = countControls(head.toString('latin1'));
  if (controls === 0 && (isUtf8(head) || findDamage(codecFor('utf-8').decode(head).slice(0, -3)) < 0)) return undefined;
  const even = head.subarray(0, head.length - (head.length % 2));
  const readings = [codecFor('utf-16le'), codecFor('utf-16be')].map((codec) => {
    const text = codec.decode(even).replace(/[\ud800-\udbff]$/, '');
    return { codec, text, ascii: text.replace(/[^\t\n\r -~]+/g, '').length / text.length };
  });
  return readings
    .sort((a, b) => b.ascii - a.ascii)
    .filter(({ text }) => countControls(text) === 0 && findDamage(text) < 0)
    .find(({ text, ascii }) => ascii >= 0.25 || (text.length >= 4 && looksChinese(text)))?.codec;
}

/** The encoding that a byte-order mark, the user or the shape of UTF-16 settles, in that order. */
export function declaredCodec(head: Buffer, name: string, encoding: string | undefined): Codec | undefined {
  const chosen = encoding === undefined ? undefined : codecFor(encoding);
  const start = head.toString('hex', 0, 4);
  if (UTF32_MARKS.includes(start)) throw new InputError(`${name}: this is UTF-32; save the file as UTF-8`);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return codecFor(marked[1]);
  if (chosen && !/^utf[-_]?16$/i.test(encoding!)) return chosen;
  return unmarkedUtf16(head.subarray(0, HEAD_BYTES)) ?? chosen;
}

export const binaryData = (name: string): InputError =>
  new InputError(`${name}: this is binary data, not text; save it as UTF-8 text, or pass --encoding if it is UTF-16`);

/** A stray control character or two, as exports leave them, does not make a file binary. */
export function refuseBinary(text: string, name: string): void {
  const head = text.slice(0, HEAD_BYTES);
  if (countControls(head) > Math.max(2, head.length / 50) || head.startsWith('%PDF-')) throw binaryData(name);
}

const highRuns = (sample: Buffer): string[] => sample.toString('latin1').match(/[\x80-\xff]+/g) ?? [];

/** Whether bytes that fail as UTF-8 are UTF-8 all the same. Legacy text forms valid sequences only by chance. */
function isDamagedUtf8(sample: Buffer): boolean {
  const runs = highRuns(sample);
  const valid = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1'))).length;
  const foreign = codecFor('utf-8')
    .decode(sample)
    .replace(/\p{ASCII}+/gu, '');
  const intact = foreign.replace(/\p{Surrogate}/gu, '').length;
  return valid * 4 >= runs.length || intact > foreign.length * 0.6;
}

/** Korean shares its bytes with the commonest Chinese characters, so text that could be either needs more of them. */
function readsAsChinese(sample: Buffer, codec: Codec): boolean {
  const asKorean = codecFor('euc-kr').decode(sample);
  const couldBeKorean = !/[\p{Script=Han}\p{Surrogate}]/u.test(asKorean);
  // An accent and the letter after it often form a Chinese character, but Chinese has few high bytes that stand alone.
  const runs = highRuns(sample);
  const alone = runs.filter((run) => run.length === 1).length;
  return alone * 2 <= runs.join('').length && looksChinese(codec.decode(sample), couldBeKorean ? 0.8 : undefined);
}

/** The one encoding in which a sample that is not valid UTF-8 reads as text, if there is exactly one. */
export function guessCodec(sample: Buffer): Codec | undefined {
  const gbk = codecFor('gbk');
  const chinese = findDamage(gbk.decode(sample)) < 0 ? gbk : codecFor('gb18030');
  const isChinese = readsAsChinese(sample, chinese);
  if (!(isChinese && chinese === gbk) && isDamagedUtf8(sample)) return codecFor('utf-8');
  const western = codecFor('windows-1252');
  if (isChinese === looksWestern(western.decode(sample))) return undefined;
  return isChinese ? chinese : western;
}

/** The stretches of `bytes` that hold non-ASCII characters, each with a little of the text before it. */
export function sampleOf(bytes: Buffer, wanted = SAMPLE_BYTES): Buffer {
  const parts: string[] = [];
  let size = 0;
  for (const [stretch] of bytes.toString('latin1').matchAll(/[\x30-\x7f]{0,4}[\x80-\xff][\x30-\xff]*/g)) {
    parts.push(stretch, ' ');
    if ((size += stretch.length + 1) >= wanted) break;
  }
  return Buffer.from(parts.join(''), 'latin1');
}

export const unknownEncoding = (name: string, line: number): InputError =>
  new InputError(
    `${name}:${line}: this is not UTF-8, and its encoding cannot be told for certain; save the file as UTF-8, ` +
      'or name the encoding with --encoding (such as windows-1252, gbk, big5 or shift_jis)',
  );

export const damageProblem = (codec: Codec): string =>
  `some bytes are not valid ${codec.name}; repair them, or name the right encoding with --encoding`;
