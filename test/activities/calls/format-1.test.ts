import { MockActivityEnvironment } from '@temporalio/testing';
import { expect, test } from 'vitest';
import { CallRecorder, newRunCall } from '../../../activities/calls/call-recorder.js';
import { EconomyCalls } from '../../../activities/calls/economy.js';
import { asInFormat1 } from '../../../activities/calls/format-1.js';
import { createRoles } from '../../../activities/roles.js';
import { createSteps } from '../../../activities/steps.js';
import { createConnector } from '../../../models/providers.js';
import { reviewerCalls } from '../../../models/roles.js';
import { usePipeline } from '../../support/pipeline.js';

const open = usePipeline();

test('an economy batch that was handed over before an upgrade is collected, and not paid for again', async () => {
  const respond = () => ({ json: { added: [], dismissed: [{ id: 0, reason: 'A fact.' }] } });
  const { store, model, startBatch, events } = await open({ idle: true, model: { respond, batchPolls: 0 } });
  const id = await startBatch(["Don't ramble."], { options: { provider: 'anthropic' }, economy: true });
  const [page] = await store.batches.takePages(id, '', 1);
  await createSteps(store).scan(page);
  const [run] = await store.runs.load({ workflowId: page });
  const [call] = reviewerCalls({ text: run.text, model: run.options.model, spans: run.state.spans });
  const connect = createConnector({ env: model.env });
  const input = { page, attempt: 1, tries: 8, economy: true };
  const notify = () => undefined;
  const before = new EconomyCalls(connect, new CallRecorder(store, input, notify), page);
  await new MockActivityEnvironment().run(() => before.advance([asInFormat1(newRunCall(run, call, 1))]));

  const { review } = createRoles({ store, connect, concurrency: 1, draining: new AbortController().signal, notify });
  await expect
    .poll(() => new MockActivityEnvironment().run(review, input), { timeout: 30_000 })
    .toMatchObject({ waiting: false });
  expect(model.batches).toHaveLength(1);
  expect((await store.runs.get(run.id)).state.spans).toMatchObject([{ status: 'dismissed' }]);
  expect((await events(run.id)).find(({ type }) => type === 'model_call').data.request.user).toBe(model.calls[0].user);
});
