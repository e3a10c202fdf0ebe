import { describe, expect, test, vi } from 'vitest';
import { preview } from '../../index.js';
import { eventually, sourceOf, usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const MODEL = { options: { provider: 'anthropic' } };
const promptsOf = (count, constraint = "Don't ramble.") =>
  Array.from({ length: count }, (_, index) => `Describe item ${index}. ${constraint}`);
const refined = (prompts) =>
  prompts.map((prompt) => prompt.replace(/Don't ramble|Never mention Bob/, 'Write at most 3 sentences'));

test('refines each distinct prompt once, within the concurrency, and pays only for edits the second time', async () => {
  const { startBatch, ended, outputs, model } = await open({ model: { latencyMs: 20 }, flags: { concurrency: '5' } });
  const prompts = [...promptsOf(40), ...promptsOf(10)];
  const id = await startBatch(prompts, MODEL);
  expect(await ended(id)).toMatchObject({
    status: 'completed',
    prompts: 50,
    runs: { total: 40, completed: 40 },
    spans: [{ status: 'applied', count: 40 }],
    usage: { calls: 120 },
  });
  expect(await outputs(id)).toEqual(refined(prompts));
  expect(model.peakInFlight).toBeLessThanOrEqual(5);
  expect((await ended(await startBatch([...prompts, "Describe tea. Don't ramble."], MODEL))).usage.calls).toBe(3);
  expect(model.calls).toHaveLength(123);
});

test('continues as new, and keeps prompts out of its history', async () => {
  const { startBatch, ended, outputs, dispatcher, session, work } = await open({ idle: true });
  const prompts = promptsOf(1100, "Don't use emojis.");
  const start = session.client.workflow.start.bind(session.client.workflow);
  vi.spyOn(session.client.workflow, 'start').mockImplementation((type, options) =>
    start(type, { ...options, args: [{ ...options.args[0], pagesPerExecution: 1 }] }),
  );
  const id = await startBatch(prompts);
  await work();
  await ended(id);
  expect(await outputs(id)).toEqual(prompts.map((prompt) => preview(prompt).output));
  const executions = await dispatcher.executionsOf(id);
  expect(executions).toHaveLength(3);
  for (const { events } of executions) expect(events.length).toBeLessThan(50);
});

test('lets one prompt fail alone, and retries it alone', async () => {
  let broken = true;
  const respond = ({ prompt, role }) =>
    broken && role === 'judge' && prompt.includes('item 3.') ? { status: 400 } : undefined;
  const { startBatch, ended, outputs, batches, model, runs } = await open({ model: { respond } });
  const prompts = promptsOf(6);
  const id = await startBatch(prompts, MODEL);
  expect(await ended(id)).toMatchObject({
    runs: { completed: 5, failed: 1 },
    failures: [{ code: 'model_bad_request', count: 1 }],
  });
  expect(await outputs(id)).toEqual(refined(prompts).with(3, prompts[3]));
  const [failed] = (await runs.list({ batchId: id, status: 'failed', limit: 1 })).items;

  broken = false;
  await batches.retry(id, {}, 'tester');
  expect(await ended(id)).toMatchObject({ status: 'completed', runs: { completed: 6, failed: 0 }, failures: [] });
  expect(await outputs(id)).toEqual(refined(prompts));
  // Three for each prompt, the one that failed, and the probe after it.
  expect(model.calls).toHaveLength(20);
  expect(await runs.replay(failed.id)).toMatchObject({ identical: true, history: 'replayed' });
});

test('goes on past a page whose workflow was terminated', async () => {
  const respond = ({ prompt }) => (prompt.includes('item 0.') ? 'hang' : undefined);
  const { startBatch, ended, store, session, model } = await open({ model: { respond } });
  const id = await startBatch(promptsOf(34), MODEL);
  await eventually(() => expect(model.calls.length).toBeGreaterThan(0));
  const [page] = await store.batches.pagesWithRunsIn(id, ['scanned'], '', 1);
  await session.client.workflow.getHandle(page).terminate();
  expect((await ended(id)).runs).toMatchObject({ failed: 32, completed: 2 });
});

test('holds up nothing for waiting prompts, and settles identical reviews with one decision', async () => {
  const { startBatch, ended, rested, outputs, reviews } = await open({ flags: { concurrency: '16' } });
  const prompts = [...promptsOf(70, 'Never mention Bob.'), ...promptsOf(3)];
  const id = await startBatch(prompts, { options: { provider: 'anthropic', gate: 'ask' } });
  expect(await ended(id)).toMatchObject({ status: 'awaiting_review', runs: { awaiting_review: 70, completed: 3 } });
  const { items } = await reviews.list({ batchId: id, status: 'pending', grouped: true, limit: 10 });
  expect(items).toMatchObject([{ count: 70 }]);
  expect((await reviews.decide(items[0].id, { decision: 'approve' }, 'tester', 'batch')).settled).toBe(70);
  expect((await rested(id)).status).toBe('completed');
  expect(await outputs(id)).toEqual(refined(prompts));
});

test('stops making calls when cancelled', async () => {
  const { startBatch, batches, model } = await open({ model: { respond: () => 'hang' } });
  const id = await startBatch(promptsOf(100), MODEL);
  await eventually(() => expect(model.inFlight).toBe(8));
  expect(await batches.cancel(id, 'tester')).toMatchObject({ status: 'cancelled', runs: { cancelled: 100 } });
  await eventually(() => expect(model.inFlight).toBe(0));
  expect(model.calls).toHaveLength(8);
});

describe('spending', () => {
  test('stops at the cap of calls, retries included, and resumes under a higher one', async () => {
    const respond = ({ index }) => (index === 2 ? { status: 500 } : undefined);
    const { startBatch, ended, batches, outputs, model } = await open({ model: { respond } });
    const prompts = promptsOf(40);
    const id = await startBatch(prompts, { ...MODEL, caps: { maxCalls: 50 } });
    expect(await ended(id)).toMatchObject({
      status: 'stopped',
      stopReason: { code: 'max_calls' },
      runs: { failed: 0 },
    });
    expect(model.calls).toHaveLength(50);
    await batches.retry(id, { maxCalls: 121 }, 'tester');
    expect(await ended(id)).toMatchObject({ status: 'completed', stopReason: null, usage: { calls: 121 } });
    expect(await outputs(id)).toEqual(refined(prompts));
  });

  test('never passes the cap on cost', async () => {
    const { startBatch, ended } = await open();
    const { status, stopReason, usage } = await ended(
      await startBatch(promptsOf(200), { ...MODEL, caps: { maxCost: 0.2 } }),
    );
    expect([status, stopReason.code]).toEqual(['stopped', 'max_cost']);
    expect(usage.costUsd).toBeGreaterThan(0.05);
    expect(usage.costUsd).toBeLessThanOrEqual(0.2);
  });

  test('stops, and fails no prompt, when the account is refused', async () => {
    const { startBatch, ended, model } = await open({ model: { respond: () => ({ status: 401 }) } });
    const batch = await ended(await startBatch(promptsOf(100), MODEL));
    expect(batch).toMatchObject({ status: 'stopped', stopReason: { code: 'model_auth' }, runs: { failed: 0 } });
    expect(model.calls.length).toBeLessThanOrEqual(8);
  });

  test('pauses every page after a 429', async () => {
    const arrivals = [];
    const respond = ({ index }) => (
      arrivals.push(Date.now()),
      index === 0 ? { status: 429, headers: { 'retry-after': '2' } } : undefined
    );
    const { startBatch, ended } = await open({ model: { respond }, flags: { concurrency: '1' } });
    expect((await ended(await startBatch(promptsOf(34), MODEL))).runs.completed).toBe(34);
    expect(arrivals[1] - arrivals[0]).toBeGreaterThanOrEqual(2000);
  });
});

describe('economy', () => {
  const ECONOMY = { ...MODEL, economy: true };

  test('sends each stage as one message batch, at half the price', async () => {
    const [thrifty, direct] = [await open(), await open()];
    const prompts = promptsOf(12);
    const id = await thrifty.startBatch(prompts, ECONOMY);
    const [cheap, dear] = [await thrifty.ended(id), await direct.ended(await direct.startBatch(prompts, MODEL))];
    expect(await thrifty.outputs(id)).toEqual(refined(prompts));
    expect(thrifty.model.batches.map(({ requests }) => requests.length)).toEqual([12, 12, 12]);
    expect(cheap.usage.costUsd).toBeCloseTo(dear.usage.costUsd / 2, 6);
  });

  test('retries errored and expired items alone', async () => {
    const respond = ({ index }) => [{ status: 500 }, 'expire'][index];
    const { startBatch, ended, model } = await open({ model: { respond, batchPolls: 0 } });
    expect((await ended(await startBatch(promptsOf(5), ECONOMY))).runs.completed).toBe(5);
    expect(model.batches.map(({ requests }) => requests.length)).toEqual([5, 2, 5, 5]);
  });

  test('finds a submission whose answer was lost, rather than paying for it twice', async () => {
    let submissions = 0;
    const { startBatch, ended, model } = await open({
      model: { batchPolls: 0, onBatch: () => (submissions++ === 0 ? 'drop' : undefined) },
    });
    expect(await ended(await startBatch(promptsOf(5), ECONOMY))).toMatchObject({
      runs: { completed: 5 },
      usage: { calls: 15 },
    });
    expect(model.batches).toHaveLength(3);
  });

  test('keeps to the cap of calls', async () => {
    const { startBatch, ended, model } = await open({ model: { batchPolls: 0 } });
    expect(await ended(await startBatch(promptsOf(5), { ...ECONOMY, caps: { maxCalls: 7 } }))).toMatchObject({
      status: 'stopped',
      usage: { calls: 7 },
    });
    expect(model.calls).toHaveLength(7);
  });

  test("withdraws a cancelled batch's submission", async () => {
    const { startBatch, batches, model, store } = await open({ model: { respond: () => 'hang' } });
    const id = await startBatch(promptsOf(3), ECONOMY);
    await eventually(async () => expect((await store.submissions.accountedFor(0)).size).toBe(1));
    await batches.cancel(id, 'tester');
    await eventually(() => expect(model.batches[0].status).not.toBe('in_progress'));
  });
});

test("a caller's upload that comes again while it loads or runs is the same batch", async () => {
  const { batches, store, startBatch, rested, work } = await open({ idle: true });
  const prompts = ['Describe a weir.', 'Describe a lock.'];
  const [first, second] = await Promise.all([startBatch(prompts), startBatch(prompts)]);
  expect([second, await startBatch(prompts)]).toEqual([first, first]);
  expect(await store.database.db.selectFrom('batches').select('id').execute()).toEqual([{ id: first }]);

  const source = sourceOf('prompts.jsonl', prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`).join(''));
  expect(await batches.submit({ source }, { by: 'another' })).not.toBe(first);
  await work();
  await rested(first);
  expect(await startBatch(prompts)).not.toBe(first);
});
