// CSV, JSON and plain YAML are in properties.test.ts.
import { gunzipSync, gzipSync } from 'node:zlib';
import { stringify as toCsv } from 'csv-stringify/sync';
import fc from 'fast-check';
import nunjucks from 'nunjucks';
import { readSheet } from 'read-excel-file/node';
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import { expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { rewritten, swap } from './support.js';
import { workbookOf } from './workbooks.js';

const MARKS = [...'"\',;:#\\/|>-[]{}&<*!%=$ \t\né中🙂', '"""', "'''", ': ', ' #', '\\n', '\\u0041', 'word'];
const directives = fc.string({ unit: fc.constantFrom(...MARKS), maxLength: 8 });

const toml = (bytes) => getStaticTOMLValue(parseTOML(String(bytes))).prompt;
const rendered = (bytes) => nunjucks.renderString(String(bytes), { past: ['a'] });
const chat = JSON.stringify([
  { role: 'system', content: 'Go X.' },
  { role: 'assistant', content: 'X' },
]);
const cell = (bytes) => /^prompt\n"([^]*)"\n$/.exec(String(bytes))[1].replaceAll('""', '"');
/** To a template engine, these open or close a tag. */
const TAG = /\{[{%#]|[%#]\}/;

/** Each file's prompt is "Go X.". The last column matches the directives that the format has no way to hold. */
it.each([
  ['basic.toml', 'prompt = "Go X."', toml],
  ['literal.toml', "prompt = 'Go X.'", toml],
  ['lines.toml', 'prompt = """\nGo \\\n  X."""', toml],
  ['literal-lines.toml', "prompt = '''\r\nGo X.'''\r\n", toml],
  ['a.jsonl.gz', gzipSync('{"prompt":"Go X."}\n'), (bytes) => JSON.parse(gunzipSync(bytes).toString()).prompt],
  ['a.xlsx', workbookOf({ A: [['prompt'], ['Go X.']] }), async (bytes) => (await readSheet(bytes))[1][0]],
  ['chat.csv', toCsv([['prompt'], [chat]]), (bytes) => JSON.parse(cell(bytes))[0].content],
  ['chat.yaml', `prompt: |\n  ${chat}\n`, (bytes) => JSON.parse(parseYaml(String(bytes)).prompt)[0].content],
  ['unindented.yaml', 'prompt: "Go\nX."', (bytes) => parseYaml(String(bytes).replaceAll('\n', '\n ')).prompt],
  [
    'n8n.json',
    JSON.stringify({ nodes: [{ type: '@n8n/n8n-nodes-langchain.agent', parameters: { text: '=Go X.' } }] }),
    (bytes) => JSON.parse(bytes).nodes[0].parameters.text.slice(1),
  ],
  [
    'tags.json',
    '["Go X."{% for one in past %}, {{ loop.index }}{% endfor %}]',
    (bytes) => JSON.parse(rendered(bytes))[0],
    TAG,
  ],
  [
    'tags.yaml',
    '- Go X.\n{% for one in past %}\n- {{ one }}\n{% endfor %}\n',
    (bytes) => parseYaml(rendered(bytes))[0],
    TAG,
  ],
  ['prompts.txt', 'One\n---\nGo X.', (bytes) => String(bytes).split('\n---\n')[1], /\n\s*---\s*\n/],
])('any directive comes back from the parser of %s as it was written', async (name, content, parse, unfit = /$^./) => {
  const property = fc.asyncProperty(directives, async (directive) => {
    fc.pre(!unfit.test(directive));
    const { bytes, skipped } = await rewritten(name, content, swap('X', directive));
    expect([await parse(bytes), skipped]).toEqual([`Go ${directive}.`, []]);
  });
  await fc.assert(property, { seed: 16, numRuns: 100 });
});
