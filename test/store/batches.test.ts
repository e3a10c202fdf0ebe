import { expect, test } from 'vitest';
import { addBatch, onBothEngines, SETUP } from './engines.js';

const request = (call, worstUsd = 0) => ({ call, worstUsd, leaseMs: 600_000, paced: true });

onBothEngines(({ open }) => {
  const admit = async (store, id, ...args) => (await store.budgets.admit(id, [request(...args)]))[0];

  test('gives identical prompts one run, and pages the distinct ones', async () => {
    const store = await open();
    const id = await addBatch(store, {}, ['a', 'b', 'a', null, 'c', '\ud800', '\ud801']);
    expect(await store.batches.get(id)).toMatchObject({
      status: 'running',
      prompts: 6,
      badRecords: 1,
      runs: { total: 5 },
    });
    const runIds = (await store.corpora.records(id, 0, 10)).map(({ runId }) => runId);
    expect([runIds[2], runIds[3]]).toEqual([runIds[0], null]);
    expect(await store.batches.takePages(id, '', 10)).toHaveLength(3);
    await store.budgets.stop(id, { code: 'interrupted', message: '' });
    expect(await store.batches.takePages(id, '', 10)).toEqual([]);
  });

  test('activates one of several twins that load at once', async () => {
    const { batches } = await open();
    const plan = { name: 'a.csv', submittedBy: 'tester', corpus: {}, economy: false, uploaded: false };
    const begun = await Promise.all([1, 2, 3, 4].map(() => batches.begin(plan, SETUP, 'q', {})));
    const ids = await Promise.all(begun.map(({ id }) => batches.activate(id, 'same', undefined, () => true)));
    expect((await batches.inState('running')).map(({ id }) => id)).toEqual([...new Set(ids)]);
    expect(new Set(ids).size).toBe(1);
  });

  test('admits exactly the cap of calls, however many ask at once', async () => {
    const store = await open();
    const id = await addBatch(store, { maxCalls: 7 });
    const admissions = await Promise.all(Array.from({ length: 30 }, (_, call) => admit(store, id, String(call))));
    expect(admissions.filter(({ kind }) => kind === 'go')).toHaveLength(7);
    expect(admissions.filter(({ reason }) => reason?.code === 'max_calls')).toHaveLength(23);
  });

  test('waits for calls in flight near a cost cap, and counts a lost call as spent', async () => {
    const store = await open();
    const id = await addBatch(store, { maxCost: 1 });
    expect(await admit(store, id, 'a', 0.6)).toMatchObject({ kind: 'go' });
    expect(await admit(store, id, 'b', 0.6)).toMatchObject({ kind: 'wait' });
    expect(await admit(store, id, 'a', 0.6)).toEqual({
      kind: 'stop',
      reason: { code: 'max_cost', message: 'the next call could cost $0.6000 and pass the cap of $1' },
    });
  });

  test('holds calls to the request rate, and pauses them after a 429', async () => {
    const store = await open();
    const [paced, slowed] = [await addBatch(store, { requestsPerMinute: 0.1 }), await addBatch(store)];
    expect([(await admit(store, paced, 'a')).kind, (await admit(store, paced, 'b')).kind]).toEqual(['go', 'wait']);
    await store.budgets.slowDown(slowed, 600_000);
    expect((await admit(store, slowed, 'a')).ms).toBeGreaterThan(300_000);
  });

  test('gives an upload back byte for byte', async () => {
    const store = await open();
    const id = await addBatch(store);
    await store.corpora.addChunk(id, 0, Buffer.from([0, 255]));
    await store.corpora.addChunk(id, 1, Buffer.from([92]));
    const bytes = [];
    for await (const chunk of store.corpora.chunks(id)) bytes.push(...chunk);
    expect(bytes).toEqual([0, 255, 92]);
  });
});
