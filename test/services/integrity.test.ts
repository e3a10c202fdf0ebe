import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSteps } from '../../activities/steps.js';
import { decideSpan } from '../../compiler/run/decide.js';
import { endRun, newDraft } from '../../compiler/run/state.js';
import { ReviewService } from '../../services/reviews.js';
import { RunService } from '../../services/runs.js';
import { openStore } from '../../store/index.js';
import { addRun, SETUP } from '../store/engines.js';
import { sayso, scratch } from '../support/cli.js';
import { atTerminal } from '../support/terminal.js';

const EDIT = { decision: 'edit', directive: 'Write with 2 kinds of marks', note: 'Sounder', override: 'Tried' };
const options = { ...SETUP.options, gate: 'ask', minConfidence: 1 };

/** A run that waits for review. Its steps are called by hand, and it has no Temporal history. */
async function held(prompt = 'Describe a kettle. Do not use emojis.') {
  const home = scratch();
  const store = await openStore({ home });
  onTestFinished(() => store.close());
  const draft = newDraft(prompt, options);
  const id = await addRun(store, prompt, { draft, setup: { ...SETUP, options } });
  await createSteps(store).compile(id);
  const context = { store, dispatcher: { executionsOf: async () => [], wake: async () => {} } };
  const alter = (statement) => sql.raw(statement).execute(store.database.db);
  return { home, store, id, alter, runs: new RunService(context), reviews: new ReviewService(context) };
}

async function edited() {
  const world = await held();
  await world.store.runs.change({ ids: [world.id] }, (run) => decideSpan(run, 0, EDIT, { by: 'Rosa', via: 'request' }));
  await createSteps(world.store).backfill(world.id);
  return world;
}

const swap = (table, column, from, to) => `update ${table} set ${column} = replace(${column}, '${from}', '${to}')`;

test('a run that nobody has touched is intact, however it stands', async () => {
  const [waiting, cancelled] = [await held(), await held()];
  await cancelled.store.runs.change({ ids: [cancelled.id] }, (run) =>
    endRun(run, { type: 'cancelled', data: { by: 'Rosa' } }),
  );
  for (const { runs, id } of [waiting, cancelled, await edited()]) {
    expect(await runs.audit(id)).toMatchObject({ intact: true, differences: [] });
    expect(await runs.replay(id)).toMatchObject({ identical: true });
    expect(await runs.checked(await runs.get(id))).not.toHaveProperty('altered');
  }
});

test.each([
  [swap('runs', 'submitted_by', 'tester', 'other'), 'stored submitter'],
  [swap('runs', 'state', 'Rosa', 'Lena'), 'stored result'],
  [swap('runs', 'state', 'emojis', 'images'), 'stored result'],
  [swap('runs', 'state', '"end":', '"end":9'), 'stored result'],
  [swap('runs', 'prompt', 'emojis', 'images'), 'stored prompt'],
  [swap('runs', 'excerpt', 'emojis', 'images'), 'stored excerpt'],
  [`update runs set state = '{'`, "can't be read"],
  [`update runs set status = 'failed'`, 'stored status'],
  ['update runs set cost_usd = 0.01', 'stored usage'],
  ['update runs set created_at = 1', 'stored time of submission'],
  [swap('reviews', 'decided', 'Rosa', 'Lena'), 'stored review'],
  [swap('reviews', 'decided', 'Sounder', 'Weaker'), 'stored review'],
  [swap('reviews', 'decided', '2 kinds', '3 kinds'), 'stored review'],
  [swap('reviews', 'body', 'emojis', 'images'), 'stored review'],
  [`update reviews set status = 'approved'`, 'stored review'],
  ['delete from reviews', 'was removed'],
])('audit and replay both notice: %s', async (statement, said) => {
  const { runs, id, alter } = await edited();
  await alter(statement);
  const differences = expect.arrayContaining([expect.objectContaining({ message: expect.stringContaining(said) })]);
  expect(await runs.audit(id)).toMatchObject({ intact: false, differences });
  expect(await runs.replay(id)).toMatchObject({ identical: false, differences });
});

test('sayso audit says that an event was forged, as a story and as JSON, and exits 1', async () => {
  const { home, id, alter } = await edited();
  await alter('drop trigger audit_events_no_update');
  await alter(swap('audit_events', 'data', 'Sounder', 'Weaker'));
  const env = { SAYSO_HOME: home };
  expect(await sayso(['audit', id], { env })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/\nALTERED: .*\n {2}event 6 \(decided\) was altered\n[^]*Weaker/),
  });
  const { code, stdout } = await sayso(['audit', id, '--json'], { env });
  expect([code, JSON.parse(stdout).intact, JSON.parse(stdout).differences[0].seq]).toEqual([1, false, 6]);
});

test('sayso runs show says that a stored result was altered, and exits 1', async () => {
  const { home, id, alter } = await edited();
  await alter(swap('runs', 'state', '2 kinds', '3 kinds'));
  expect(await sayso(['runs', 'show', id], { env: { SAYSO_HOME: home } })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('3 kinds'),
    stderr: expect.stringMatching(/^ALTERED: .*\n {2}the stored result is not/),
  });
});

test.each([
  [swap('reviews', 'body', '"directive":"', '"directive":"Sing. ')],
  [swap('reviews', 'body', '"text":"Do not', '"text":"Do')],
])('a review says that it was altered, and can then only be rejected: %s', async (statement) => {
  const { id: runId, alter, reviews } = await held();
  const id = `${runId}-000000`;
  expect(await reviews.get(id)).not.toHaveProperty('altered');
  await alter(statement);
  expect((await reviews.get(id)).altered).toMatchObject([{ message: expect.stringContaining(`stored review ${id}`) }]);
  for (const decision of [{ decision: 'approve' }, EDIT]) {
    await expect(reviews.decide(id, decision, 'Rosa')).rejects.toMatchObject({ status: 409, code: 'review_altered' });
    expect(await reviews.decideMany({ ...decision, ids: [id] }, 'Rosa')).toEqual({ settled: 0, skipped: [id] });
  }
  expect((await reviews.decide(id, { decision: 'reject' }, 'Rosa')).status).toBe('rejected');
});

test('a directive that was altered and then approved by a signal shows in the trail', async () => {
  const { store, id, alter, runs } = await held();
  await alter(swap('runs', 'state', '"directive":"', '"directive":"Sing. '));
  await store.runs.change({ ids: [id] }, (run) =>
    decideSpan(run, 0, { decision: 'approve' }, { by: 'Rosa', via: 'signal' }),
  );
  await createSteps(store).backfill(id);
  expect((await runs.audit(id)).differences).toMatchObject([{ kind: 'directive', seq: 6 }]);
});

test('a large run is examined on another thread, with the same verdicts', async () => {
  const { id, alter, runs } = await held(`${'Describe a kettle for the shop.\n'.repeat(600)}Do not use emojis.`);
  let turned = false;
  setImmediate(() => (turned = true));
  expect([(await runs.replay(id)).identical, turned]).toEqual([true, true]);
  await alter(swap('reviews', 'body', 'emojis', 'images'));
  expect((await runs.audit(id)).differences).toMatchObject([{ message: expect.stringContaining('stored review') }]);
});

test('sayso review warns of an altered review before it asks', async () => {
  const { home, alter } = await held();
  await alter(swap('reviews', 'body', 'emojis', 'images'));
  const terminal = atTerminal(['review'], { cwd: home, env: { SAYSO_HOME: home } });
  await terminal.answer('[a]pprove', 'q\n');
  expect((await terminal.done).screen).toMatch(/images[^]*ALTERED: [^]*the stored review [^]*\[a\]pprove/);
});

test('a review that was altered into a group is not approved with that group', async () => {
  const { id, alter, reviews } = await held('Do not use emojis.\n\nDo not be too long.');
  await alter(`update reviews set group_key = 'one'`);
  expect(await reviews.list({ status: 'pending', limit: 5 })).toMatchObject({ total: 2 });
  expect(await reviews.decide(`${id}-000000`, { decision: 'approve' }, 'Rosa', 'batch')).toMatchObject({ settled: 1 });
});

test('an event that has lost its shape is named, and left out', async () => {
  const { runs, id, alter } = await edited();
  await alter('drop trigger audit_events_no_update');
  await alter(`update audit_events set data = 'null' where seq = 2`);
  const { items, differences } = await runs.audit(id);
  expect([items.map(({ seq }) => seq), differences[0].seq]).toEqual([[1, 3, 4, 5, 6, 7], 2]);
});

test("one decision on a run's many identical reviews loads and saves the run twice", async () => {
  const { store, id, runs, reviews } = await held('Describe it. Do not use emojis.\n\n'.repeat(1100));
  const change = vi.spyOn(store.runs, 'change');
  const { items, total } = await reviews.list({ status: 'pending', limit: 1 });
  expect(total).toBeGreaterThan(502);
  expect(await reviews.decide(items[0].id, { decision: 'reject' }, 'Rosa', 'batch')).toMatchObject({ settled: total });
  expect(change).toHaveBeenCalledTimes(2);
  expect([await store.runs.statusOf(id), (await runs.audit(id)).intact]).toEqual(['running', true]);
});
