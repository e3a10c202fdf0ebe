import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hardware, readCommitted, record } from '../../bench/committed.js';
import { marksOf, tableOf } from '../../bench/figures.js';
import { scratch } from '../support/cli.js';

const scan = { name: 'scan', unit: '/s', ours: [900, 400, 100], baseline: [1000], target: { atLeast: 0.33 } };
const cold = { name: 'cold', unit: 'ms', ours: [240], baseline: [40], target: { atMost: 5 } };
const calls = { name: 'calls', unit: 'calls', ours: [3], baseline: null, target: { atMost: 3 } };

test.each([
  [30, { atLeast: 30 }, undefined, []],
  [29, { atLeast: 30 }, undefined, ['missed']],
  [45, { atLeast: 30 }, 50, []],
  [44.9, { atLeast: 30 }, 50, ['worse']],
  [90, { atLeast: 30 }, 50, []],
  [2.2, { atMost: 5 }, 2, []],
  [2.21, { atMost: 5 }, 2, ['worse']],
  [1, { atMost: 5 }, 2, []],
  [0, { atMost: 0 }, 0, []],
  [1, { atMost: 0 }, 0, ['missed', 'worse']],
  [NaN, { atMost: 5 }, 2, ['missed']],
])('a ratio of %d against %j, committed at %s, is marked %j', (ratio, target, committed, marks) => {
  expect(marksOf(ratio, target, committed)).toEqual(marks);
});

test('shows medians, ratios and marks in a table', () => {
  expect(tableOf([scan, cold, calls], { scan: { ratio: 0.5 }, cold: { ratio: 4 } }).split('\n')).toEqual([
    'Figure  Ours     Baseline  Ratio  Target  Committed  Verdict',
    'scan    400 /s   1,000 /s  0.4    ≥ 0.33  0.5        WORSE',
    'cold    240 ms   40 ms     6      ≤ 5     4          MISSED, WORSE',
    'calls   3 calls  -         3      ≤ 3     -          ok',
  ]);
});

test('records the measured figures with their samples and hardware, and keeps the others', async () => {
  const path = join(scratch(), 'committed.json');
  writeFileSync(path, '{ "version": 1, "figures": {} }');
  await record([scan, cold], path);
  await record([{ ...cold, ours: [120] }], path);
  const saved = ({ name, ...raw }, ratio) => ({ ...raw, ratio, hardware: hardware(), date: expect.any(String) });
  expect(readCommitted(path)).toEqual({ scan: saved(scan, 0.4), cold: saved({ ...cold, ours: [120] }, 3) });
});
