import { expect, test } from 'vitest';
import { usageLine } from '../../cli/refine/report.js';
import { spending } from '../../console/lib/words.js';
import { scratch } from '../support/cli.js';
import { usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const OPENAI = { provider: 'openai', model: 'small' };
const PROMPT = "Describe tea. Don't ramble.";

test('refines a prompt, and says wherever there is a cost that it is unknown', async () => {
  const { refine, events, startBatch, ended, totals, runs } = await open();
  const { id, result, usage } = await refine(PROMPT, OPENAI);
  expect(result.output).toBe('Describe tea. Write at most 3 sentences.');
  const calls = (await events(id)).filter(({ type }) => type === 'model_call').map(({ data }) => data.usage);
  const batch = await ended(await startBatch(["Describe milk. Don't ramble."], { options: OPENAI }));
  for (const one of [usage, result.usage, batch.usage, ...calls]) {
    expect(one).toMatchObject({ costUsd: 0, costUnknown: true });
  }
  expect(usageLine(usage)).toMatch(/^3 model calls, .* out, cost unknown$/);
  expect(spending(usage)).toBe('3 model calls, cost unknown');
  expect(await runs.replay(id)).toMatchObject({ identical: true, differences: [] });
  expect((await totals()).unpricedCalls).toBe(6);
});

test('refuses a cost cap without a price, economy, and a run with no model', async () => {
  const { startBatch, submit } = await open({ idle: true });
  await expect(startBatch([PROMPT], { options: OPENAI, caps: { maxCost: 1 } })).rejects.toThrow('the price of small');
  await expect(startBatch([PROMPT], { options: OPENAI, economy: true })).rejects.toThrow('economy needs the anthropic');
  await expect(submit(PROMPT, { provider: 'openai' })).rejects.toThrow('has no default model');
});

test("reuses a server's replies, and not for another server's model of the same name", async () => {
  const storeHome = scratch();
  const first = await open({ storeHome, ownQueue: 'first' });
  await first.refine(PROMPT, OPENAI);
  expect((await first.refine(PROMPT, OPENAI)).usage).toEqual({ calls: 0, inputTokens: 0, outputTokens: 0, costUsd: 0 });
  const second = await open({ storeHome, ownQueue: 'second' });
  await second.refine(PROMPT, OPENAI);
  expect([first.model.calls.length, second.model.calls.length]).toEqual([3, 3]);
});
