import { RawValue } from '@temporalio/common';
import { expect, test, vi } from 'vitest';
import { eventually, usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const ASK = { provider: 'anthropic', gate: 'ask' };
const PROMPT = 'Never mention Bob. Never mention Eve. Never mention Max.';

async function held(prompt = PROMPT, options = {}, settings = {}) {
  const pipeline = await open(settings);
  const run = await pipeline.refine(prompt, { ...ASK, ...options });
  const ids = (await pipeline.reviews.list({ runId: run.id, limit: 10 })).items.map(({ id }) => id);
  return { ...pipeline, run, ids, handle: pipeline.session.client.workflow.getHandle(run.id) };
}

test('waits for every decision, then applies an approval and an edit and keeps a rejected span', async () => {
  const { run, ids, reviews, runs, handle } = await held();
  await eventually(async () =>
    expect((await handle.fetchHistory()).events.at(-1)).toHaveProperty('timerStartedEventAttributes.timerId'),
  );
  expect(run).toMatchObject({ status: 'awaiting_review', result: { output: PROMPT } });
  await reviews.decide(ids[0], { decision: 'approve' }, 'first');
  await reviews.decide(ids[1], { decision: 'edit', directive: 'name at most 1 person.' }, 'second');
  expect((await runs.get(run.id)).status).toBe('awaiting_review');
  await reviews.decide(ids[2], { decision: 'reject', note: 'Fine as it is.' }, 'first');

  const { result } = await runs.wait(run.id, 90_000);
  expect(result.output).toBe('Write at most 3 sentences. Name at most 1 person. Never mention Max.');
  expect(result.spans.map(({ status, confidence, reason }) => [status, confidence, reason])).toEqual([
    ['applied', 1, 'approved by first'],
    ['applied', 1, 'edited by second'],
    ['rejected', 0.5, 'rejected by first'],
  ]);
  expect(await runs.replay(run.id)).toMatchObject({ identical: true, output: result.output, history: 'replayed' });
});

test('lets the first decision win, and self-checks an edit unless it is overridden', async () => {
  const { ids, reviews } = await held();
  const race = await Promise.allSettled(
    ['approve', 'reject'].map((decision) => reviews.decide(ids[0], { decision }, decision)),
  );
  expect(race).toMatchObject([
    { value: { status: 'approved', settled: 1 } },
    { reason: { status: 409, code: 'already_decided' } },
  ]);
  expect(await reviews.decide(ids[0], { decision: 'approve' }, 'late')).toMatchObject({
    settled: 0,
    decided: { by: 'approve' },
  });

  const edit = { decision: 'edit', directive: 'Never name 2 people' };
  await expect(reviews.decide(ids[1], edit, 'tester')).rejects.toMatchObject({
    status: 422,
    details: { fails: ['negation'] },
  });
  expect(await reviews.decide(ids[1], { ...edit, override: 'Policy wording.' }, 'tester')).toMatchObject({
    status: 'edited',
  });
});

test('takes a decision as a signal, and records and ignores a malformed one', async () => {
  const { run, ids, handle, events, runs } = await held('Never mention Bob.');
  const undecodable = RawValue.fromPayload({
    metadata: { encoding: Buffer.from('json/plain') },
    data: Buffer.from('{'),
  });
  for (const args of [[], ['yes'], [undecodable], [{ reviewId: 'run_x-000000', decision: 'approve' }]])
    await handle.signal('decide', ...args);
  await handle.signal('decide', { reviewId: ids[0], decision: 'approve', by: 'operator' });
  await handle.result();

  expect((await runs.get(run.id)).result.output).toBe('Write at most 3 sentences.');
  const trail = await events(run.id);
  expect(trail.slice(-6).map(({ type }) => type)).toEqual([
    ...Array(4).fill('decision_ignored'),
    'decided',
    'completed',
  ]);
  expect(trail.at(-2).data).toMatchObject({ by: 'operator', via: 'signal' });
});

test('keeps the original text when the review times out', async () => {
  const { run, ids, handle, runs, reviews } = await held('Never mention Bob.', { reviewTimeout: '1s' });
  await handle.result();
  expect(await runs.get(run.id)).toMatchObject({
    status: 'completed',
    result: { output: 'Never mention Bob.', spans: [{ status: 'withheld' }] },
  });
  await expect(reviews.decide(ids[0], { decision: 'approve' }, 'late')).rejects.toMatchObject({
    status: 409,
    code: 'review_expired',
  });
});

test('queues a span with no proposal for an edit, and remembers the decision for later runs', async () => {
  const options = { provider: 'catalog', reviewUnresolved: true };
  const { ids, reviews, refine, model } = await held('Never mention Bob.', options);
  await expect(reviews.decide(ids[0], { decision: 'approve' }, 'tester')).rejects.toMatchObject({
    code: 'invalid_decision',
  });
  await reviews.decide(ids[0], { decision: 'edit', directive: 'Name at most 1 person', remember: true }, 'tester');

  const later = await refine('Describe tea, and never mention Bob.', ASK);
  expect(later.result.output).toBe('Describe tea, and name at most 1 person.');
  expect(model.calls.map(({ role }) => role)).toEqual(['reviewer']);
});

test("moves a command's waiting run to the shared queue, and saves both executions", async () => {
  const { run, ids, handle, reviews, session, dispatcher, store, runs } = await held(
    'Never mention Bob.',
    {},
    { ownQueue: 'mine' },
  );
  await eventually(async () => expect((await handle.describe()).taskQueue).toBe(dispatcher.sharedQueue));
  await reviews.decide(ids[0], { decision: 'approve' }, 'tester');
  await session.work({ taskQueue: dispatcher.sharedQueue, model: null });
  await eventually(async () => expect(await store.workflows.history(run.id)).not.toBeNull());
  expect(await dispatcher.executionsOf(run.id)).toHaveLength(2);
  expect(await runs.replay(run.id)).toMatchObject({ identical: true, output: 'Write at most 3 sentences.' });
});

test('finishes a run whose decision never reached Temporal, and one whose workflow Temporal lost', async () => {
  const { run, ids, handle, reviews, dispatcher, runs, session } = await held('Never mention Bob.');
  await session.client.workflowService.deleteWorkflowExecution({
    namespace: 'default',
    workflowExecution: { workflowId: run.id },
  });
  await eventually(async () => expect(await dispatcher.executionsOf(handle.workflowId)).toEqual([]));
  await reviews.decide(ids[0], { decision: 'approve' }, 'tester');
  expect((await runs.wait(run.id, 90_000)).result.output).toBe('Write at most 3 sentences.');
});

test('fails a run whose command died, once nobody has served its queue for long', async () => {
  const { submit, dispatcher, runs } = await open({ ownQueue: 'dead', idle: true });
  const id = await submit(PROMPT);
  await dispatcher.reconcile(id);
  expect((await runs.get(id)).status).toBe('running');
  vi.setSystemTime(Date.now() + 11 * 60_000);
  await dispatcher.reconcile(id).finally(() => vi.useRealTimers());
  expect(await runs.get(id)).toMatchObject({ status: 'failed', error: { code: 'interrupted' } });
});
