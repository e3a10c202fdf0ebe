import { describe, expect, test, vi } from 'vitest';
import { PROBE_MESSAGE } from '../../models/probe.js';
import { eventually, usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const ANTHROPIC = { options: { provider: 'anthropic' } };
const OPENAI = { options: { provider: 'openai', model: 'small' } };
const ECONOMY = { ...ANTHROPIC, economy: true };
const AT_ONCE = { 'retry-after-ms': '1' };

const promptsOf = (count, task = 'Describe item') =>
  Array.from({ length: count }, (_, index) => `${task} ${index}. Don't ramble.`);
const stopped = (code, words) => ({
  status: 'stopped',
  stopReason: { code, message: expect.stringContaining(words) },
  runs: { failed: 0 },
});

describe('a failure that every call gets', () => {
  test.each([
    [{ status: 400, message: 'This organization has been disabled.' }, ANTHROPIC, 'model_bad_request', 'disabled', 17],
    [{ status: 418, message: 'Ask your admin.' }, OPENAI, 'model_bad_request', 'Ask your admin', 17],
    [{ status: 500, message: 'No weights.', headers: AT_ONCE }, OPENAI, 'model_unavailable', 'No weights', 24],
    [{ text: 'Hello!' }, OPENAI, 'model_unusable', 'not valid JSON', 19],
  ])('stops the batch after a few calls, and fails no prompt: %j', async (answer, request, code, words, most) => {
    const { startBatch, ended, model } = await open({ model: { respond: () => answer } });
    expect(await ended(await startBatch(promptsOf(70), request))).toMatchObject(stopped(code, words));
    expect(model.calls.length).toBeLessThanOrEqual(most);
  });

  test('stops it when only one role gets it, even for the last calls, and the batch resumes', async () => {
    let judged = 0;
    const respond = ({ role }) => (role === 'judge' && ++judged > 4 ? { status: 400, message: 'closed' } : undefined);
    const { startBatch, ended, batches } = await open({ model: { respond } });
    const id = await startBatch(promptsOf(6), ANTHROPIC);
    expect(await ended(id)).toMatchObject(stopped('model_bad_request', 'closed'));
    judged = -Infinity;
    await batches.retry(id, {}, 'tester');
    expect(await ended(id)).toMatchObject({ status: 'completed', runs: { completed: 6 }, usage: { calls: 21 } });
  });

  test('stops it in economy', async () => {
    const respond = () => ({ status: 400, message: 'closed' });
    const { startBatch, ended, model } = await open({ model: { respond, batchPolls: 0 } });
    expect(await ended(await startBatch(promptsOf(4), ECONOMY))).toMatchObject(stopped('model_bad_request', 'closed'));
    expect(model.batches).toHaveLength(1);
  });
});

test('bad prompts in a row fail alone, also when they are all that is retried', async () => {
  const respond = ({ prompt }) => (prompt.includes('Bad') ? { status: 400 } : undefined);
  const { startBatch, ended, batches, runs, events, model } = await open({ model: { respond } });
  const id = await startBatch([...promptsOf(14, 'Bad item'), ...promptsOf(3)], OPENAI);
  const outcome = { status: 'completed', runs: { failed: 14, completed: 3 } };
  expect(await ended(id)).toMatchObject(outcome);
  await batches.retry(id, {}, 'tester');
  expect(await ended(id)).toMatchObject({ ...outcome, usage: { calls: model.calls.length } });

  const { items } = await runs.list({ batchId: id, status: 'failed', limit: 20 });
  const probes = (await Promise.all(items.map((run) => events(run.id)))).flat().filter(({ data }) => data.probe);
  expect(probes.length).toBe(model.calls.filter(({ user }) => user === PROBE_MESSAGE).length);
  expect(probes.length).toBeLessThanOrEqual(6);
});

test('a short outage stops nothing', async () => {
  const respond = ({ index }) => (index < 14 ? { status: 529, headers: AT_ONCE } : undefined);
  const { startBatch, ended } = await open({ model: { respond } });
  expect((await ended(await startBatch(promptsOf(12), ANTHROPIC))).runs).toMatchObject({ completed: 12 });
});

describe('a submission in economy', () => {
  test('fails a bad prompt alone', async () => {
    const respond = ({ prompt }) => (prompt.includes('item 0') ? { status: 400 } : undefined);
    const { startBatch, ended } = await open({ model: { respond, batchPolls: 0 } });
    expect((await ended(await startBatch(promptsOf(1), ECONOMY))).runs).toMatchObject({ failed: 1 });
  });

  test('that is refused whole stops the batch', async () => {
    const { startBatch, ended, model } = await open();
    model.refuseBatches = { status: 400, message: 'no batches on this plan' };
    expect(await ended(await startBatch(promptsOf(3), ECONOMY))).toMatchObject(
      stopped('model_bad_request', 'this plan'),
    );
  });

  test('whose polls keep failing says so, stops the batch, and is not sent again', async () => {
    const { startBatch, ended, batches, store, model, warnings } = await open({
      model: { batchPolls: 0, onBatch: ({ id }) => void (model.refuseBatches = id.endsWith('_1') && { status: 503 }) },
    });
    // As after six failed polls, which would take half a minute.
    const { open: openOf } = store.submissions;
    vi.spyOn(store.submissions, 'open').mockImplementation(async (page) =>
      (await openOf.call(store.submissions, page)).map((one) => ({ ...one, failedPolls: one.failedPolls ?? 6 })),
    );
    const id = await startBatch(promptsOf(2), ECONOMY);
    expect(await ended(id)).toMatchObject(stopped('model_unavailable', '503'));
    expect(warnings).toContainEqual(expect.stringContaining("can't ask the provider about its batch (503)"));
    model.refuseBatches = undefined;
    await batches.retry(id, {}, 'tester');
    await eventually(() => expect(model.calls.at(-1).role).toBe('writer'));
    expect(model.calls).toHaveLength(4);
  });

  test('that has not ended a day later stops the batch', async () => {
    const { startBatch, ended, store, model } = await open({ model: { respond: () => 'hang' } });
    const id = await startBatch(promptsOf(2), ECONOMY);
    await eventually(() => expect(model.batches).toHaveLength(1));
    await store.database.db
      .updateTable('submissions')
      .set({ created_at: Date.now() - 26 * 3_600_000 })
      .execute();
    expect(await ended(id)).toMatchObject(stopped('model_timeout', 'msgbatch_1 within a day'));
  });
});
