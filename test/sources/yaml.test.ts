import { describe, expect, it } from 'vitest';
import { read, replaced } from './support.js';

describe('reading YAML', () => {
  it("takes promptfoo's prompts, and neither its references nor its tests", async () => {
    const content = [
      'prompts:',
      '  - One {{a}}',
      '  - file://more.txt',
      '  - prompts/old.py:build',
      '  - { id: file://chat.json, label: Chat }',
      '  - { label: Named, raw: Two }',
      '  - [{ role: system, content: Three }, { role: assistant, content: No }]',
      'tests:',
      '  - vars: { prompt: No }',
    ].join('\n');
    expect(await read('a.yaml', content)).toEqual([
      '2 prompts[0]: One {{a}}',
      '6 prompts[4].raw: Two',
      '7 prompts[5][0].content: Three',
    ]);
  });

  it.each([
    ['- prompt: One\r- prompt: Two\r', ['1 prompt: One', '2 prompt: Two']],
    ['agents:\n  a: { instructions: One }\n', ['2 agents.a.instructions: One']],
    ['- &a { prompt: &b One }\n- <<: *a\n- prompt: *b\n', ['1 prompt: One']],
    ['prompt: One\n---\nprompt: !include b.txt\n---\nprompt: Two', ['1 prompt: One', '5 prompt: Two']],
    [
      'prompt: "One" x\n---\nprompt: Two',
      ['1 document! not valid YAML: Unexpected scalar at node end', '3 prompt: Two'],
    ],
  ])('reads %j', async (content, expected) => {
    expect(await read('a.yml', content)).toEqual(expected);
  });

  it('names the line of a syntax error', async () => {
    await expect(read('a.yaml', 'prompts:\n\t- One\n')).rejects.toThrow(/^a\.yaml:2: .*not valid YAML: Tabs/);
  });
});

describe('rewriting YAML', () => {
  it.each([
    ['Be X,\n    always. # why', 'short', 'Be short,\n    always. # why'],
    ['Be X,\n    always. # why', "it's: #1", "'Be it''s: #1,\n    always.' # why"],
    ['X', 'no', "'no'"],
    ["'It''s X'", "Ada's", "'It''s Ada''s'"],
    ["'Be X'", 'a\nb', '"Be a\\nb"'],
    ['"\\u00e9\\t\\U0001F642 \\\n    X\\x21"', '"é"', '"\\u00e9\\t\\U0001F642 \\\n    \\"\\u00e9\\"\\x21"'],
    ['&a |+ # why\n    One\n      X # two\n', 'a: b', '&a |+ # why\n    One\n      a: b # two\n'],
    ['|2\r\n      One X\r\n    two', 'a\nb', '|2\r\n      One a\r\n    b\r\n    two'],
    ['>-\n    One\n    two X\n\n    three', 'a\nb', '>-\n    One\n    two a\n\n    b\n\n    three'],
  ])('changes only the span in %j', async (value, directive, expected) => {
    const file = (scalar) => `# Rules\n- id: 0x1F\n  prompt: ${scalar}\n  n:   1.0\n`;
    expect(await replaced('a.yaml', file(value), 'X', directive)).toBe(file(expected));
  });

  it('replaces a span that is wrapped over lines, and quotes a comma in a flow list', async () => {
    expect(await replaced('a.yaml', 'prompt: >\n  One no\n  jokes two\n  three\n', 'no jokes', 'facts')).toBe(
      'prompt: >\n  One facts two\n  three\n',
    );
    expect(await replaced('a.yaml', 'prompts: [Be X, Two]', 'X', 'a, b')).toBe("prompts: ['Be a, b', Two]");
  });
});
