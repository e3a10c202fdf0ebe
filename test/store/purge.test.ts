import { sql } from 'kysely';
import BackgroundSqlite from 'libsql/promise';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Health } from '../../api/health.js';
import { startRetention } from '../../services/retention.js';
import { openStore } from '../../store/index.js';
import { remember } from '../../store/memories.js';
import { sayso, scratch } from '../support/cli.js';
import { addBatch, addRun, append, onBothEngines } from './engines.js';

const soon = () => Date.now() + 1000;

async function sqliteStore() {
  const home = scratch();
  const store = await openStore({ home });
  onTestFinished(() => store.close());
  return { home, store, db: store.database.db };
}

onBothEngines(({ open }) => {
  test('a batch that is loading is kept until it has stored nothing for an hour', async () => {
    const store = await open();
    const { db } = store.database;
    await store.batches.move(await addBatch(store, {}, ['a']), ['running'], 'loading');
    await db.updateTable('batches').set({ created_at: 1 }).execute();
    expect(await store.purge(soon())).toMatchObject({ batches: 0, kept: { loading: 1 } });
    await db.updateTable('runs').set({ updated_at: 1 }).execute();
    for (const dryRun of [true, false]) expect(await store.purge(soon(), { dryRun })).toEqual({ runs: 0, batches: 1 });
    expect(await db.selectFrom('runs').select('id').execute()).toEqual([]);
  });
});

test('a batch that is retried while a purge is under way stays', async () => {
  const { store, db } = await sqliteStore();
  await append(store, await addRun(store), { type: 'cancelled', data: { by: 'ada' } });
  const id = await addBatch(store, {}, ['a']);
  await store.batches.move(id, ['running'], 'stopped');
  await sql`create trigger retry after delete on workflows begin update batches set state = 'running'; end`.execute(db);
  expect(await store.purge(soon())).toMatchObject({ runs: 1, batches: 0 });
  expect(await store.batches.get(id)).toMatchObject({ status: 'running', runs: { total: 1 } });
});

test('the command says what it kept and how to remove it, and retention names what still runs once', async () => {
  const { home, store, db } = await sqliteStore();
  const id = await addBatch(store, {}, ['a']);
  await remember(db, 'Be brief', { decision: 'reject', directive: null, by: 'ada' }, 1);
  const { stdout, stderr } = await sayso(['runs', 'purge', '--older-than', '0s'], { env: { SAYSO_HOME: home } });
  expect([stdout, ...stderr.trim().split('\n')]).toEqual([
    'Deleted 0 runs and 0 batches.\n',
    expect.stringMatching(`^Kept 1 still running.*${id}.*sayso runs cancel ID`),
    expect.stringMatching('^Kept 1 remembered decision.*sayso review forget ID'),
  ]);

  const [log, looks] = [{ purged: vi.fn(), warn: vi.fn() }, vi.spyOn(store, 'purge')];
  const retention = startRetention(store, 1, log);
  await vi.waitFor(() => expect(looks.mock.calls.length).toBeGreaterThan(1), { timeout: 60_000 });
  await retention.stop();
  expect([log.purged.mock.calls, log.warn.mock.calls]).toEqual([[], [[expect.stringContaining(id)]]]);
});

test('a service stays ready through a slow rewrite, and its requests wait', async () => {
  const { store } = await sqliteStore();
  let finish;
  const rewrite = vi.spyOn(BackgroundSqlite.prototype, 'exec').mockReturnValue(new Promise((end) => (finish = end)));
  const health = new Health({ probes: { store: () => store.ping(), temporal: async () => {} }, onChange: () => {} });
  onTestFinished(() => (health.drain(), rewrite.mockRestore()));
  const purging = health.unlessStoreHangs(store.purge(soon()));
  await vi.waitFor(() => expect(rewrite).toHaveBeenCalled(), { timeout: 60_000 });
  const request = health.unlessStoreHangs(store.runs.list({ limit: 1 }));
  await health.check();
  expect(health.refusal()).toBeNull();
  finish();
  expect([await purging, (await request).items]).toEqual([{ runs: 0, batches: 0 }, []]);
});
