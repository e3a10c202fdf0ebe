import { sql } from 'kysely';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../store/index.js';
import { isOutage } from '../../store/outage.js';
import { startPgBouncer } from '../support/pgbouncer.js';
import { startPostgres } from '../support/postgres.js';
import { addBatch, addRun, append, ignored } from './engines.js';

let postgres, bouncer;
beforeAll(async () => {
  postgres = await startPostgres();
  bouncer = await startPgBouncer(await postgres.newDatabase());
});
afterAll(async () => {
  await bouncer?.close();
  await postgres.close();
});

async function open(databaseUrl) {
  const store = await openStore({ home: '', databaseUrl });
  onTestFinished(() => store.close());
  return store;
}

test('works behind PgBouncer, and limits an idle transaction without touching the shared session', async () => {
  const store = await open(bouncer.url);
  const id = await addRun(store);
  await Promise.all(['a', 'b', 'c'].map((problem) => append(store, id, ignored(problem))));
  await addBatch(store, {}, ['Describe a ferry.']);
  expect(await store.audit.trail(id)).toMatchObject({ damage: null, events: { length: 4 } });

  const limitIn = async (db) =>
    Object.values((await sql`show idle_in_transaction_session_timeout`.execute(db)).rows[0]);
  expect(await store.database.db.transaction().execute(limitIn)).toEqual(['2min']);
  expect(await limitIn(store.database.db)).toEqual(['0']);
});

test('sslmode means what it means to libpq', async () => {
  const trusting = `sslrootcert=${bouncer.certificate}`;
  for (const query of ['sslmode=require', `sslmode=verify-ca&${trusting}`]) await open(`${bouncer.url}?${query}`);
  await expect(open(`${bouncer.url}?sslmode=verify-full`)).rejects.toThrow(/self.signed/);
  await expect(open(`${bouncer.url}?sslmode=verify-full&${trusting}`)).rejects.toThrow(/does not match/);

  const plain = await postgres.newDatabase();
  vi.stubEnv('PGSSLMODE', 'require');
  onTestFinished(() => void vi.unstubAllEnvs());
  await open(bouncer.url);
  // It still insists on TLS, which the server itself does not offer.
  await expect(open(plain)).rejects.toThrow(/does not support SSL/);
});

test('a read-only server fails the probe, and a write to it counts as an outage', async () => {
  const url = await postgres.newDatabase();
  const writable = await open(url);
  await writable.ping();
  const name = sql.id(new URL(url).pathname.slice(1));
  await sql`alter database ${name} set default_transaction_read_only = on`.execute(writable.database.db);
  const store = await open(url);
  await expect(store.ping()).rejects.toSatisfy(isOutage);
  await expect(addRun(store)).rejects.toSatisfy(isOutage);
});
