import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { openStore } from '../../store/index.js';
import { migrate } from '../../store/migrate.js';
import { MIGRATIONS } from '../../store/migrations/index.js';
import { BIN } from '../support/cli.js';
import { addBatch, addRun, onBothEngines, SETUP } from './engines.js';

const tablesOf = async ({ db }) => (await db.introspection.getTables()).map(({ name }) => name).sort();

onBothEngines(({ engine, locate, open }) => {
  test('goes all the way down and up again', async () => {
    const store = await open();
    const before = await tablesOf(store.database);
    await addRun(store);
    await migrate(store.database, 0);
    expect(await tablesOf(store.database)).toEqual(['schema_migrations']);
    await migrate(store.database);
    expect(await tablesOf(store.database)).toEqual(before);
  });

  test('keeps runs through a migration down and up', async () => {
    const store = await open();
    const id = await addRun(store);
    await migrate(store.database, 1);
    await migrate(store.database);
    expect(await store.runs.get(id)).toMatchObject({ text: 'Be brief.', setup: SETUP });
  });

  test('gives the tallies of format version 1 as they were, with no precise prohibitions', async () => {
    const store = await open();
    const id = await addBatch(store);
    await migrate(store.database, 3);
    await sql`insert into batch_tallies values (${id}, 'X', 'unresolved', 7)`.execute(store.database.db);
    await migrate(store.database);
    expect((await store.batches.get(id)).spans).toEqual([{ category: 'X', status: 'unresolved', count: 7 }]);
  });

  test('migrates once when several processes start together', async () => {
    const location = await locate();
    const env = { ...process.env, SAYSO_HOME: location.home, SAYSO_DATABASE_URL: location.databaseUrl ?? '' };
    const starts = Array.from({ length: 4 }, () =>
      promisify(execFile)(process.execPath, [BIN, 'runs', '--json'], { env }),
    );
    for (const { stdout } of await Promise.all(starts))
      expect(JSON.parse(stdout)).toEqual({ items: [], nextCursor: null });
    const { db } = (await open(location)).database;
    const applied = await db.selectFrom('schema_migrations').select('version').orderBy('version').execute();
    expect(applied.map(({ version }) => version)).toEqual(MIGRATIONS.map((_, index) => index + 1));
  });

  test('refuses a newer schema', async () => {
    const location = await locate();
    await (
      await open(location)
    ).database.db
      .insertInto('schema_migrations')
      .values({ version: 99, applied_at: 0 })
      .execute();
    await expect(openStore(location)).rejects.toThrow(
      `the store has schema version 99, and this sayso knows versions up to ${MIGRATIONS.length}; upgrade sayso`,
    );
  });

  // Both engines get the same statements, and SQLite's catalog is the easier to ask.
  if (engine !== 'sqlite') return;
  test('gives every foreign key an ON DELETE action and an index', async () => {
    const { db } = (await open()).database;
    const { rows } = await sql`
      select t.name || '.' || k."from" as key, k.on_delete as action, exists (
        select 1 from pragma_index_list(t.name) l, pragma_index_info(l.name) c
        where c.seqno = 0 and c.name = k."from" and not l.partial) as indexed
      from sqlite_schema t, pragma_foreign_key_list(t.name) k where t.type = 'table'`.execute(db);
    expect(rows.length).toBeGreaterThan(10);
    expect(rows.filter(({ action, indexed }) => action === 'NO ACTION' || !indexed)).toEqual([]);
  });
});
