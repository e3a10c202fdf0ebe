import { createSteps } from '../../activities/steps.js';
import { newDraft } from '../../compiler/run/state.js';
import { resolveOptions } from '../../schemas/options.js';
import type { ServiceContext } from '../../services/context.js';
import { ReviewService } from '../../services/reviews.js';
import { openStore } from '../../store/index.js';
import { scratch } from '../processes.js';
import { batch } from '../product.js';
import type { Row } from '../row.js';
import { interleave } from '../stats.js';

/** All the files of a SQLite store after a catalog batch, indexes and Temporal's saved histories included, by prompt. */
export const storedBytes: Row = async ({ prompts, size }) => {
  const texts = prompts.take(size(10_000, 2000));
  const { storeBytes } = await batch(texts);
  const note = `${texts.length} prompts of ${Math.round(Buffer.byteLength(texts.join('')) / texts.length)} bytes`;
  const ours = [storeBytes / texts.length];
  return [{ name: 'stored bytes', unit: 'bytes a prompt', ours, baseline: null, target: { atMost: 3000 }, note }];
};

/** Milliseconds to reject one review with all that are identical to it, in one run of this many numbered lines. */
async function rejectAll(lines: number): Promise<{ ms: number; settled: number }> {
  const store = await openStore({ home: scratch() });
  try {
    const prompt = Array.from({ length: lines }, (_, line) => `Step ${line}. Do not use emojis.\n\n`).join('');
    const options = resolveOptions({ gate: 'ask', minConfidence: 1 });
    const { id } = await store.runs.create({
      draft: newDraft(prompt, options),
      setup: { options, rules: [], disabledRules: [], price: null },
      taskQueue: 'none',
      submittedBy: 'bench',
      fingerprint: '',
    });
    await createSteps(store).compile(id);
    const reviews = new ReviewService({ store, dispatcher: { wake: async () => {} } } as unknown as ServiceContext);
    const [first] = (await reviews.list({ limit: 1 })).items;
    const started = performance.now();
    const { settled } = await reviews.decide(first.id, { decision: 'reject' }, 'bench', 'batch');
    return { ms: performance.now() - started, settled };
  } finally {
    await store.close();
  }
}

/** One decision on ten times as many identical reviews, from the request to the commit. Temporal has no part in it. */
export const identicalDecision: Row = async ({ size, samples }) => {
  const few = size(3000, 1000);
  await rejectAll(few);
  const { ours, baseline } = await interleave(
    samples(3, 1),
    () => rejectAll(10 * few),
    () => rejectAll(few),
  );
  const [many, some] = [ours, baseline].map((taken) => taken.map(({ ms }) => ms));
  const note = `${ours[0].settled} reviews against ${baseline[0].settled}`;
  return [{ name: 'identical decision', unit: 'ms', ours: many, baseline: some, target: { atMost: 12 }, note }];
};
