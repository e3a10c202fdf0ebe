import { text } from 'node:stream/consumers';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { createSteps } from '../../activities/steps.js';
import { loadRecords, pageSizeFor, recordsOf } from '../../services/batch-loader.js';
import { BatchResults } from '../../services/batch-results.js';
import { READERS } from '../../sources/index.js';
import { openStore } from '../../store/index.js';
import { pack, unpack } from '../../store/packs.js';
import { SETUP } from '../store/engines.js';
import { scratch } from '../support/cli.js';

const INPUT = `{"prompt":"Don't mention refunds unless the guest asks."}\n`;
const source = { name: 'a.jsonl', open: () => [Buffer.from(INPUT)] };

async function compiled() {
  const store = await openStore({ home: scratch() });
  onTestFinished(() => store.close());
  const plan = { name: 'a.jsonl', submittedBy: 'tester', corpus: {}, economy: false, uploaded: true, readers: READERS };
  const batch = await store.batches.begin(plan, SETUP, 'q', {});
  await loadRecords(store, batch, recordsOf([source], {}));
  await store.batches.activate(batch.id, 'f', undefined);
  await createSteps(store).compile((await store.batches.takePages(batch.id, '', 1))[0]);
  const { db } = store.database;
  const { run_id, bytes } = await db.selectFrom('run_packs').selectAll().executeTakeFirst();
  const { state, events } = unpack(run_id, bytes);
  return {
    db,
    results: new BatchResults(store, batch),
    id: run_id,
    forged: state.replace('only if', 'even if'),
    events,
  };
}

test("a batch's output has its runs' directives", async () => {
  const { results } = await compiled();
  expect(await text(results.rewrite(source))).toContain('only if the guest asks');
  expect(results.unwritable.size).toBe(0);
});

test.each([
  ['its row', ({ db, forged }) => db.updateTable('runs').set('state', forged).execute()],
  [
    'its pack',
    async ({ db, forged, events }) => {
      await sql`drop trigger run_packs_no_update`.execute(db);
      await db.updateTable('run_packs').set('bytes', pack(forged, events)).execute();
    },
  ],
])('a directive that was altered in %s stays out of the output, and is reported', async (_place, alter) => {
  const world = await compiled();
  await alter(world);
  const { results, id } = world;
  expect(await text(results.rewrite(source))).toBe(INPUT);
  expect(JSON.parse(await text(results.report('jsonl')))).toMatchObject({
    status: 'unwritable',
    reason: `its stored result has been altered; sayso audit ${id} says how`,
  });
});

test.each([
  ['catalog', 'skip', false, 8, 1024],
  ['catalog', 'ask', false, 8, 256],
  ['anthropic', 'skip', true, 8, 256],
  ['anthropic', 'skip', false, 1, 32],
  ['anthropic', 'skip', false, 128, 64],
  ['openai', 'ask', false, 700, 128],
])('a page for %s, gate %s, economy %s and %i in flight holds %i', (provider, gate, economy, concurrency, size) => {
  expect(pageSizeFor({ provider, gate }, economy, concurrency)).toBe(size);
});
