import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { interleave, load, median, percentile } from '../../bench/stats.js';

test('takes medians of odd and even counts, and percentiles by nearest rank', () => {
  expect([median([10, 2, 9]), median([10, 2, 4, 9]), median([7])]).toEqual([9, 6.5, 7]);
  const falling = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([50, 99, 100].map((percent) => percentile(falling, percent))).toEqual([100, 198, 200]);
});

test('samples the two sides in turn', async () => {
  let turn = 0;
  const take = async () => ++turn;
  expect(await interleave(3, take, take)).toEqual({ ours: [1, 3, 5], baseline: [2, 4, 6] });
});

test('a load does the work as often as asked, with one piece for each client at a time', async () => {
  let [busy, peak] = [0, 0];
  const { latenciesMs } = await load(23, 5, async () => {
    peak = Math.max(peak, ++busy);
    await tick();
    busy--;
  });
  expect([latenciesMs.length, peak]).toEqual([23, 5]);
});
