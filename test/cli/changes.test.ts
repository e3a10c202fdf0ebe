import { afterEach, expect, test, vi } from 'vitest';
import { changesTable } from '../../cli/refine/changes.js';
import { summaryOf } from '../../cli/refine/report.js';
import { wrapped } from '../../cli/wrap.js';
import { preview } from '../../index.js';

const [span] = preview('Avoid jargon.').spans;
const resultWith = (text, directive) => ({ spans: [{ ...span, text, directive, checks: [] }] });

afterEach(() => vi.unstubAllEnvs());

test('--diff colours the changed words alone, unless NO_COLOR is set', () => {
  const result = resultWith('Skip long words\x1b[2J', 'Use long words\x1b[2J');
  vi.stubEnv('FORCE_COLOR', '1');
  vi.stubEnv('NO_COLOR', '');
  expect(changesTable(result)).toContain(
    '\x1b[31mSkip\x1b[39m long words\\u001b[2J → \x1b[32mUse\x1b[39m long words\\u001b[2J\n',
  );
  vi.stubEnv('NO_COLOR', '1');
  expect(changesTable(result)).not.toContain('\x1b');
});

test.each([50, 80, 100])('--diff breaks no word at %i columns', (columns) => {
  vi.stubEnv('NO_COLOR', '1');
  const result = resultWith('Avoid jargon', 'Explain unfamiliar terminology straightforwardly '.repeat(5).trim());
  const lines = changesTable(result, columns).split('\n').slice(1);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(columns);
  expect(lines.join(' ').split(/ +/)).toEqual(
    changesTable(result, Infinity).split('\n').slice(1).join(' ').split(/ +/),
  );
});

test('Chinese is wrapped by its width, and never before a stop', () => {
  expect(wrapped('每句话，都要短。', 6)).toBe('每句\n话，都\n要短。');
});

test('--diff is recommended only where it was not given', () => {
  const results = [{ ...preview('Be tasteful.'), runId: 'run_1' }];
  expect([false, true].map((listed) => summaryOf(results, listed).join().includes('--diff'))).toEqual([true, false]);
});
