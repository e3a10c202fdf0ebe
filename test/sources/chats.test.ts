import { stringify as toCsv } from 'csv-stringify/sync';
import { describe, expect, it } from 'vitest';
import { read, replaced, textsOf } from './support.js';

const say = (role, content) => ({ role, content });
const parts = (role, text) => ({ role, parts: [{ text }] });
const lc = (name, kwargs) => ({ lc: 1, type: 'constructor', id: ['langchain', name], kwargs });
const template = (text) => lc('PromptTemplate', { template: text, input_variables: [] });
const turns = [say('system', 'Rule'), say('user', 'Ask'), say('assistant', 'Reply')];
const gemini = [parts(undefined, 'Ask'), parts('model', 'Reply')];

const DIALECTS = {
  'a bare list': turns,
  'Responses, with a tool call': {
    instructions: 'Rule',
    input: [{ type: 'function_call', arguments: '{}' }, say('user', [{ type: 'input_text', text: 'Ask' }]), turns[2]],
  },
  'a Responses batch with a string for input': { custom_id: 'a', body: { instructions: 'Rule', input: 'Ask' } },
  'an Anthropic batch': { custom_id: 'a', params: { system: 'Rule', messages: turns.slice(1) } },
  Gemini: { systemInstruction: { parts: [{ text: 'Rule' }] }, contents: gemini },
  "Gemini's SDK": { contents: gemini, config: { system_instruction: 'Rule' } },
  'a Gemini batch': {
    request: { system_instruction: { parts: { text: 'Rule' } }, contents: gemini },
    response: { text: 'Reply' },
  },
  'a Bedrock batch': {
    modelInput: {
      system: [{ text: 'Rule' }, { cachePoint: {} }],
      messages: [say('user', [{ text: 'Ask' }]), turns[2]],
    },
    modelOutput: { content: [{ text: 'Reply' }] },
  },
  Cohere: {
    preamble: 'Rule',
    chat_history: [
      { role: 'USER', message: 'Ask' },
      { role: 'CHATBOT', message: 'Reply' },
    ],
  },
  "LangChain's dicts": [
    ['system', 'Rule'],
    ['human', 'Ask'],
    ['ai', 'Reply'],
  ].map(([type, content]) => ({ type, data: { content } })),
  "LangChain's pairs": {
    messages: [
      ['system', 'Rule'],
      ['human', 'Ask'],
      ['ai', 'Reply'],
      ['placeholder', '{past}'],
    ],
  },
  "LangChain's dumps": lc('ChatPromptTemplate', {
    messages: [
      lc('SystemMessagePromptTemplate', { prompt: template('Rule') }),
      lc('MessagesPlaceholder', { variable_name: 'past' }),
      lc('HumanMessage', { content: 'Ask' }),
      lc('AIMessagePromptTemplate', { prompt: template('Reply') }),
      lc('ChatMessagePromptTemplate', { role: 'critic', prompt: template('Reply') }),
    ],
  }),
  Langfuse: { name: 'tides', type: 'chat', prompt: [{ type: 'placeholder', name: 'past' }, ...turns], config: {} },
  shorthand: { messages: [{ system: 'Rule' }, { user: 'Ask' }, { assistant: 'Reply' }] },
  'unknown roles and kinds': [
    say('critic', 'Reply'),
    { type: 'reasoning', text: 'Reply' },
    ...turns,
    say('system', [{ type: 'audio' }]),
  ],
  'a turn with a prompt key': { messages: [...turns, { role: 'assistant', prompt: 'Reply' }, { note: 'Reply' }] },
};

describe.each(Object.entries(DIALECTS))('%s', (_, chat) => {
  const json = JSON.stringify(chat);
  it.each([
    ['a.json', JSON.stringify(chat, null, 1)],
    ['a.yaml', json],
    ['a.jsonl', `${json}\n${json}\n`, 2],
    ['a.csv', toCsv([{ id: 1, messages: json }], { header: true })],
    ['b.jsonl', JSON.stringify({ id: 1, prompt: json })],
  ])("in %s gives the chosen roles, and never a model's turn", async (name, content, times = 1) => {
    const repeated = (texts) => Array(times).fill(texts).flat();
    expect((await textsOf(name, content)).sort()).toEqual(repeated(['Rule']));
    expect(await textsOf(name, content, { roles: ['user'] })).toEqual(repeated(['Ask']));
    expect(await replaced(name, content, 'Rule', 'Law')).toBe(content.replaceAll('Rule', 'Law'));
  });
});

it("keeps a model's turn that is over the limit of a prompt, with no error", async () => {
  const chat = JSON.stringify([turns[0], say('assistant', 'Reply. '.repeat(200_000))]);
  expect(await read('a.csv', toCsv([{ prompt: chat }], { header: true }))).toEqual(['2 prompt[0].content: Rule']);
});

it("lets no --field lead into a model's turn", async () => {
  const content = JSON.stringify({ log: { text: 'Rule' }, past: [parts('model', 'Reply')] });
  expect(await textsOf('a.json', content, { field: 'text' })).toEqual(['Rule']);
  const chat = [turns[0], say('oracle', 'Reply')];
  expect(await textsOf('a.json', JSON.stringify(chat), { field: 'content' })).toEqual(['Rule']);
  expect(await textsOf('a.json', JSON.stringify({ chat }), { field: 'chat.content' })).toEqual(['Rule']);
});

it('changes two messages of one cell', async () => {
  const file = (word) =>
    toCsv([{ prompt: JSON.stringify([say('system', word), turns[2], say('developer', word)]) }], { header: true });
  expect(await replaced('a.csv', file('X'), 'X', 'a "b"')).toBe(file('a "b"'));
});

it('takes no chat for prose that Python printed', async () => {
  expect(await read('a.csv', `id,prompt\n1,"[{'role': 'assistant', 'content': 'Reply'}]"\n2,One\n`)).toEqual([
    expect.stringMatching(/^2 prompt! this chat is not valid JSON.*json\.dumps/),
    '3 prompt: One',
  ]);
});

it('takes no chat for prose that was cut short', async () => {
  const content = JSON.stringify([JSON.stringify(turns).slice(0, -5), 'One']);
  expect(await textsOf('a.json', content)).toEqual([expect.stringMatching(/^! this chat is not valid JSON/), 'One']);
});

it('still takes a role that is only a label for none', async () => {
  expect(await textsOf('a.json', JSON.stringify([say('pilot', 'One'), say('cook', 'Two')]))).toEqual(['One', 'Two']);
});
