import { expect, it, vi } from 'vitest';
import { connect, failureOf, request, writerCall } from '../support.js';

const itemsOf = (...ids) => ids.map((id) => ({ id, request }));

async function resultsOf(client, id) {
  await vi.waitUntil(() => client.batches.hasEnded(id), 30_000);
  const results = {};
  for await (const result of client.batches.results(id)) results[result.id] = result.reply ?? result.error;
  return results;
}

it('submits, polls and reads results that come in another order', async () => {
  const { model, client } = await connect();
  const id = await client.batches.submit(itemsOf('a', 'b', 'c', 'd'));
  expect(await client.batches.hasEnded(id)).toBe(false);
  const results = await resultsOf(client, id);
  expect(Object.keys(results)).toEqual(['d', 'c', 'b', 'a']);
  expect(Object.values(results).map((reply) => writerCall.read(reply).ok)).toEqual([true, true, true, true]);
  expect(model.calls.map(({ economy }) => economy)).toEqual([true, true, true, true]);
});

it('gives each failed item an error of its own', async () => {
  const answers = ['expire', { status: 529 }, { status: 400 }, { status: 402 }, 'garbage'];
  const { client } = await connect({ respond: ({ index }) => answers[index] });
  const id = await client.batches.submit(itemsOf('expired', 'overloaded', 'invalid', 'unpaid', 'garbled', 'fine'));
  expect(await resultsOf(client, id)).toMatchObject({
    expired: { kind: 'timeout', retryable: true, mayBeBilled: false },
    overloaded: { kind: 'unavailable', retryable: true, mayBeBilled: false },
    invalid: { kind: 'bad_request', retryable: false, scope: 'request' },
    unpaid: { kind: 'spend_cap', retryable: false, scope: 'account' },
    garbled: { kind: 'unavailable', retryable: true, mayBeBilled: true },
    fine: { stopReason: 'end_turn' },
  });
});

it('keeps what a cancelled batch had finished, and can cancel it twice', async () => {
  const { client } = await connect({ respond: ({ index }) => (index === 1 ? 'hang' : undefined) });
  const id = await client.batches.submit(itemsOf('done', 'waiting'));
  await client.batches.cancel(id);
  expect(await resultsOf(client, id)).toMatchObject({
    done: { stopReason: 'end_turn' },
    waiting: { retryable: true, mayBeBilled: false },
  });
  await expect(client.batches.cancel(id)).resolves.toBeUndefined();
});

it('finds a submission whose answer was lost', async () => {
  const { model, client } = await connect({ onBatch: () => 'drop' });
  const before = new Date();
  expect(await failureOf(client.batches.submit(itemsOf('a', 'b')))).toMatchObject({
    retryable: true,
    mayBeBilled: true,
  });
  const [{ id, createdAt }] = model.batches;
  expect(await client.batches.listSince(before)).toEqual([{ id, createdAt, size: 2 }]);
});

it('lists across pages, and stops at older batches', async () => {
  const { model, client } = await connect();
  await client.batches.submit(itemsOf('a'));
  const [first] = model.batches.splice(0);
  for (let second = 0; second < 250; second++) {
    model.batches.push({ ...first, id: `batch_${second}`, createdAt: new Date(second * 1000) });
  }
  const found = await client.batches.listSince(new Date(30_000));
  expect(found.map(({ id }) => id)).toEqual(Array.from({ length: 220 }, (_, index) => `batch_${249 - index}`));
});

it.each([[['a', 'a']], [['run:1']], [['x'.repeat(65)]], [[]]])('fails at once on the item ids %j', async (ids) => {
  const { client } = await connect();
  expect(await failureOf(client.batches.submit(itemsOf(...ids)))).toMatchObject({
    kind: 'bad_request',
    retryable: false,
  });
});

it('fails at once on a batch that does not exist', async () => {
  const { client } = await connect();
  const expected = { status: 404, retryable: false, scope: 'request', mayBeBilled: false };
  expect(await failureOf(client.batches.hasEnded('gone'))).toMatchObject(expected);
  expect(await failureOf(client.batches.results('gone')[Symbol.asyncIterator]().next())).toMatchObject(expected);
});

it('fetches results from the base URL, wherever the batch says that they are', async () => {
  const { model: elsewhere } = await connect();
  const { client } = await connect({ batchPolls: 0, resultsOrigin: elsewhere.url });
  const id = await client.batches.submit([{ id: 'one', request }]);
  await vi.waitUntil(() => client.batches.hasEnded(id), 30_000);
  const ids = [];
  for await (const result of client.batches.results(id)) ids.push(result.id);
  expect([ids, elsewhere.headers]).toEqual([['one'], {}]);
});
