import { withBareTemporal } from '../bare-temporal.js';
import type { Figure } from '../figures.js';
import { batch } from '../product.js';
import type { Row } from '../row.js';
import { interleave, load } from '../stats.js';

const AT_A_TIME = 20;

/**
 * `sayso batch` with the catalog against the bare six-activity workflow, 20 at a time. Ours is the whole command, from
 * starting its server to writing its output, on enough prompts to make the start a small part. The baseline is warm.
 */
export const catalogBatch: Row = ({ prompts, size, samples }) =>
  withBareTemporal(async (runWorkflow) => {
    const ours = async (count: number) => count / (await batch(prompts.take(count))).seconds;
    const bare = async (count: number) => (await load(count, AT_A_TIME, runWorkflow)).perSecond;
    await ours(10);
    await bare(size(40, 20));
    const count = size(25_000, 2000);
    const taken = await interleave(
      samples(3, 1),
      () => ours(count),
      () => bare(size(120, 40)),
    );
    const note = `${count} prompts a command, start and stop included`;
    return [{ name: 'catalog', unit: 'prompts/s', ...taken, target: { atLeast: 30 }, note }];
  });

/**
 * `sayso batch` with the catalog on 100,000 prompts against 10,000, each a whole command in a new home. Resident size
 * is sampled four times a second, and judged twice: for the command's process, which holds the worker and the store,
 * and for that process, the Temporal server and its supervisor together. The sum alone would hide growth in the first.
 */
export const scale: Row = async ({ prompts, size, samples }) => {
  const few = size(10_000, 500);
  const run = (count: number) => () => batch(prompts.take(count), { watchMemory: true });
  await run(10)();
  const { ours, baseline } = await interleave(samples(1, 1), run(10 * few), run(few));
  const figure = (name: string, unit: string, atMost: number, note: string, read: (one: (typeof ours)[0]) => number) =>
    ({ name, unit, ours: ours.map(read), baseline: baseline.map(read), target: { atMost }, note }) satisfies Figure;
  return [
    figure('scale time', 's', 12, `${10 * few} prompts against ${few}`, ({ seconds }) => seconds),
    figure('scale memory', 'MiB', 1.5, "the peak of the command's own process", ({ peakMib }) => peakMib.own),
    figure(
      'scale memory, all',
      'MiB',
      1.5,
      'with the Temporal server and its supervisor',
      ({ peakMib }) => peakMib.tree,
    ),
  ];
};

/** `sayso batch` with the catalog against the build that `--earlier` names: whole commands, on the same prompts. */
export const catalogAgainstEarlier: Row = async ({ prompts, size, samples, earlier }) => {
  if (!earlier) return [];
  const texts = prompts.take(size(25_000, 2000));
  const rateOf = (program?: string) => async () => texts.length / (await batch(texts, { program })).seconds;
  const taken = await interleave(samples(3, 1), rateOf(), rateOf(earlier));
  const note = `${texts.length} prompts a command, start and stop included`;
  return [{ name: 'catalog, against 53f9a64', unit: 'prompts/s', ...taken, target: { atLeast: 2 }, note }];
};
