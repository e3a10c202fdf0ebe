import { expect, test } from 'vitest';
import { addRun, append, onBothEngines } from './engines.js';

const SPAN = { start: 2, end: 10, text: 'Be brief', type: 'V', category: 'A', strength: null, description: 'Length' };
const DECISION = {
  id: 0,
  via: 'request',
  decision: 'approve',
  directive: 'Use 3 lines',
  by: 'tester',
  note: null,
  override: null,
};

async function held(store, { directive = 'Use 3 lines', confidence = 0.5, dueMs = 600_000 } = {}) {
  const id = await addRun(store, '🫖 Be brief. Thanks.');
  const outcomes = [{ id: 0, status: 'pending', confidence, reason: 'doubt' }];
  await append(
    store,
    id,
    { type: 'scanned', data: { catalogVersion: '', spans: [{ ...SPAN, protected: false }], notes: [] } },
    { type: 'transformed', data: { attempt: 1, proposals: [{ id: 0, directive }] } },
    {
      type: 'gated',
      data: { gate: 'ask', authorisedBy: null, expiresAt: new Date(Date.now() + dueMs).toISOString(), outcomes },
    },
  );
  return id;
}

onBothEngines(({ open }) => {
  test('queues a held span with the text around it', async () => {
    const store = await open();
    const runId = await held(store);
    expect((await store.reviews.list({ status: 'pending', limit: 5 })).items).toMatchObject([
      {
        id: `${runId}-000000`,
        runId,
        span: SPAN,
        directive: 'Use 3 lines',
        before: '🫖 ',
        after: '. Thanks.',
        decided: null,
      },
    ]);
  });

  test('groups identical reviews, and filters by confidence', async () => {
    const store = await open();
    const ids = [
      await held(store),
      await held(store, { directive: 'Use 4 lines', confidence: 0.7 }),
      await held(store),
    ];
    const first = await store.reviews.listGroups({ status: 'pending', limit: 1 });
    const second = await store.reviews.listGroups({ status: 'pending', limit: 1, cursor: first.nextCursor });
    expect([...first.items, ...second.items]).toMatchObject([
      { runId: ids[0], count: 2 },
      { runId: ids[1], count: 1 },
    ]);
    expect(second.nextCursor).toBeNull();
    expect([
      await store.reviews.count({ minConfidence: 0.6 }),
      await store.reviews.count({ maxConfidence: 0.6 }),
    ]).toEqual([1, 2]);
  });

  test('takes a review off the queue at its deadline, or when its run is cancelled', async () => {
    const store = await open();
    await held(store, { dueMs: -1 });
    await append(store, await held(store), { type: 'cancelled', data: { by: 'tester' } });
    expect((await store.reviews.list({ limit: 5 })).items.map(({ status }) => status)).toEqual([
      'expired',
      'cancelled',
    ]);
    expect(await store.reviews.count({ status: 'pending' })).toBe(0);
  });

  test('remembers a decision until it is forgotten', async () => {
    const store = await open();
    await append(store, await held(store), { type: 'decided', data: { ...DECISION, remember: true } });
    const memory = (await store.memories.about(['be\nbrief']))('be\nbrief');
    expect(memory).toMatchObject({ text: 'Be brief', decision: 'approve', directive: 'Use 3 lines', by: 'tester' });
    expect((await store.memories.list({ limit: 5 })).items).toEqual([memory]);
    expect([await store.memories.forget(memory.id), await store.memories.forget(memory.id)]).toEqual([true, false]);
    expect(await store.memories.isEmpty()).toBe(true);
  });
});
