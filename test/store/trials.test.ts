import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { onBothEngines } from './engines.js';

const MODEL = { provider: 'openai', model: 'local', price: null };
const PLAN = {
  prompts: { before: 'a', after: 'b' },
  runId: null,
  responder: MODEL,
  judge: MODEL,
  inputs: 1,
  samples: 1,
  maxTokens: 9,
};
const INPUT = { place: 'a.csv:2', message: 'Hi \0 \ud800', fields: {} };
const usage = { calls: 1, inputTokens: 2, outputTokens: 3, costUsd: 0.25 };

const addTrial = ({ trials }, limits = {}) =>
  trials.create({
    plan: PLAN,
    inputs: [INPUT],
    inputsPerPage: 1,
    plannedCalls: 4,
    limits,
    taskQueue: 'q',
    submittedBy: 'ada',
    fingerprint: 'f',
  });
const callOf = (trialId, sample, more = {}) => ({ trialId, page: 0, settles: 1, data: { sample, usage }, ...more });

onBothEngines(({ engine, open }) => {
  test('makes one trial of the same one started twice at once', async () => {
    const store = await open();
    const [id, again] = await Promise.all([addTrial(store), addTrial(store)]);
    expect(again).toBe(id);
    await store.trials.cancel(id, 'ada');
    expect(await addTrial(store)).not.toBe(id);
  });

  test('reserves the worst cost of a call, and replaces it with the true one', async () => {
    const store = await open();
    const { trials } = store;
    const id = await addTrial(store, { maxCost: 1 });
    const admit = async (call) =>
      (await trials.budgets.admit(id, [{ call, worstUsd: 0.7, leaseMs: 60_000, paced: true }]))[0];
    const { reservation } = await admit('a');
    expect((await admit('b')).kind).toBe('wait');
    await trials.events.record([callOf(id, 0, { release: reservation })]);
    expect((await admit('b')).kind).toBe('go');
    expect(await trials.find('id', id)).toMatchObject({ usage, progress: { done: 1, total: 4 } });
    expect(await trials.inputsOf(id, 0)).toEqual([{ ...INPUT, index: 0 }]);
  });

  test('keeps a trail that is append-only, and names an event that was altered all the same', async () => {
    const store = await open();
    const { trials, database } = store;
    const id = await addTrial(store);
    await trials.events.record([0, 1, 2].map((sample) => callOf(id, sample)));
    const pages = () => Promise.all([0, 2].map((after) => trials.events.page(id, after, 2)));
    expect(await pages()).toMatchObject([
      { items: [{ seq: 1 }, { seq: 2 }], nextCursor: '2', damage: null },
      { items: [{ seq: 3 }, { seq: 4 }], nextCursor: null, damage: null },
    ]);
    const alter = () => sql`update trial_events set data = '{}' where seq = 3`.execute(database.db);
    await expect(alter()).rejects.toThrow('append-only');
    await sql
      .raw(`drop trigger ${engine === 'sqlite' ? 'trial_events_no_update' : 'trial_events_guard on trial_events'}`)
      .execute(database.db);
    await alter();
    expect((await pages()).map(({ damage }) => damage?.seq)).toEqual([undefined, 3]);
  });

  test.each([
    ['outcome', `update trial_plans set outcome = replace(outcome, 'worse', 'better')`],
    ['plan', `update trial_plans set plan = '{'`],
    ['summary', `update trials set brief = replace(brief, 'local', 'grand')`],
    ['submitter', `update trials set submitted_by = 'bo'`],
    ['status', `update trials set state = 'cancelled'`],
  ])("says when the stored %s is not the trail's", async (name, statement) => {
    const store = await open();
    const id = await addTrial(store);
    await store.trials.complete(id, { constraints: [{ id: 'LEN-1', verdict: 'worse' }] });
    const damage = async () => (await store.trials.events.page(id, 0, 9)).damage;
    expect(await damage()).toBeNull();
    await sql.raw(statement).execute(store.database.db);
    expect((await damage()).message).toBe(`the stored ${name} is not the one that the trail gives`);
    expect(await store.trials.events.damageIn(id)).toEqual(await damage());
  });

  test('purges a trial that has ended, with its prompts, inputs and replies', async () => {
    const store = await open();
    const id = await addTrial(store);
    await store.trials.events.record([callOf(id, 0)]);
    await store.trials.complete(id, { constraints: [] });
    expect((await store.purge(Date.now() - 60_000)).trials).toBeUndefined();
    expect((await store.purge(Date.now() + 1, { dryRun: true })).trials).toBe(1);
    expect((await store.purge(Date.now() + 1)).trials).toBe(1);
    for (const table of ['trials', 'trial_plans', 'trial_pages', 'trial_events'])
      expect(await store.database.db.selectFrom(table).selectAll().execute()).toEqual([]);
  });
});
