import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { addBatch, addRun, append, ignored, onBothEngines } from './engines.js';

const COMPLETED = { type: 'completed', data: { outputSha256: '' } };

onBothEngines(({ engine, locate, open }) => {
  async function tamperable() {
    const store = await open();
    const id = await addRun(store);
    await append(store, id, ignored('a'), ignored('b'), ignored('c'));
    const drops =
      engine === 'sqlite'
        ? ['audit_events_no_update', 'audit_events_no_delete']
        : ['audit_events_guard on audit_events'];
    for (const trigger of drops) await sql.raw(`drop trigger ${trigger}`).execute(store.database.db);
    return { store, id };
  }

  test('keeps any text exactly', async () => {
    const store = await open();
    const text = "'); drop table runs; -- \0 \ud800 🫖\r\n$1 ?";
    const id = await addRun(store, text);
    expect((await store.runs.get(id)).text).toBe(text);
    expect(await store.audit.trail(id)).toMatchObject({ damage: null, events: [{ seq: 1, data: { prompt: text } }] });
  });

  test('gives one run to concurrent submissions with one key', async () => {
    const store = await open();
    const ids = await Promise.all(Array.from({ length: 8 }, () => addRun(store, 'Be brief.', { idempotencyKey: 'k' })));
    expect(new Set(ids).size).toBe(1);
    expect((await store.runs.list({ limit: 10 })).items).toHaveLength(1);
    expect(await store.database.db.selectFrom('workflows').select('id').execute()).toEqual([{ id: ids[0] }]);
  });

  test('keeps one unbroken chain under concurrent changes', async () => {
    const store = await open();
    const id = await addRun(store);
    await Promise.all(Array.from({ length: 20 }, (_, index) => append(store, id, ignored(String(index)))));
    const { events, damage } = await store.audit.trail(id);
    expect(damage).toBeNull();
    expect(events.map(({ seq }) => seq)).toEqual(Array.from({ length: 21 }, (_, index) => index + 1));
  });

  test("adds up a run's usage when two workers record its calls at once", async () => {
    const location = await locate();
    const [one, other] = [await open(location), await open(location)];
    const id = await addRun(one);
    const usage = { calls: 1, inputTokens: 10, outputTokens: 3, costUsd: 0.25 };
    const call = { runId: id, key: 'k', data: { attempt: 1, problem: null, reusedFrom: null, usage } };
    const recordThree = (store) => store.calls.record([call, call]).then(() => store.calls.record([call]));
    // Two SQLite connections of one process would block each other, so there the two take turns.
    if (engine === 'sqlite') for (const store of [one, other]) await recordThree(store);
    else await Promise.all([one, other].map(recordThree));
    expect((await one.runs.get(id)).usage).toMatchObject({ calls: 6, inputTokens: 60, outputTokens: 18, costUsd: 1.5 });
    expect((await one.audit.trail(id)).damage).toBeNull();
  });

  test('stores nothing of a change that throws', async () => {
    const store = await open();
    const id = await addRun(store);
    await expect(append(store, id, ignored('a'), { type: 'expired', data: { ids: [5] } })).rejects.toThrow(
      'names span 5',
    );
    expect(await store.audit.events(id)).toHaveLength(1);
  });

  test('hashes events as the manual says', async () => {
    const store = await open();
    const id = await addRun(store);
    await append(store, id, ignored('é'));
    const [first, { at, hash }] = await store.audit.events(id);
    const lines = [first.hash, id, 2, at, 'decision_ignored', '{"payload":"{}","problem":"é"}'];
    expect(hash).toBe(createHash('sha256').update(lines.join('\n')).digest('hex'));
  });

  test('refuses to update or delete an event', async () => {
    const store = await open();
    await addRun(store);
    const { db } = store.database;
    await expect(db.updateTable('audit_events').set('type', 'x').execute()).rejects.toThrow('append-only');
    await expect(db.deleteFrom('audit_events').execute()).rejects.toThrow('append-only');
  });

  test.each([
    [`update audit_events set data = '{' where seq in (2, 3)`, 'altered', 2, 'event 2 (decision_ignored) was altered'],
    [`update audit_events set at = '2001' where seq = 4`, 'altered', 4, 'event 4 (decision_ignored) was altered'],
    ['delete from audit_events where seq = 3', 'removed', 3, 'event 3 was removed'],
    ['delete from audit_events where seq > 2', 'truncated', 3, 'event 3 was cut off: the trail has 2 of 4'],
    ['delete from audit_events', 'truncated', 1, 'event 1 was cut off: the trail has 0 of 4'],
  ])('names the first damaged event after: %s', async (statement, kind, seq, message) => {
    const { store, id } = await tamperable();
    await sql.raw(statement).execute(store.database.db);
    expect((await store.audit.trail(id)).damage).toEqual({ kind, seq, message });
  });

  test('lists newest first, by cursor and status', async () => {
    const store = await open();
    const ids = [await addRun(store), await addRun(store), await addRun(store)];
    await append(store, ids[1], COMPLETED);
    const first = await store.runs.list({ limit: 2 });
    const second = await store.runs.list({ limit: 2, cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids.toReversed());
    expect(second.nextCursor).toBeNull();
    expect((await store.runs.list({ limit: 5, status: 'completed' })).items).toMatchObject([{ id: ids[1] }]);
  });

  test('purges only what ended before the given time', async () => {
    const store = await open();
    const [ended, going] = [await addRun(store), await addRun(store)];
    await append(store, ended, COMPLETED);
    const [done, running] = [await addBatch(store, {}, ['a', 'b', 'c']), await addBatch(store, {}, ['d'])];
    await store.batches.move(done, ['running'], 'done');

    const kept = {
      running: { count: 2, ids: [running, going] },
      awaitingReview: { count: 0, ids: [] },
      loading: 0,
      memories: 0,
    };
    const purged = { runs: 1, batches: 1, kept };
    expect(await store.purge(Date.now() - 600_000)).toEqual({ runs: 0, batches: 0 });
    expect(await store.purge(Date.now() + 1000, { dryRun: true })).toEqual(purged);
    expect(await store.purge(Date.now() + 1000)).toEqual(purged);
    expect((await store.runs.list({ limit: 5 })).items).toMatchObject([{ id: going }]);
    expect((await store.batches.list({ limit: 5 })).items).toMatchObject([{ id: running }]);
    expect(await store.database.db.selectFrom('audit_events').select('seq').execute()).toHaveLength(1);
  });

  test('hands a due workflow to one claimant at a time', async () => {
    const store = await open();
    const id = await addRun(store);
    await store.workflows.lookAgain(await store.workflows.get(id), 0);
    const claims = await Promise.all([store.workflows.claimDue(5, 600_000), store.workflows.claimDue(5, 600_000)]);
    expect(claims.flat()).toEqual([id]);
  });
});
