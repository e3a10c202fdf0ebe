import { describe, expect, it } from 'vitest';
import { read, replaced } from './support.js';

const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const say = (role, content) => ({ role, content });

describe('flat records', () => {
  it.each([
    ['a.jsonl', '{"Prompt":"One"}\r\n\r\n// note\r\n{"prompt":"Two"}', ['1 Prompt: One', '4 prompt: Two']],
    ['a.jsonl', '{"prompt":"One"}\n\ufeff{"prompt":"Two"}', ['1 prompt: One', '2 prompt: Two']],
    ['a.jsonl', '[\n{"prompt":"One"},\n{"prompt":"Two"},\n]', ['2 prompt: One', '3 prompt: Two']],
    ['a.json', '{"prompt":"One"}\n{"prompt":"Two"}\n', ['1 prompt: One', '2 prompt: Two']],
    ['a.json', '["One", "Two ]\\"", null, " "]', ['1 prompt: One', '1 prompt: Two ]"']],
    ['a.json', '[ /* ] */ {\n "input": "x",\n "instruction": "One" // }\n}]', ['3 instruction: One']],
    ['a.json', '{"name":"x","data":[{"text":"One"}]}', ['1 data[0].text: One']],
    ['a.json', '{"prompts":{"greet":"One","part":"Two"}}', ['1 prompts.greet: One', '1 prompts.part: Two']],
    ['a.json', '[{"role":"user","prompt":"One"}]', ['1 prompt: One']],
  ])('reads %s %j', async (name, content, expected) => {
    expect(await read(name, content)).toEqual(expected);
  });

  it('follows a dotted --field through lists', async () => {
    const content = lines({ prompt: 'x', steps: [{ say: 'One' }, { say: 'Two' }] });
    expect(await read('a.jsonl', content, { field: 'steps.say' })).toEqual([
      '1 steps[0].say: One',
      '1 steps[1].say: Two',
    ]);
  });

  it('reports bad lines, never falls back on another field, and passes them through', async () => {
    const content = '{"prompt": "X\n{"text":"X"}\n{"prompt":7}\n{"prompt":"X","prompt":"X"}\n{"prompt":"X"}\n';
    expect(await read('a.jsonl', content)).toEqual([
      '1 record! not valid JSON: unexpected end of string at column 12',
      '2 record! no field "prompt"; the text fields are text',
      '3 prompt! this value is not text',
      '4 record! the field "prompt" appears twice (prompt, prompt)',
      '5 prompt: X',
    ]);
    expect(await replaced('a.jsonl', content, 'X', 'Y')).toBe(content.replace(/X"}\n$/, 'Y"}\n'));
  });

  it.each([
    ['an unclosed string', '{"prompt": "Two},'],
    ['a stray quote', '{"prompt": "A 5" disk"},'],
    ['a missing brace', '{"prompt": "Two",'],
    ['a missing bracket', '{"prompt": "Two", "tags": [1},'],
  ])('reads on in an array after %s', async (_, record) => {
    expect(await read('a.json', `[\n  {"prompt": "One"},\n  ${record}\n  {"prompt": "Three"}\n]\n`)).toEqual([
      '2 prompt: One',
      expect.stringMatching(/^3 record! not valid JSON/),
      '4 prompt: Three',
    ]);
  });

  it('says so when the rest of an array is lost or missing', async () => {
    expect(await read('a.json', '[{"prompt":"One"},{"prompt":"Two},{"prompt":"Three"}]')).toEqual([
      '1 prompt: One',
      '1 record! not valid JSON: a quote or bracket is never closed, so nothing from here to the end of the file was read',
    ]);
    expect(await read('a.json', '[\n{"prompt":"One"}')).toEqual([
      '2 prompt: One',
      '2 record! the array is never closed; the file may have been cut short',
    ]);
  });

  it.each([
    [{ prompt: 'a', system: 'b' }, {}, 'a.jsonl: more than one field could be the prompt: prompt, system; choose one'],
    [{ prompt: 'a', messages: [say('user', 'b')] }, {}, 'could be the prompt: messages, prompt;'],
    [{ id: 1, a: 'x', b: { c: 'y' } }, {}, 'a.jsonl: no field has a usual prompt name; the text fields are a, b.c;'],
    [{ act: 'a' }, { field: 'promt' }, 'a.jsonl:1: no prompt found: no field "promt"; the text fields are act'],
    [{ messages: [say('user', 'b')] }, {}, 'a.jsonl: no prompt found; choose another field with --field or other chat'],
  ])('refuses %j', async (record, options, message) => {
    await expect(read('a.jsonl', lines(record), options)).rejects.toThrow(message);
  });
});

describe('chat records', () => {
  const toolResult = { type: 'tool_result', content: 'Result' };
  const content = lines(
    { messages: [say('system', 'One'), say('user', 'Ask'), { role: 'assistant', tool_calls: [] }, say('tool', 'x')] },
    { system: [{ type: 'text', text: 'Two' }], messages: [say('user', [toolResult, { type: 'text', text: 'More' }])] },
    { custom_id: 'a', body: { messages: [say('developer', 'Three'), say('assistant', 'Reply')] } },
    { conversations: [{ from: 'human', value: 'Hello' }] },
  );

  it('takes system and developer messages by default', async () => {
    expect(await read('a.jsonl', content)).toEqual([
      '1 messages[0].content: One',
      '2 system[0].text: Two',
      '3 body.messages[0].content: Three',
    ]);
  });

  it('takes the chosen roles, and no tool result', async () => {
    expect(await read('a.jsonl', content, { roles: ['user'] })).toEqual([
      '1 messages[1].content: Ask',
      '2 messages[0].content[1].text: More',
      '4 conversations[0].value: Hello',
    ]);
  });

  it.each(['messages', 'messages.content'])('leaves assistant turns alone under --field %s', async (field) => {
    const chat = lines({ prompt: 'x', messages: [say('system', 'One'), say('assistant', 'Reply')] });
    expect(await read('a.jsonl', chat, { field })).toEqual(['1 messages[0].content: One']);
  });
});

describe('rewriting JSON', () => {
  it('keeps numbers, key order, spacing and the escapes around the span', async () => {
    const record = (text) => `[ {"9":1.50,"id":12345678901234567890 ,"prompt":"\\ud83d\\ude42\\/\\u00E9 ${text}\\n"} ]`;
    expect(await replaced('a.json', record('X'), 'X', '"é"')).toBe(record('\\"\\u00e9\\"'));
  });

  it('escapes a directive only in a file that escapes', async () => {
    expect(await replaced('a.jsonl', '{"prompt":"é"}\n{"prompt":"X"}', 'X', 'é')).toMatch(/\n{"prompt":"é"}$/);
    expect(await replaced('a.jsonl', '{"prompt":"\\u00e9"}\n{"prompt":"X"}', 'X', 'é')).toMatch(/\n.*"\\u00e9"}$/);
  });

  it('keeps a prompt that is JSON itself valid', async () => {
    const content = lines({ prompt: '{"rule":"X"}' });
    expect(await replaced('a.jsonl', content, 'X', 'say "hi"')).toBe(content);
  });
});
