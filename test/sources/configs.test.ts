import { describe, expect, it } from 'vitest';
import { stringify as toYaml } from 'yaml';
import { readCorpus } from '../../sources/index.js';
import { collect, read, replaced, rewritten, sourceOf, swap, textsOf } from './support.js';

const node = (type, parameters) => ({ type, parameters });
const ai = (type, parameters) => node(`@n8n/n8n-nodes-langchain.${type}`, parameters);

describe.each([
  ['CrewAI agents', { pilot: { role: 'No', goal: 'One', backstory: 'Two' }, cook: { role: 'No', goal: 'Three' } }],
  [
    'CrewAI tasks',
    {
      plan: { description: 'One', expected_output: 'Two', agent: 'No' },
      sail: { description: 'Three', expected_output: ' ' },
    },
  ],
  [
    'a Dify workflow',
    {
      app: { description: 'No' },
      workflow: {
        graph: {
          nodes: [
            { data: { type: 'template-transform', template: 'No' } },
            {
              data: {
                prompt_template: [
                  { role: 'system', edition_type: 'jinja2', text: 'No', jinja2_text: 'One' },
                  { role: 'assistant', text: 'No' },
                ],
              },
            },
            { data: { type: 'question-classifier', instruction: 'Two' } },
            { data: { type: 'agent', agent_parameters: { instruction: { value: 'Three' }, query: { value: 'No' } } } },
          ],
        },
      },
    },
  ],
  [
    'a Dify app',
    {
      app: {},
      model_config: {
        opening_statement: 'No',
        pre_prompt: 'One',
        chat_prompt_config: { prompt: [{ role: 'system', text: 'Two' }] },
        completion_prompt_config: { prompt: { text: 'Three' } },
      },
    },
  ],
  [
    'n8n',
    {
      nodes: [
        node('n8n-nodes-base.stickyNote', { content: 'No' }),
        node('n8n-nodes-base.slack', { text: 'No' }),
        ai('agent', { text: '={{ $json.said }}', options: { systemMessage: '=One' } }),
        ai('chainLlm', {
          messages: { messageValues: [{ message: 'Two' }, { type: 'AIMessagePromptTemplate', message: 'No' }] },
        }),
        ai('openAi', { messages: { values: [{ content: 'No' }, { role: 'system', content: 'Three' }] } }),
        ai('informationExtractor', { text: 'No' }),
      ],
    },
  ],
  [
    'DSPy',
    {
      draft: {
        demos: [{ prompt: 'No' }],
        signature: { instructions: 'One', fields: [{ description: '${topic}' }, { prefix: 'No', description: 'Two' }] },
      },
      check: { demos: [], signature_instructions: 'Three' },
    },
  ],
  [
    "LangChain's few shots",
    {
      _type: 'few_shot',
      prefix: 'One',
      example_prompt: { template: 'Two' },
      examples: [{ prompt: 'No' }],
      suffix: 'Three',
    },
  ],
  [
    'a config',
    { system: 'One', prompt: 'Two', examples: [{ prompt: 'No no' }], negative_prompt: 'No no', instructions: 'Three' },
  ],
])('%s', (_, saved) => {
  it.each([
    ['a.json', JSON.stringify(saved, null, 2)],
    ['a.yaml', toYaml(saved)],
  ])('gives every prompt of %s, and no error', async (name, content) => {
    expect(await textsOf(name, content)).toEqual(['One', 'Two', 'Three']);
    expect(await replaced(name, content, 'One', 'Uno')).toBe(content.replace('One', 'Uno'));
  });
});

it("reads a config's prompts at any depth, and names the long text that it leaves", async () => {
  const content = toYaml({
    greet_prompt: 'Say hello',
    steps: [{ system: 'Be calm', os: { system: 'linux' } }],
    blurb: 'Calm seas. '.repeat(12),
  });
  const notes = [];
  const entries = await collect(readCorpus({ ...sourceOf('a.yaml', content), onNote: (note) => notes.push(note) }));
  expect(entries.map(({ place }) => place)).toEqual(['greet_prompt', 'steps[0].system']);
  expect(notes).toEqual(['not read as prompts: blurb; --field reads one']);
});

describe('TOML', () => {
  it('reads tables, lists of tables and dotted keys', async () => {
    const content =
      'about = "No"\n[a]\nb.prompt = "One"\n[[agents]]\nprompt = \'Two\'\n[[agents]]\nprompt = """\nThree"""\n';
    expect(await read('a.toml', content)).toEqual([
      '3 a.b.prompt: One',
      '5 agents[0].prompt: Two',
      '7 agents[1].prompt: Three',
    ]);
  });

  it.each([
    ['"\\u00e9\\U0001F642 X\\t"', 'a "b"', '"\\u00e9\\U0001F642 a \\"b\\"\\t"'],
    ['"""\nOne \\\n   two X\n"""', 'a "b"\nc', '"""\nOne \\\n   two a "b"\nc\n"""'],
    ["'C:\\ X'", 'a\\b', "'C:\\ a\\b'"],
    ["'C:\\ X'", "it's", '"C:\\\\ it\'s"'],
    ["'''\nOne\nX'''", "it's", "'''\nOne\nit's'''"],
  ])('changes only the span in %j', async (value, directive, expected) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const file = (string) => `# X\nprompt = ${string} # X\nn = 0x1F\n`.replaceAll('\n', lineEnd);
      expect(await replaced('a.toml', file(value), 'X', directive)).toBe(file(expected));
    }
  });

  it('names the line of a syntax error', async () => {
    await expect(read('a.toml', 'a = 1\nprompt = "One\n')).rejects.toThrow(/^a\.toml:2: not valid TOML/);
  });
});

describe('YAML as PyYAML takes it', () => {
  it.each([
    'prompt: "Be X.\nTwo."\nn: 1\n',
    "a:\n  prompt: 'Be X.\n\nTwo.\n'\nn: 1\n",
    'tags: [\n"a",\n{b: 1,\nc: 2}\n]\nprompt: Be X.\n',
    'n: "1"# why\nprompt: Be X.\n',
    '!!python/object:app.Bot\nsize: !!python/tuple [1, 2]\nprompt: !!python/str "Be X."\n',
  ])('changes %j in place', async (content) => {
    expect(await replaced('a.yaml', content, 'X', 'calm')).toBe(content.replace('X', 'calm'));
  });
});

describe('template tags', () => {
  const yaml = [
    '{# A note: "X" #}',
    '- role: system',
    '  content: |',
    '    Be X with {{ name | default("a: b") }}.',
    '    {% if late %}',
    '    Hurry.',
    '    {% endif %}',
    '{%- for one in past %}',
    '- role: {{ one.role }}',
    '  content: {{ one.text }}',
    '{% endfor %}',
    '',
  ].join('\n');
  const json =
    '[\n{"role": "system", "content": "Be X with {{ names | join(", ") }}."}\n{{#each past}}, {"role": {{role}}, "content": {{{text}}}} {{/each}}\n]';

  it.each([
    ['a.yaml', yaml, '3 content: Be X with {{ name | default("a: b") }}.\n{% if late %}\nHurry.\n{% endif %}\n'],
    ['a.json', json, '2 content: Be X with {{ names | join(", ") }}.'],
    ['a.yaml', 'prompt: {{ greeting }} Be X.\n', '1 prompt: {{ greeting }} Be X.'],
    ['a.json', '{"heat": {{ heat }},\n"prompt": "Be X."}', '2 prompt: Be X.'],
  ])('stay as they are in %s', async (name, content, entry) => {
    expect(await read(name, content)).toEqual([entry]);
    expect(await replaced(name, content, 'X', 'calm')).toBe(content.replace('Be X', 'Be calm'));
  });

  it('gain no quotes around them', async () => {
    const content = 'prompt: {{ greeting }} Be X.\n';
    const { bytes, skipped } = await rewritten('a.yaml', content, swap('X', 'a: b'));
    expect([bytes.toString(), skipped]).toEqual([
      content,
      [[0, 'the directive cannot be written into this YAML value']],
    ]);
  });
});

describe("promptfoo's text files", () => {
  const content = 'One X\r\n---\r\n\r\n--- \r\n[{"role": "assistant", "content": "X"}]\r\n---\r\nTwo --- X';

  it('are split at ---, and other text is not', async () => {
    expect(await read('prompts.txt', content)).toEqual(['1 prompt 1: One X\r\n', '7 prompt 4: Two --- X']);
    expect(await textsOf('a.txt', content)).toEqual([content]);
  });

  it('are left whole when a directive would split a prompt', async () => {
    const { bytes, skipped } = await rewritten('prompts.txt', content, swap('X', 'a\n---\nb'));
    expect(bytes.toString()).toBe(content);
    expect(skipped).toEqual(
      [0, 1].map((index) => [index, 'parsed again, the file would have another number of prompts']),
    );
  });
});
