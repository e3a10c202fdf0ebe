import { MockActivityEnvironment } from '@temporalio/testing';
import { expect, test, vi } from 'vitest';
import { createConnector } from '../../../models/providers.js';
import { createRoles } from '../../../activities/roles.js';
import { createSteps } from '../../../activities/steps.js';
import { eventually, sourceOf, usePipeline } from '../../support/pipeline.js';

const open = usePipeline();
const PROMPTS = Array.from({ length: 12 }, (_, index) => `Describe fish ${index}. Don't ramble.`);
const CONCURRENCY = 2;

/** Temporal has given up on an activity that is still at work, and has handed the same worker a second copy. */
async function twoCopies() {
  let reply;
  const held = new Promise<undefined>((resolve) => (reply = resolve));
  const { store, model, startBatch } = await open({ idle: true, model: { respond: () => held } });
  const id = await startBatch(PROMPTS, { options: { provider: 'anthropic' } });
  const [page] = await store.batches.takePages(id, '', 1);
  await createSteps(store).scan(page);

  const connect = createConnector({ env: model.env });
  const draining = new AbortController().signal;
  const { review } = createRoles({ store, connect, concurrency: CONCURRENCY, draining, notify: () => {} });
  const input = { page, attempt: 1, tries: 8, economy: false };
  const lookups = vi.spyOn(store.calls, 'shared');
  const activity = new MockActivityEnvironment();
  const first = activity.run(review, input).catch(() => 'cancelled');
  await eventually(() => expect(model.inFlight).toBe(CONCURRENCY));
  const second = new MockActivityEnvironment().run(review, input);
  await eventually(() => expect(lookups).toHaveResolvedTimes(2));
  const reviewed = async () => (await store.runs.load({ workflowId: page, stages: ['reviewed'] })).length;
  return { model, reply, activity, first, second, reviewed };
}

test('a second copy of an activity repeats none of the calls that the first goes on to make', async () => {
  const { model, reply, first, second, reviewed } = await twoCopies();
  reply();
  await Promise.all([first, second]);
  expect(model.calls).toHaveLength(PROMPTS.length);
  expect(await reviewed()).toBe(PROMPTS.length);
});

test('a second copy makes the calls that the first leaves when it is cancelled', async () => {
  const { model, reply, activity, first, second, reviewed } = await twoCopies();
  activity.cancel();
  expect(await first).toBe('cancelled');
  reply();
  await second;
  expect(model.calls).toHaveLength(PROMPTS.length + CONCURRENCY);
  expect(await reviewed()).toBe(PROMPTS.length);
});

test("no more of a batch's calls are charged at once than can be in flight", async () => {
  let reply;
  const held = new Promise<undefined>((resolve) => (reply = resolve));
  const { store, model, batches } = await open({ idle: true, model: { respond: () => held } });
  await store.spend.limitService(1000);
  const source = sourceOf('fish.jsonl', PROMPTS.map((prompt) => `${JSON.stringify({ prompt })}\n`).join(''));
  const access = { name: 'ann', role: 'submit', limits: { service: {}, key: {} }, team: null };
  const id = await batches.submit({ source, options: { provider: 'anthropic' } }, { by: 'ann', access });
  const [page] = await store.batches.takePages(id, '', 1);
  await createSteps(store).scan(page);

  const charged = async () => (await store.database.db.selectFrom('spend').select('in_flight').execute())[0].in_flight;
  const [charge, seen] = [store.spend.charge.bind(store.spend), []];
  vi.spyOn(store.spend, 'charge').mockImplementation((...args) =>
    charge(...args).finally(async () => seen.push(await charged())),
  );
  const [connect, draining] = [createConnector({ env: model.env }), new AbortController().signal];
  const { review } = createRoles({ store, connect, concurrency: CONCURRENCY, draining, notify: () => {} });
  const reviewing = new MockActivityEnvironment().run(review, { page, attempt: 1, tries: 8, economy: false });
  await eventually(() => expect(model.inFlight).toBe(CONCURRENCY));
  reply();
  await reviewing;
  expect([seen.length, Math.max(...seen), await charged()]).toEqual([PROMPTS.length, CONCURRENCY, 0]);
});
