import { gunzipSync, gzipSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { readCorpus } from '../../sources/index.js';
import { collect, read, rewritten, sourceOf, swap } from './support.js';
import { workbookOf } from './workbooks.js';

describe('.gz', () => {
  const packed = gzipSync('id,prompt\n1,Be X\n');

  it('comes back packed, whatever the chunks and however many members it has', async () => {
    const { bytes } = await rewritten('a.CSV.GZ', Buffer.concat([packed, gzipSync('2,X\n')]), swap('X', 'a, b'), {}, 3);
    expect(gunzipSync(bytes).toString()).toBe('id,prompt\n1,"Be a, b"\n2,"a, b"\n');
  });

  it('is streamed', async () => {
    const member = gzipSync('{"prompt":"One"}\n'.repeat(5000));
    async function* open() {
      for (;;) yield member;
    }
    const entries = readCorpus({ name: 'a.jsonl.gz', open }, { encoding: 'utf-8' });
    expect((await entries.next()).value).toMatchObject({ line: 1, text: 'One' });
    await entries.return(undefined);
  });

  it.each([packed.subarray(0, -6), 'id,prompt\n'])('is refused when it is cut short or is none', async (content) => {
    await expect(read('a.csv.gz', content)).rejects.toThrow('a.csv.gz: not gzip, or damaged or cut short');
  });
});

describe('.xlsx', () => {
  const sheets = {
    Cover: [['Tide prompts']],
    Prompts: [
      ['Of May'],
      [],
      ['id', 'Prompt', 'was'],
      [1, 'Be X', 'Be X'],
      [2, { formula: 'C4' }],
      [3, 'X now'],
      [4, 7],
    ],
    Old: [['prompt'], ['Was X']],
  };
  const book = workbookOf(sheets);

  it("reads no row of a model's", async () => {
    const chat = workbookOf({
      A: [
        ['role', 'content'],
        ['system', 'One'],
        ['assistant', 'Two'],
      ],
    });
    expect(await read('a.xlsx', chat)).toEqual(['2 A!content: One']);
  });

  it('reads the first sheet with a prompt column, and says what it left', async () => {
    const notes = [];
    expect(await collect(readCorpus({ ...sourceOf('a.xlsx', book), onNote: (note) => notes.push(note) }))).toEqual([
      { kind: 'prompt', line: 4, place: 'Prompts!Prompt', text: 'Be X' },
      { kind: 'prompt', line: 6, place: 'Prompts!Prompt', text: 'X now' },
    ]);
    expect(notes).toEqual([
      'a formula is no prompt, so these rows were not read: 5',
      `the sheet "Old" was not read; --field 'Old!' reads it`,
    ]);
    expect(await read('a.xlsx', book, { field: 'Old!' })).toEqual(['2 Old!prompt: Was X']);
    expect(await read('a.xlsx', book, { field: 'was' })).toEqual(['4 Prompts!was: Be X']);
  });

  it('changes no other cell or part, and keeps text as text', async () => {
    const { bytes } = await rewritten('a.xlsx', book, swap('X', '=1+1'));
    expect((await readSheet(bytes, 'Prompts')).slice(-4)).toEqual([
      [1, 'Be =1+1', 'Be X'],
      [2, 'X', null],
      [3, '=1+1 now', null],
      [4, 7, null],
    ]);
    const [before, after] = [book, bytes].map((each) => unzipSync(each));
    const changed = Object.keys(before).filter((path) => strFromU8(before[path]) !== strFromU8(after[path]));
    expect(changed).toEqual(['xl/worksheets/sheet1.xml']);
    expect(strFromU8(after[changed[0]]).match(/<f>.*?<\/f>/g)).toEqual(['<f>C4</f>']);
    expect((await rewritten('a.xlsx', book, () => [])).bytes).toEqual(book);
  });

  it("keeps bold words bold, and Excel's own escapes apart from text that looks like them", async () => {
    const rich = '<r><t>Be X_x000D_ </t></r><r><rPr><b/></rPr><t>always</t></r>';
    const { bytes } = await rewritten('a.xlsx', workbookOf({ A: [['prompt'], [{ rich }]] }), swap('X', '_x0041_'));
    expect(await read('a.xlsx', bytes)).toEqual(['2 A!prompt: Be _x0041_\r always']);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet0.xml'])).toContain(
      '<b/></rPr><t xml:space="preserve">always<',
    );
  });

  it('leaves a cell that would grow past what Excel holds', async () => {
    const { bytes, skipped } = await rewritten('a.xlsx', book, swap('Be', 'a'.repeat(32_767)));
    expect([bytes, skipped]).toEqual([book, [[0, 'the cell would be longer than Excel allows']]]);
  });

  it.each([
    ['prompt\nOne', 'a.xlsx: not an Excel workbook'],
    [
      workbookOf({
        A: [
          ['id', 'words'],
          [1, 'One'],
        ],
      }),
      'a.xlsx:1: no column has a usual prompt name; the columns are id, words',
    ],
  ])('refuses what it cannot read (case %#)', async (content, message) => {
    await expect(read('a.xlsx', content)).rejects.toThrow(message);
  });
});

it.each([
  ['a.csv.gz', gzipSync(`prompt\n${'One\n'.repeat(300_000)}`)],
  ['a.xlsx', workbookOf({ A: [['prompt'], ['a'.repeat(1_200_000)]] })],
])('refuses %s once it unpacks to more than the limit', async (name, content) => {
  const source = { ...sourceOf(name, content), maxUnpackedBytes: 1024 * 1024 };
  await expect(collect(readCorpus(source))).rejects.toThrow(`${name}: unpacks to more than the limit of 1 MiB`);
});

it('says how to convert Parquet', async () => {
  await expect(read('a.parquet', 'PAR1')).rejects.toThrow(
    /^a\.parquet: sayso cannot read Parquet; export it as JSON Lines or CSV/,
  );
});
