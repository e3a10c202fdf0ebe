import { chmod, lstat, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { decodeText, encodeText, readTextFile, writeTextFile } from '../../sources/text-file.js';
import { writeAtomically } from '../../sources/write-atomically.js';
import { InputError } from '../../schemas/errors.js';

describe('decoding', () => {
  it.each([
    ['utf-8', false, 'Be brief 🙂\r\n不要啰嗦。'],
    ['utf-8', true, 'Be brief.\n'],
    ['utf-16le', true, 'Be brief 🙂\r\n'],
    ['utf-16be', true, 'Be brief 🙂\r\n'],
    ['utf-16le', false, 'Be brief.'],
    ['utf-16be', false, 'Be brief.'],
    ['utf-16le', false, '不要使用表情符号，回答要简短。'],
    ['utf-16be', false, '不要使用表情符号，回答要简短。'],
    ['windows-1252', false, 'Don’t ramble.'],
    ['windows-1252', false, 'Say “café” – never €5…'],
    ['windows-1252', false, 'Größe, ação, ¿qué?, Søren, « Écris\u00a0», 20°C, m², Acme™'],
    ['windows-1252', false, 'Keine Rückfragen.'],
    ['gbk', false, '不要使用表情符号。'],
    ['gbk', false, 'Reply in 中文 only.'],
    ['gbk', false, '請不要使用表情符號，回答要簡短。'],
    ['gb18030', false, '不要使用🙂这样的表情符号。'],
  ])('reads and writes back %s (BOM %s): %s', (encoding, bom, text) => {
    const bytes = iconv.encode((bom ? '\ufeff' : '') + text, encoding);
    const file = decodeText(bytes, 'a.txt');
    expect(file).toEqual({ text, encoding, bom });
    expect(encodeText(text, file)).toEqual(bytes);
  });

  it.each([
    ['big5', '請不要使用表情符號，回答要簡短。'],
    ['big5', '不要'],
    ['shift_jis', '絵文字を使わないでください。'],
    ['shift_jis', '日本語'],
    ['euc-jp', '絵文字を使わないでください。'],
    ['euc-kr', '이모지를 사용하지 마세요.'],
    ['euc-kr', '정적 속성 초기화'],
    ['windows-1250', 'Pomiń adnotację'],
    ['windows-1251', 'Не используй эмодзи.'],
    ['koi8-r', 'Не используй эмодзи.'],
    ['windows-1250', 'Nie używaj długich zdań.'],
    ['windows-1250', 'Nepoužívej příliš dlouhé věty.'],
    ['windows-1254', 'Kısa cevap ver, emoji kullanmayın.'],
    ['macintosh', 'Don’t say “café”.'],
    ['cp850', 'Schöne Grüße, café.'],
  ])('asks for --encoding rather than misread %s: %s', (encoding, line) => {
    const bytes = iconv.encode(`Rules\n${line}`, encoding);
    expect(() => decodeText(bytes, 'a.txt')).toThrow(/^a\.txt:2: .*--encoding/);
    expect(decodeText(bytes, 'a.txt', { encoding }).text).toBe(`Rules\n${line}`);
  });

  it('names the line where UTF-8 is damaged', () => {
    const bytes = Buffer.concat([Buffer.from('café\r\nnaïve\r\n'), Buffer.from('caf\xe9', 'latin1')]);
    expect(() => decodeText(bytes, 'a.txt')).toThrow(
      'a.txt:3: some bytes are not valid utf-8; repair them, or name the right encoding with --encoding',
    );
  });

  it('refuses binary data, UTF-32, half a UTF-16 unit and an unknown encoding', () => {
    expect(() => decodeText(gzipSync('Be brief.'), 'a')).toThrow('a: this is binary data');
    expect(() => decodeText(Buffer.from('Be\0brief, please.'), 'a')).toThrow('a: this is binary data');
    expect(() => decodeText(iconv.encode('\ufeffHi', 'utf-32le'), 'a')).toThrow('a: this is UTF-32');
    expect(() => decodeText(Buffer.from('fffe480069', 'hex'), 'a')).toThrow('a:1: some bytes are not valid utf-16le');
    expect(() => decodeText(Buffer.from('Hi'), 'a', { encoding: 'base64' })).toThrow('cannot use the encoding');
  });

  it('gives any bytes back exactly, or refuses them', () => {
    const roundTrip = (bytes) => {
      let file;
      try {
        file = decodeText(bytes, 'a');
      } catch (error) {
        return error instanceof InputError;
      }
      return Buffer.from(bytes).equals(encodeText(file.text, file));
    };
    fc.assert(fc.property(fc.uint8Array({ maxLength: 24 }), roundTrip), { seed: 1, numRuns: 2000 });
  });
});

describe('files', () => {
  const utf8 = { text: '', encoding: 'utf-8', bom: false };
  let dir;
  beforeEach(async () => void (dir = await mkdtemp(join(tmpdir(), 'sayso-text-'))));
  afterEach(() => rm(dir, { recursive: true }));

  it('explains a missing file, a folder and a file that is too large', async () => {
    await writeFile(join(dir, 'big'), 'x'.repeat(1025));
    await expect(readTextFile(join(dir, 'gone'))).rejects.toThrow('gone: no such file or folder');
    await expect(readTextFile(dir)).rejects.toThrow('this is a folder');
    await expect(readTextFile(join(dir, 'big'), { maxBytes: 1024 })).rejects.toThrow('the limit of 1 KiB');
  });

  it('writes through a symbolic link and keeps the mode', async () => {
    await writeFile(join(dir, 'real'), 'old');
    await chmod(join(dir, 'real'), 0o660);
    await symlink('real', join(dir, 'link'));
    await writeTextFile(join(dir, 'link'), 'new', { ...utf8, bom: true });
    expect(await readFile(join(dir, 'real'), 'utf8')).toBe('\ufeffnew');
    expect((await lstat(join(dir, 'link'))).isSymbolicLink()).toBe(true);
    expect((await stat(join(dir, 'real'))).mode & 0o777).toBe(0o660);
  });

  it('leaves the old file, and nothing else, when writing fails', async () => {
    const path = join(dir, 'a');
    await writeFile(path, 'old');
    async function* failing() {
      yield Buffer.from('half');
      throw new Error('stopped');
    }
    await expect(writeAtomically(path, failing())).rejects.toThrow('stopped');
    await expect(writeTextFile(path, '≤ 3', { ...utf8, encoding: 'windows-1252' })).rejects.toThrow(
      `cannot write ${path}: "≤" (U+2264) cannot be written in windows-1252; save the file as UTF-8 first`,
    );
    expect(await readFile(path, 'utf8')).toBe('old');
    expect(await readdir(dir)).toEqual(['a']);
  });
});
