/** By nearest rank, so the result is always a value that was measured. */
export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((percent * values.length) / 100) - 1];
}

export const median = (values: number[]): number =>
  (percentile(values, 50) -
    percentile(
      values.map((v) => -v),
      50,
    )) /
  2;

/** Samples both sides in turn, so that a change in the machine's load falls on both. */
export async function interleave<Ours, Baseline>(
  samples: number,
  ours: () => Promise<Ours>,
  baseline: () => Promise<Baseline>,
): Promise<{ ours: Ours[]; baseline: Baseline[] }> {
  const taken = { ours: [] as Ours[], baseline: [] as Baseline[] };
  for (let sample = 0; sample < samples; sample++) {
    taken.ours.push(await ours());
    taken.baseline.push(await baseline());
  }
  return taken;
}

/** Does `work` `count` times, from `clients` loops that each wait for their last answer. */
export async function load(count: number, clients: number, work: () => Promise<unknown>) {
  const latenciesMs: number[] = [];
  const started = performance.now();
  let left = count;
  async function client() {
    while (left-- > 0) {
      const sent = performance.now();
      await work();
      latenciesMs.push(performance.now() - sent);
    }
  }
  await Promise.all(Array.from({ length: clients }, client));
  return { latenciesMs, perSecond: (1000 * count) / (performance.now() - started) };
}
