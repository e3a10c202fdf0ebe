import { setTimeout as sleep } from 'node:timers/promises';
import { withBareTemporal } from '../bare-temporal.js';
import { type Figure, rounded } from '../figures.js';
import { residentMib } from '../process-tree.js';
import { serve } from '../product.js';
import type { Row } from '../row.js';
import { interleave, load, median, percentile } from '../stats.js';

const CLIENTS = 20;

/**
 * `POST /v1/runs?wait` with a new prompt each time, against starting the bare six-activity workflow and awaiting its
 * result. Both loads come from this process, in turns, after a warm-up. Percentiles are over all of a side's turns.
 */
export const api: Row = ({ prompts, size, samples }) =>
  withBareTemporal(async (runWorkflow) => {
    const { refine } = await serve();
    async function compare(name: string, turns: number, count: number, clients: number): Promise<Figure[]> {
      const turn = (work: () => Promise<unknown>) => async () => (await load(count, clients, work)).latenciesMs;
      const { ours, baseline } = await interleave(
        turns,
        turn(() => refine(prompts.next())),
        turn(runWorkflow),
      );
      return Object.entries({ median: 50, p99: 99 }).map(([label, percent]) => ({
        name: `api ${label}, ${name}`,
        unit: 'ms',
        ours: [percentile(ours.flat(), percent)],
        baseline: [percentile(baseline.flat(), percent)],
        target: { atMost: 1 },
        ...(label === 'p99' && { note: `of ${turns * count} requests a side` }),
      }));
    }
    await compare('warm-up', 1, size(60, 20), CLIENTS);
    return [
      ...(await compare('alone', samples(3, 1), size(40, 15), 1)),
      ...(await compare(`${CLIENTS} clients`, samples(3, 1), size(120, 60), CLIENTS)),
    ];
  });

/**
 * The resident size of the `sayso serve` process, which holds the API, the worker and the store, after 10,000 runs
 * from 20 clients against after the first 1,000. It is read at rest, with no collection forced. The Temporal server and
 * its supervisor are other processes, and are reported beside it.
 */
export const serveMemory: Row = async ({ prompts, size }) => {
  const { pid, refine } = await serve();
  async function after(runs: number) {
    await load(runs, CLIENTS, () => refine(prompts.next()));
    await sleep(size(5000, 500));
    const read = [];
    while (read.length < 5) read.push(await sleep(200).then(() => residentMib(pid)));
    return { own: read.map(({ own }) => own), others: rounded(median(read.map(({ own, tree }) => tree - own))) };
  }
  const few = size(1000, 30);
  const [early, late] = [await after(few), await after(9 * few)];
  const note =
    `after ${10 * few} runs against ${few}; ` +
    `the Temporal server and its supervisor, not counted, went from ${early.others} to ${late.others} MiB`;
  return [{ name: 'memory', unit: 'MiB', ours: late.own, baseline: early.own, target: { atMost: 1.2 }, note }];
};
