import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { csvRow } from '../../sources/index.js';
import { read, replaced, rewritten, swap } from './support.js';

const UNCLOSED = 'a quote is never closed; close it, and write a quote inside a cell as ""';

describe('reading tables', () => {
  it.each([
    ['semicolons', 'id;prompt\n1;One, two\n', ['2 prompt: One, two']],
    ['tabs in a .csv', 'id\tprompt\n1\tOne, two\n', ['2 prompt: One, two']],
    ['a stated separator', 'sep=|\nid|prompt\n1|One; two\n', ['3 prompt: One; two']],
    ['a name in any case', 'id, System Prompt \n1, "One, two"\n', ['2 System Prompt: One, two']],
    ['a title that names prompts', 'Prompts,\n\nid,text\n1,One\n', ['4 text: One']],
    ['export details', 'Exported;today\n\nid;act;prompt\n1;a;One\n', ['4 prompt: One']],
    ['a cell that looks like a header', 'role,content\nsystem,One\n', ['2 content: One']],
    ["no row of a model's", 'role,content\nsystem,One\nAssistant,Two\n', ['2 content: One']],
    ['a role that is only a label', 'role,prompt\nassistant,One\n', ['2 prompt: One']],
    ['blank rows and cells', 'id,prompt\r\n\r\n,\r\n  \r\n1, \r\n2,One', ['6 prompt: One']],
    ['old Mac line ends', 'id,prompt\r1,"One\rtwo"\r2,Three\r', ['2 prompt: One\rtwo', '4 prompt: Three']],
    ['one column', 'prompt\nOne, two\n"Three ""3"""\n', ['2 prompt: One, two', '3 prompt: Three "3"']],
    ['omitted and surplus empty cells', 'id,prompt,n\n1,One\n2,Two,,,\n', ['2 prompt: One', '3 prompt: Two']],
    ['input beside instruction', 'input,instruction\na,One\n', ['2 instruction: One']],
    ['a quote in a bare cell', 'id,prompt\n1,A 5" disk\n2,Two\n', ['2 prompt: A 5" disk', '3 prompt: Two']],
    [
      'undoubled quotes',
      'id,prompt\n1,"Say "hi", no"\n2,"A 5" disk"\n',
      ['2 prompt: Say "hi", no', '3 prompt: A 5" disk'],
    ],
    ['a cell that starts with a quotation', 'id,prompt\n1,"Hi" will do\n', ['2 prompt: "Hi" will do']],
    ['a table inside a prompt', 'act,prompt\na,"Use:\nname,age\nAda,3"\n', ['2 prompt: Use:\nname,age\nAda,3']],
  ])('reads %s', async (_, content, expected) => {
    expect(await read('a.CSV', content)).toEqual(expected);
  });

  it.each([
    ['no later quote', '3,Three', 'Three'],
    ['a later quoted cell', '3,"Three, too"', 'Three, too'],
    ['a later stray quote that would close it', '3,Three 5"', 'Three 5"'],
  ])('reads on after an unclosed quote with %s', async (_, row, text) => {
    expect(await read('a.csv', `id,prompt\n1,"One\n2,Two\n${row}\n`)).toEqual([
      `2 prompt! ${UNCLOSED}`,
      '3 prompt: Two',
      `4 prompt: ${text}`,
    ]);
  });

  it('reports rows that it cannot line up with the header', async () => {
    expect(await read('a.csv', 'id,prompt\n1,One, two\n2,"Say "hi"\nto, all"\n3,"A "b" c\nd"\n4,Four\n')).toEqual([
      '2 prompt! this row has 3 cells and the header has 2; quote any cell that holds a separator or a line break',
      '3 prompt! a quote inside a quoted cell is not doubled, so these 2 lines were not read; write it as ""',
      '5 prompt! a quote inside a quoted cell is not doubled, so these 2 lines were not read; write it as ""',
      '7 prompt: Four',
    ]);
  });

  it.each([
    ['prompt,System\na,b', {}, 'a.csv:1: more than one column could be the prompt: prompt, System; choose one with'],
    ['act,prompt\na,b', { field: 'promt' }, 'a.csv:1: no column "promt"; the columns are act, prompt'],
    ['act;words\na;b', {}, 'a.csv:1: no column has a usual prompt name; the columns are act, words; choose one'],
    ['prompt,prompt\na,b', {}, 'a.csv:1: two columns are called "prompt"; rename one'],
    ['id,prompt\n', {}, 'a.csv: no prompt found'],
    ['', {}, 'a.csv: no prompt found'],
  ])('refuses %j', async (content, options, message) => {
    await expect(read('a.csv', content, options)).rejects.toThrow(message);
  });

  it('takes the column that --field names', async () => {
    expect(await read('a.csv', 'prompt,Rules\na,b', { field: 'rules' })).toEqual(['2 Rules: b']);
  });
});

describe('rewriting tables', () => {
  it.each([
    ['a.csv', '007,Be X.,"n"', 'short', '007,Be short.,"n"'],
    ['a.csv', '1,Be X.,n', 'short, plain', '1,"Be short, plain.",n'],
    ['a.csv', '1,Be X.,n', '"short"', '1,"Be ""short"".",n'],
    ['a.csv', '1,"🙂 ""a"" X\r\nb",n', '"c"', '1,"🙂 ""a"" ""c""\r\nb",n'],
    ['a.csv', '1,"Say "hi" X now",n', 'right', '1,"Say "hi" right now",n'],
    ['a.csv', '1,- X,n', 'Be short', '1,- Be short,n'],
    ['a.tsv', '1\tBe X.\tn', '"short", plain', '1\tBe "short", plain.\tn'],
  ])('changes only the span in %s %j', async (name, row, directive, expected) => {
    const head = `\ufeffTitle\r\n${name === 'a.tsv' ? 'id\tprompt\tn' : 'id,prompt,n'}\r\n`;
    expect(await replaced(name, `${head}${row}\r\n\r\n`, 'X', directive)).toBe(`${head}${expected}\r\n\r\n`);
  });

  it.each(['=1+1', '+1', '-1', '@A1', ' =1'])('leaves a cell alone that %j would turn into a formula', async (text) => {
    const { bytes, skipped } = await rewritten('a.csv', 'prompt\nX\nSay X\n', swap('X', text));
    expect(bytes.toString()).toBe(`prompt\nX\nSay ${text}\n`);
    expect(skipped).toEqual([[0, 'the directive would turn the cell into a spreadsheet formula']]);
  });

  it.each([
    ['utf-16le', '\ufeffid,prompt\n1,🙂 X\n', '简短'],
    ['utf-16be', 'id,prompt\n1,🙂 X\n', '简短'],
    ['windows-1252', 'id,prompt\n1,Don’t X\n', 'flâner'],
    ['gbk', '编号,提示词\n1,请不要使用 X\n', '简短'],
  ])('keeps %s', async (encoding, text, directive) => {
    const { bytes } = await rewritten('a.csv', iconv.encode(text, encoding), swap('X', directive), {}, 3);
    expect(bytes).toEqual(iconv.encode(text.replace('X', directive), encoding));
  });

  it('skips a directive that the encoding cannot hold', async () => {
    const content = iconv.encode('prompt\nDon’t X\n', 'windows-1252');
    expect(await rewritten('a.csv', content, swap('X', '≤ 3'))).toEqual({
      bytes: content,
      skipped: [[0, '"≤" (U+2264) cannot be written in windows-1252; save the file as UTF-8 first']],
    });
  });
});

it('writes report rows in which nothing is a formula', () => {
  expect(csvRow(['=1', ' @a', '- b', 'a;=1', 'say "c"', -1, null])).toBe(`'=1,' @a,'- b,"a;=1","say ""c""",-1,\n`);
});
