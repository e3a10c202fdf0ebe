import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'sayso';
import { expect, test } from 'vitest';
import { excerptOf } from '../../bench/quality/excerpts.js';
import { readJsonl, toJsonl } from '../../bench/quality/jsonl.js';
import { compareWithScan } from '../../bench/quality/labels.js';
import { rewritesOf } from '../../bench/quality/rewrites.js';
import { draw, fenced, Key } from '../../bench/quality/sample.js';
import { describeShare, render, tally } from '../../bench/quality/tally.js';
import { warningsOf } from '../../bench/quality/warnings.js';
import { scratch } from '../support/cli.js';

const promptOf = (text, repo = 'acme/desk') => ({ id: 'p', repo, path: 'a.md', kind: 'rules', lang: 'en', text });
const keyOf = (id, more = {}): Key => ({ id, sample: 'rewrites', repo: 'r', path: 'a.md', lang: 'en', ...more });
const itemsOf = (length, keyAt) =>
  Array.from({ length }, (_, at) => ({ key: keyOf(`${at}`, keyAt(at)), identity: `${at}`, show: () => '' }));
const countsOf = (items, groupOf) =>
  items.reduce((counts, { key }) => ({ ...counts, [groupOf(key)]: (counts[groupOf(key)] ?? 0) + 1 }), {});

test('draws by the seed, and no repository gives more than a tenth even of a sample that runs short', () => {
  const items = itemsOf(200, (at) => ({ repo: at < 170 ? 'large' : `small-${at}` }));
  const sample = (options) => draw(items, { seed: 1, count: 20, ...options });
  expect(sample({})).toHaveLength(20);
  expect(sample({})).toEqual(sample({}));
  expect(sample({})).not.toEqual(sample({ seed: 2 }));
  const large = (options) => countsOf(sample(options), ({ repo }) => repo).large;
  expect([large({}), large({ count: 100 }), large({ count: 100, perRepo: 50 })]).toEqual([2, 3, 50]);
});

test('draws up to a number for each rule and place', () => {
  const items = itemsOf(41, (at) => ({
    repo: `${at}`,
    rule: at ? 'common' : 'rare',
    place: at % 2 ? 'splice' : 'whole',
  }));
  expect(countsOf(draw(items, { seed: 1, perRule: 3 }), ({ rule, place }) => `${rule} ${place}`)).toEqual({
    'common whole': 3,
    'common splice': 3,
    'rare whole': 1,
  });
});

test('shows a rewrite in its place and nothing of its rule, and counts a repeated line once', () => {
  const text = "🙂 Greet the guest.\nDon't be too long.\nSign off.";
  const [{ status, rule }] = preview(text).spans;
  const [item] = rewritesOf(promptOf(text));
  expect(item.key).toMatchObject({ tier: status === 'applied' ? 'applied' : 'proposed', place: 'whole', rule });
  expect(item.show()).toBe(
    "In its place:\n\n```text\n🙂 Greet the guest.\n⟦Don't be too long⟧.\nSign off.\n```\n\n" +
      'The line, rewritten:\n\n```text\nKeep the reply to at most 150 words.\n```\n',
  );
  const again = rewritesOf(promptOf("Thank the guest.\nDon't be too long.", 'other/desk'));
  expect(draw([item, ...again], { seed: 1, count: 2 })).toHaveLength(1);
});

test("a prompt's own fence can't end the fence around it", () => {
  expect(fenced('Excerpt', '```\n## id')).toBe('Excerpt:\n\n````text\n```\n## id\n````\n');
});

test("finds lint's warnings and errors, and leaves out its notes", () => {
  const items = warningsOf(
    promptOf('Always answer in French. Wave 🙂 at noon. Always answer in German. Never use `eval`.'),
  );
  expect(items.map(({ key }) => key.rule)).toEqual(['conflict']);
  expect(items[0].show()).toMatch(/⟦Always answer in German\.?⟧[^]*⟦Always answer in French\.?⟧[^]*conflict: /);
});

test('cuts excerpts of instructions at line ends, outside code blocks', () => {
  const line = 'You should greet each guest and write down the room number.\n';
  const text = `---\nname: desk\n---\n${line.repeat(15)}\`\`\`\n${line.repeat(40)}\`\`\`\n${line.repeat(3)}`;
  const excerpts = [1, 2, 3, 4].flatMap((seed) => excerptOf(promptOf(text), seed).map(({ key }) => key.text));
  expect(excerpts).toEqual(Array(4).fill(line.repeat(15)));
  expect(excerptOf(promptOf('The hotel opened in spring and closed in autumn.\n'.repeat(30)), 1)).toEqual([]);
});

test('matches a label that shares half of its union with a span, and forgives optional ones', () => {
  const text = "🙂 Don't mention prices. Never use tables. Don't use emojis. Greet the guest.";
  const labels = [
    { text: 'mention prices', optional: false },
    { text: 'tables', optional: true },
    { text: 'emojis', optional: false },
    { text: 'Greet the guest', optional: false },
  ];
  expect(compareWithScan('a', text, labels).sort()).toEqual(['extra', 'matched', 'missed', 'missed']);
  expect(render(tally([keyOf('a', { sample: 'spans', text })], [{ id: 'a', spans: labels }]))).toContain(
    'all  precision 1/2 50.0% (9.5–90.5)  recall 1/3 33.3% (6.1–79.2)  F1 0.400',
  );
  const twice = { text: 'Never use tables', optional: false };
  expect(compareWithScan('a', 'Never use tables. Never use tables.', [twice, twice])).toEqual(['matched', 'matched']);
  expect(() => compareWithScan('a', 'Greet.', [twice])).toThrow('a: "Never use tables" is not in the excerpt');
});

test('counts verdicts by tier, language, and rule and place', () => {
  const keys = [
    keyOf('a', { tier: 'applied', rule: 'length', place: 'whole' }),
    keyOf('b', { tier: 'proposed', rule: 'length', place: 'splice', lang: 'zh' }),
  ];
  const verdicts = [
    { id: 'b', verdict: 'harmful' },
    { id: 'a', verdict: 'good' },
  ];
  const [good, harmful] = [1, 0].map((good) => ({ good, awkward: 0, harmful: 1 - good }));
  expect(tally(keys, verdicts).counts).toEqual({
    total: { all: { good: 1, awkward: 0, harmful: 1 } },
    tier: { applied: good, proposed: harmful },
    language: { en: good, zh: harmful },
    rule: { 'length whole': good, 'length splice': harmful },
  });
  expect([describeShare(90, 100), describeShare(0, 20)]).toEqual(['90/100 90.0% (82.6–94.5)', '0/20 0.0% (0.0–16.1)']);
});

test('refuses missing, doubled and unknown verdicts by name', () => {
  const verdicts = [...['b', 'b', 'z'].map((id) => ({ id, verdict: 'good' })), { id: 'c', verdict: 'useful' }];
  expect(() => tally([keyOf('a'), keyOf('b'), keyOf('c')], verdicts)).toThrow(
    'no verdict: a\nmore than one verdict: b\nnot in the key: z\na verdict other than good, awkward, harmful: c',
  );
});

test('the command draws a sheet in parts, tallies it, and names a bad line', () => {
  const at = (
    (folder) => (name) =>
      join(folder, name)
  )(scratch());
  const quality = (...args) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'bench/quality/main.ts', ...args], { encoding: 'utf8' });
  const prompts = ['Ana', 'Bo', 'Cy'].map((name) => promptOf(`Greet ${name}. Don't be too long.`, name));
  writeFileSync(at('prompts.jsonl'), toJsonl(prompts));
  const [{ tier }] = rewritesOf(prompts[0]).map(({ key }) => key);
  const flags = ['--tier', tier, '--count', '5', '--seed', '1', '--part-size', '2', '--out', at('s')];
  expect(quality('draw', 'rewrites', at('prompts.jsonl'), ...flags).stdout).toContain('short of the 5 asked for');
  const ids = readJsonl(at('s.key.jsonl'), Key).map(({ id }) => id);
  const idsOn = (sheet) => readFileSync(at(sheet), 'utf8').match(/(?<=^## ).+/gm);
  expect([idsOn('s.sheet-1.md'), idsOn('s.sheet-2.md')]).toEqual([ids.slice(0, 2), ids.slice(2)]);

  writeFileSync(at('verdicts.jsonl'), toJsonl(ids.map((id) => ({ id, verdict: 'good', why: 'the same' }))));
  const { stdout } = quality('tally', at('s.key.jsonl'), at('verdicts.jsonl'), '--json');
  expect(JSON.parse(stdout).counts.tier).toEqual({ [tier]: { good: 3, awkward: 0, harmful: 0 } });
  writeFileSync(at('verdicts.jsonl'), '\n{"id":');
  expect(quality('tally', at('s.key.jsonl'), at('verdicts.jsonl'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('verdicts.jsonl:2: '),
  });
});
