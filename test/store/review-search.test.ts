import { expect, test } from 'vitest';
import { preview } from '../../index.js';
import { migrate } from '../../store/migrate.js';
import { reviewSearch } from '../../store/migrations/011-review-search.js';
import { MIGRATIONS } from '../../store/migrations/index.js';
import { addBatch, onBothEngines } from './engines.js';

const PROMPTS = ['🙂\r\nDo not use emojis.', 'do not use emojis.', 'Avoid jargon.', 'Avoid jargon.'];

async function holdAll(store) {
  const batchId = await addBatch(store, {}, PROMPTS);
  const ids = (await store.runs.list({ batchId, limit: 10 })).items.map(({ id }) => id);
  await store.runs.change({ ids }, (run) => {
    run.state.spans = preview(run.text).spans.map((span, id) => ({ ...span, id, status: 'pending' }));
    run.state.expiresAt = new Date(Date.now() + 600_000).toISOString();
    run.fresh.push({ type: 'gated', data: { expiresAt: run.state.expiresAt } });
  });
}

onBothEngines(({ open }) => {
  test('reviews are placed, grouped whatever their case, and found by words and by rule', async () => {
    const store = await open();
    await holdAll(store);
    const { items } = await store.reviews.listGroups({ limit: 10 });
    expect(items).toMatchObject([
      { count: 2, line: 2, origin: { file: 'a.csv', line: 0, place: 'prompt' } },
      { count: 1, line: 1, origin: { line: 2, repeats: 1 } },
    ]);
    const [emoji, jargon] = items.map(({ span }) => span.rule);
    expect(await store.reviews.countByRule({ rule: jargon })).toEqual([
      { rule: emoji, count: 2 },
      { rule: jargon, count: 1 },
    ]);
    expect(await store.reviews.count({ rule: jargon })).toBe(1);
    const searches = {
      'Emojis  USE': 2,
      'A.CSV jargon': 1,
      'emojis jargon': 0,
      '%': 0,
      j_rgon: 0,
      place: 0,
      '\0"\\': 0,
    };
    for (const [search, count] of Object.entries(searches))
      expect([search, await store.reviews.count({ search })]).toEqual([search, count]);
  });

  test('reviews that were stored before are given the same columns', async () => {
    const store = await open();
    await holdAll(store);
    const rows = () => store.database.db.selectFrom('reviews').selectAll().orderBy('id').execute();
    const fresh = await rows();
    await migrate(store.database, MIGRATIONS.indexOf(reviewSearch));
    expect(new Set((await rows()).map(({ group_key }) => group_key)).size).toBe(3);
    await migrate(store.database);
    expect(await rows()).toEqual(fresh);
  });
});
