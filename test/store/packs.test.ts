import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { createSteps } from '../../activities/steps.js';
import { inspect } from '../../services/integrity.js';
import { migrate } from '../../store/migrate.js';
import { MIGRATIONS } from '../../store/migrations/index.js';
import { packs } from '../../store/migrations/006-packs.js';
import { unpack } from '../../store/packs.js';
import { addBatch, append, ignored, onBothEngines } from './engines.js';

const PROMPT = 'Describe a kettle \0 \ud800 🫖.\nDo not use emojis.';

test('a pack of the first release that wrote them still opens', () => {
  expect(unpack('run_1', Buffer.from('eLu34/aVI7GcQk2ERgpGBkZm+Iw3UKoFAEmeH5E=', 'base64'))).toEqual({
    state: '{"status":"completed","stage":"ended","spans":[],"notes":[]}',
    events: [{ run_id: 'run_1', seq: 2, at: '2026', type: 'completed', data: '{"outputSha256":"0"}' }],
  });
});

onBothEngines(({ engine, open }) => {
  async function compiled() {
    const store = await open();
    const batchId = await addBatch(store, {}, [PROMPT]);
    const [page] = await store.batches.takePages(batchId, '', 1);
    await createSteps(store).compile(page);
    const [run] = await store.runs.load({ workflowId: page });
    return { store, db: store.database.db, run };
  }

  test("a batch's completed run takes no row of events, and reads as any other", async () => {
    const { store, db, run } = await compiled();
    expect(await db.selectFrom('audit_events').selectAll().execute()).toEqual([]);
    expect(run.state).toMatchObject({ status: 'completed', spans: [{ text: 'Do not use emojis' }] });
    expect((await inspect(store, run.id)).differences).toEqual([]);
    const events = await store.audit.events(run.id);
    expect(events.map(({ type }) => type).join()).toBe('submitted,scanned,transformed,checked,gated,completed');
    expect([events[0].data.prompt, events.at(-1).hash]).toEqual([PROMPT, run.head.hash]);
    expect(await store.audit.events(run.id, { afterSeq: 2, limit: 2 })).toEqual(events.slice(2, 4));
  });

  test('an event may follow the pack', async () => {
    const { store, run } = await compiled();
    await append(store, run.id, ignored('late'));
    expect(await inspect(store, run.id)).toMatchObject({ differences: [], events: 7 });
  });

  test('going down spells the trail out in rows, and a store in that form verifies on the way up', async () => {
    const { store, db, run } = await compiled();
    const trail = await store.audit.trail(run.id);
    await migrate(store.database, MIGRATIONS.indexOf(packs));
    const rows = await db.selectFrom('audit_events').select('hash').orderBy('seq').execute();
    expect(rows).toEqual(trail.events.map(({ hash }) => ({ hash })));
    expect(JSON.parse((await db.selectFrom('runs').select('state').executeTakeFirst()).state)).toEqual(run.state);
    await migrate(store.database);
    expect(await store.audit.trail(run.id)).toEqual(trail);
    expect((await inspect(store, run.id)).differences).toEqual([]);
  });

  test('a pack is append-only, and leaves with its batch', async () => {
    const { store, db, run } = await compiled();
    await expect(db.updateTable('run_packs').set('bytes', Buffer.of(1)).execute()).rejects.toThrow('append-only');
    await expect(db.deleteFrom('run_packs').execute()).rejects.toThrow('append-only');
    await store.batches.discard(run.batchId);
    expect(await db.selectFrom('run_packs').selectAll().execute()).toEqual([]);
  });

  test.each([
    [sql`update runs set prompt = replace(prompt, 'kettle', 'teapot')`, /event 6 .*, or one before it, was altered/],
    [sql`update runs set submitted_by = 'another'`, /event 6 .*, or one before it, was altered/],
    [sql`update run_packs set bytes = ${Buffer.of(1)}`, /event 2 was cut off.*result can't be read/],
  ])('an edit shows: %#', async (edit, said) => {
    const { store, db, run } = await compiled();
    const trigger = engine === 'sqlite' ? 'run_packs_no_update' : 'run_packs_guard on run_packs';
    await sql.raw(`drop trigger ${trigger}`).execute(db);
    await edit.execute(db);
    expect((await inspect(store, run.id)).differences.map(({ message }) => message).join()).toMatch(said);
  });
});
