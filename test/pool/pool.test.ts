import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { advance } from '../../activities/advance.js';
import { createSteps } from '../../activities/steps.js';
import { preview } from '../../compiler/preview.js';
import { createCatalog } from '../../compiler/rewrite/catalog/index.js';
import { endRun, newDraft } from '../../compiler/run/state.js';
import { scan } from '../../compiler/spans.js';
import { compute, inPool, isHeavy } from '../../pool/index.js';
import { SmallFirstQueue } from '../../pool/queue.js';
import { runStages } from '../../pool/stages.js';
import { DEFAULT_OPTIONS } from '../../schemas/defaults.js';
import { inspect } from '../../services/integrity.js';
import { RunReader } from '../../services/run-reader.js';
import { openStore } from '../../store/index.js';
import { addRun, append, ignored } from '../store/engines.js';
import { scratch } from '../support/cli.js';

const LARGE = Array.from(
  { length: 300 },
  (_, part) => `Describe kettle 🫖 number ${part} for the shop. Do not use emojis.\n`,
).join('');

async function storedLarge() {
  const store = await openStore({ home: scratch() });
  onTestFinished(() => store.close());
  return { store, id: await addRun(store, LARGE) };
}

/** Calls `act` once, when the first transaction of a step has ended. */
function afterFirstChange({ runs }, act) {
  const change = runs.change.bind(runs);
  vi.spyOn(runs, 'change').mockImplementationOnce(async (...args) => {
    const changed = await change(...args);
    await act();
    return changed;
  });
}

test('a large scan gives the same in the pool, and this thread goes on meanwhile', async () => {
  expect(isHeavy(LARGE.length)).toBe(true);
  let turned = false;
  setImmediate(() => (turned = true));
  const scanned = await compute(LARGE.length, { name: 'scan', args: [LARGE] });
  expect(turned).toBe(true);
  expect(scanned).toEqual(scan(LARGE));
});

test("a task's error reaches its caller", async () => {
  await expect(compute(Infinity, { name: 'scan', args: ['Hi', { disabledRules: ['no/such'] }] })).rejects.toThrow(
    'no/such',
  );
});

test('a large run is compiled outside any transaction, to the result of a preview and a sound trail', async () => {
  const { store, id } = await storedLarge();
  let stageBetween;
  afterFirstChange(store, async () => (stageBetween = (await store.runs.get(id)).state.stage));
  await createSteps(store).compile(id);
  expect(stageBetween).toBe('submitted');
  expect((await new RunReader(store).get(id)).result).toEqual({ runId: id, ...preview(LARGE) });
  expect((await inspect(store, id)).differences).toEqual([]);
});

test("a large run's rewrite step takes it to its end", async () => {
  const { store, id } = await storedLarge();
  const steps = createSteps(store);
  await steps.scan(id);
  await steps.rewrite(id);
  expect((await new RunReader(store).get(id)).result).toEqual({ runId: id, ...preview(LARGE) });
});

test.each([
  ['changes is worked on again', (store, id) => append(store, id, ignored('late')), ['decision_ignored', 'scanned']],
  [
    'is cancelled gets nothing more',
    (store, id) =>
      store.runs.change({ ids: [id] }, (run) => endRun(run, { type: 'cancelled', data: { by: 'tester' } })),
    ['cancelled'],
  ],
  ['a second worker takes is scanned once', (store, id) => createSteps(store).scan(id), ['scanned']],
])('while the pool works, a run that %s', async (_name, act, types) => {
  const { store, id } = await storedLarge();
  afterFirstChange(store, () => act(store, id));
  await advance(store, { ids: [id] }, ['scan']);
  expect((await store.audit.events(id)).map(({ type }) => type)).toEqual(['submitted', ...types]);
});

test('of the runs that pass the stages together, one that breaks fails alone', () => {
  const runs = ['Do not use emojis.', 'Be kind.', 'Be brief.'].map((text) => newDraft(text, DEFAULT_OPTIONS));
  runs[1].state.notes = null;
  runStages(runs, ['scan', 'rewrite', 'selfCheck', 'gate', 'backfill'], createCatalog());
  expect(runs.map(({ state }) => state.status)).toEqual(['completed', 'failed', 'completed']);
  expect(runs[1].fresh.map(({ type }) => type)).toEqual(['failed']);
});

test("a request's task does not wait for a batch's", async () => {
  const ended = [];
  const scanIn = async (lane, text) => ended.push(await inPool({ name: 'scan', args: [text] }, lane).then(() => lane));
  await Promise.all([scanIn('batch', ''), scanIn('request', '')]);
  const tasks = Array.from({ length: 16 * availableParallelism() }, (_, number) => scanIn('batch', LARGE + number));
  await Promise.all([...tasks, scanIn('request', 'Be brief.')]);
  expect(ended.lastIndexOf('request')).toBeLessThan(ended.length / 2);
});

test('a small task overtakes a large one, unless that has waited long', () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const queue = new SmallFirstQueue();
  const [large, small, late] = [2 ** 20, 100, 100].map((size) => ({ task: 'x'.repeat(size) }));
  queue.push(large);
  queue.push(small);
  clock.mockReturnValue(60_000);
  // The pool found no thread for these two, and put them back.
  for (const task of [queue.shift(), queue.shift()]) queue.push(task);
  queue.push(late);
  for (const task of [small, large, late, null]) expect(queue.shift()).toBe(task);
});

test('a process waits for its task, and an idle thread does not keep it alive', () => {
  const pool = new URL('../../pool/index.ts', import.meta.url);
  const program = `const { inPool } = await import('${pool}');
    for (const _ of [1, 2]) console.log((await inPool({ name: 'scan', args: ['Do not use emojis.'] })).spans.length);`;
  const args = ['--import', 'tsx', '--eval', `(async () => { ${program} })()`];
  // Less than the time for which an idle thread is kept.
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 55_000 })).toBe('1\n1\n');
});
