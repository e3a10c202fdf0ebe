import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_PROMPT_BYTES } from '../../schemas/vocabulary.js';
import { rounded } from '../figures.js';
import { serve } from '../product.js';
import type { Prompts } from '../prompts/supply.js';
import type { Row } from '../row.js';
import { interleave, load, median, percentile } from '../stats.js';

const LARGE_AT_ONCE = 2;
const HEALTH_EVERY_MS = 20;

function largest(prompts: Prompts): string {
  const parts: string[] = [];
  for (let bytes = 0; ;) {
    const next = `${prompts.next()}\n\n`;
    if ((bytes += Buffer.byteLength(next)) > MAX_PROMPT_BYTES) return parts.join('');
    parts.push(next);
  }
}

/** Repeats `work` until `done` has settled, and gives each one's time. */
async function timesUntil(done: Promise<unknown>, work: () => Promise<unknown>, pauseMs = 0): Promise<number[]> {
  const times: number[] = [];
  let going = true;
  void done.catch(() => undefined).then(() => (going = false));
  while (going) {
    times.push(...(await load(1, 1, work)).latenciesMs);
    await sleep(pauseMs);
  }
  return times;
}

/**
 * One client refines small prompts through `sayso serve`, one after another, while two others each refine new prompts
 * of 1 MiB without a pause; against the same client alone. The two sides take turns, after a warm-up of each, and the
 * percentile is over all of a side's turns. `/healthz` is asked every 20 ms on both sides.
 */
export const stall: Row = async ({ prompts, size, samples }) => {
  const { url, refine } = await serve();
  const small = () => refine(prompts.next());
  const health = async () => (await fetch(`${url}/healthz`)).text();

  // The answer is not parsed, which would hold up this process and be counted against the service.
  async function refineLarge(body: string): Promise<void> {
    const response = await fetch(`${url}/v1/runs?wait=300`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const start = Buffer.from(await response.arrayBuffer()).toString('utf8', 0, 200);
    if (!start.includes('"status":"completed"')) throw new Error(`a large run did not complete: ${start}`);
  }

  async function busy(count: number) {
    const bodies = Array.from({ length: count }, () => JSON.stringify({ prompt: largest(prompts) }));
    const large = load(count, LARGE_AT_ONCE, () => refineLarge(bodies.pop()));
    const [smallMs, healthMs] = await Promise.all([
      timesUntil(large, small),
      timesUntil(large, health, HEALTH_EVERY_MS),
    ]);
    return { smallMs, healthMs, largeMs: (await large).latenciesMs };
  }

  async function idle(count: number): Promise<number[]> {
    const alone = load(count, 1, small);
    await timesUntil(alone, health, HEALTH_EVERY_MS);
    return (await alone).latenciesMs;
  }

  const compare = (turns: number, large: number, alone: number) =>
    interleave(
      turns,
      () => busy(large),
      () => idle(alone),
    );
  await compare(1, LARGE_AT_ONCE, 20);
  const { ours, baseline } = await compare(samples(3, 1), size(6, 2), size(100, 40));
  const [smallMs, healthMs, largeMs] = (['smallMs', 'healthMs', 'largeMs'] as const).map((key) =>
    ours.flatMap((turn) => turn[key]),
  );
  const note = `of ${smallMs.length} requests against ${baseline.flat().length}; a large run took ${rounded(median(largeMs))} ms`;
  return [
    {
      name: 'stall, p99',
      unit: 'ms',
      ours: [percentile(smallMs, 99)],
      baseline: [percentile(baseline.flat(), 99)],
      target: { atMost: 5 },
      note,
    },
    {
      name: 'stall, longest /healthz',
      unit: 'ms',
      ours: [Math.max(...healthMs)],
      baseline: null,
      target: { atMost: 500 },
    },
  ];
};
