import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { readCorpus } from '../../sources/index.js';
import { collect, read, replaced, rewritten, swap } from './support.js';

const MIB = 1024 * 1024;

function endless(name, start, filler) {
  const chunk = Buffer.from(filler.repeat(65_536 / filler.length));
  return {
    name,
    async *open() {
      yield Buffer.from(start);
      for (;;) yield chunk;
    },
  };
}

it.each([
  ['a.jsonl', '{"prompt":"One"}\n{"prompt":"', 'a.jsonl:2: this record is larger than the limit of 16 MiB'],
  ['a.json', '[\n{"prompt":"', 'a.json:2: this record is larger than the limit of 16 MiB'],
  ['a.csv', 'id,prompt\n1,"', 'a.csv:2: this record is larger than the limit of 16 MiB'],
  ['a.yaml', 'prompt: ', 'a.yaml: larger than the limit of 8 MiB'],
])('refuses an endless record in %s', async (name, start, message) => {
  await expect(collect(readCorpus(endless(name, start, 'abc '), { encoding: 'utf-8' }))).rejects.toThrow(message);
});

it.each(['a.json', 'a.jsonl', 'a.yaml'])('refuses deep nesting in %s', async (name) => {
  await expect(read(name, `{"prompt":"One","a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`)).rejects.toThrow(
    `${name}:1: values are nested deeper than the limit of 100 levels`,
  );
});

it('refuses YAML aliases that multiply', async () => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  await expect(read('a.yaml', ['a0: &a0 x', ...levels].join('\n'))).rejects.toThrow('aliases expand to more than');
});

it('reports an oversized prompt and goes on', async () => {
  expect(await read('a.csv', `prompt\n${'é'.repeat(MIB / 2 + 1)}\nTwo\n`)).toEqual([
    '2 prompt! the prompt is larger than the limit of 1 MiB; split it',
    '3 prompt: Two',
  ]);
});

it('yields entries before the source has ended', async () => {
  const entries = readCorpus(endless('a.json', '[', '{"prompt":"12"},'), { encoding: 'utf-8' });
  expect((await entries.next()).value).toEqual({ kind: 'prompt', line: 1, place: 'prompt', text: '12' });
  await entries.return(undefined);
});

it('refuses an unknown format, unless it is named', async () => {
  await expect(read('a.dat', 'prompt\nOne')).rejects.toThrow("a.dat: cannot tell the format from the file's name");
  await expect(read('a.xls', '')).rejects.toThrow('save the sheet as CSV');
  expect(await read('a.dat', 'prompt\nOne', { format: 'csv' })).toEqual(['2 prompt: One']);
});

it('finds the encoding from an accent in the last record', async () => {
  const start = `prompt\n${`${'plain '.repeat(100)}\n`.repeat(500)}`;
  expect((await read('a.csv', iconv.encode(`${start}café`, 'windows-1252'))).at(-1)).toBe('502 prompt: café');
  await expect(read('a.csv', iconv.encode(`${start}絵文字です`, 'shift_jis'))).rejects.toThrow(
    /^a\.csv:502: .*--encoding/,
  );
});

it('passes a record with damaged bytes through, and rewrites the rest', async () => {
  const file = (text) => Buffer.concat([Buffer.from(`prompt\ncafé ${text}\n`), Buffer.from('caf\xe9 X\n', 'latin1')]);
  expect((await read('a.csv', file('X')))[1]).toMatch(/^3 prompt! some bytes are not valid utf-8/);
  expect((await rewritten('a.csv', file('X'), swap('X', 'Y'))).bytes).toEqual(file('Y'));
});

it('takes a prompt file whole, and passes one through that it cannot decode', async () => {
  expect(await replaced('a.prompty', '\ufeff---\r\na: 1\r\n---\r\n🙂 X', 'X', 'Y')).toBe(
    '\ufeff---\r\na: 1\r\n---\r\n🙂 Y',
  );
  expect(await read('a.md', ' \n')).toEqual([]);
  const big5 = iconv.encode('X\n請不要使用表情符號', 'big5');
  expect(await read('a.md', big5)).toEqual([expect.stringMatching(/^2 text! this is not UTF-8/)]);
  expect((await rewritten('a.md', big5, swap('X', 'Y'))).bytes).toEqual(big5);
});
