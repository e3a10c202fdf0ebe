import { stringify as toCsv } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml, parseDocument, stringify as toYaml } from 'yaml';
import { InputError } from '../../schemas/errors.js';
import { entriesOf, rewritten } from './support.js';

const settings = { seed: 7, numRuns: 100 };

const TRICKY = [...'"\',;:#\\/|>-[]{}&*!% \t\né中🙂\u0301', '\r\n', ': ', ' #', 'word', ' long words here ', '\\n'];
const tricky = (maxLength) => fc.string({ unit: fc.constantFrom(...TRICKY), maxLength });
const record = fc.record({ before: tricky(4), prompt: tricky(24).map((text) => `Go${text}`), after: tricky(4) });

const asciiJson = (value) =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const csv = (options) => (records) => toCsv(records, { header: true, quoted_match: /[\r\n]/, ...options });
const yaml = (options) => (records) => toYaml(records, { lineWidth: 30, minContentWidth: 10, ...options });
const parseLines = (text) => JSON.parse(`[${text.split('\n').join(',')}]`);

const FILES = [
  ['a.csv', csv({})],
  ['b.csv', csv({ delimiter: ';', quoted: true, record_delimiter: '\r\n' })],
  ['a.tsv', csv({ delimiter: '\t' })],
  ['a.json', (records) => JSON.stringify(records, null, 2), JSON.parse],
  ['b.json', asciiJson, JSON.parse],
  ['a.jsonl', (records) => records.map(asciiJson).join('\n'), parseLines],
  ['flow.yaml', yaml({ collectionStyle: 'flow' }), parseYaml],
  ...['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'].map((style) => [
    `${style}.yaml`,
    yaml({ defaultStringType: style, defaultKeyType: 'PLAIN' }),
    parseYaml,
  ]),
];

/** Two disjoint replacements after the first letter, and the text that they should give. */
function plan(text, cuts, directive) {
  const points = [...text];
  const [a, b, c, d] = cuts.map((cut) => 1 + (cut % points.length)).sort((x, y) => x - y);
  const part = (from, to) => points.slice(from, to).join('');
  const edits = [
    { start: a, end: b, directive },
    { start: c, end: d, directive },
  ];
  return { edits, expected: part(0, a) + directive + part(b, c) + directive + part(d) };
}

describe.each(FILES)('%s', (name, write, parse) => {
  it('reads back exactly the spliced text, with every other field unchanged', async () => {
    const cuts = fc.array(fc.nat(200), { minLength: 4, maxLength: 4 });
    const records = fc.array(record, { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(records, cuts, tricky(4), async (given, offsets, directive) => {
      const content = write(given);
      // The yaml package writes a few flow scalars that it cannot read.
      fc.pre(!name.endsWith('.yaml') || parseDocument(content).errors.length === 0);
      const original = parse?.(content) ?? given;
      const column = async (file, field) => (await entriesOf(name, file, { field })).map(({ text }) => text);
      expect(await column(content, undefined)).toEqual(original.map(({ prompt }) => prompt));

      const plans = original.map(({ prompt }) => plan(prompt, offsets, directive));
      const { bytes, skipped } = await rewritten(name, content, (index) => plans[index].edits);
      expect(skipped).toEqual([]);
      expect(await column(bytes, undefined)).toEqual(plans.map(({ expected }) => expected));
      const expected = original.map((each, index) => ({ ...each, prompt: plans[index].expected }));
      if (parse) expect(parse(bytes.toString())).toEqual(expected);
      else if (given.some(({ after }) => after.trim())) {
        expect(await column(bytes, 'after')).toEqual(await column(content, 'after'));
      }
    });
    await fc.assert(property, settings);
  });

  it('reads a damaged file the same in any chunks, and gives its bytes back or refuses clearly', async () => {
    const byte = fc.oneof(fc.constantFrom(...Buffer.from('"\n\r,{}[]\\/* ')), fc.nat(255));
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 2 })), { maxLength: 4 });
    const records = fc.array(record, { minLength: 1, maxLength: 4 });
    const refusal = (error) => (error instanceof InputError ? error.message : Promise.reject(error));
    const property = fc.asyncProperty(records, damage, fc.integer({ min: 1, max: 9 }), async (given, blows, size) => {
      const bytes = [...Buffer.from(write(given))];
      for (const [at, removed, added] of blows) bytes.splice(at % (bytes.length + 1), removed, ...added);
      const whole = await entriesOf(name, bytes).catch(refusal);
      expect(await entriesOf(name, bytes, {}, size).catch(refusal)).toEqual(whole);
      if (typeof whole === 'string') return;
      const seen = [];
      const result = await rewritten(name, bytes, (index, entry) => ((seen[index] = entry), []), {}, size);
      expect(result.bytes).toEqual(Buffer.from(bytes));
      expect(seen).toEqual(whole);
    });
    await fc.assert(property, settings);
  });
});
