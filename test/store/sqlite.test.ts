import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../store/index.js';
import { isOutage } from '../../store/outage.js';
import { scratch } from '../support/cli.js';
import { addBatch, addRun } from './engines.js';

async function open(home = scratch()) {
  const store = await openStore({ home });
  onTestFinished(() => store.close());
  return { store, db: store.database.db, home };
}

test('a value that SQLite has no type for is an error, and the process lives', async () => {
  const { db } = await open();
  for (const value of [true, {}, new Date()]) await expect(sql`select ${value}`.execute(db)).rejects.toThrow(TypeError);
});

test('bytes come back as a Buffer', async () => {
  const { store } = await open();
  const id = await addBatch(store);
  await store.corpora.addChunk(id, 0, Uint8Array.of(9, 0, 255, 9).subarray(1, 3));
  expect((await store.corpora.chunks(id).next()).value).toStrictEqual(Buffer.of(0, 255));
});

test('after a write that found the store busy, later writes commit', async () => {
  const { store, db, home } = await open();
  await sql`pragma busy_timeout = 1`.execute(db);
  const other = new Sqlite(join(home, 'sayso.db'));
  other.exec('begin immediate');
  await expect(store.memories.forget('mem_1')).rejects.toSatisfy(isOutage);
  await expect(store.workflows.saveHistory('run_1', Buffer.of(1))).rejects.toSatisfy(isOutage);
  other.exec('commit');

  const id = await addRun(store);
  expect(other.prepare('select id from runs').all()).toEqual([{ id }]);
  other.close();
});

test('a closed store is whole in its main file', async () => {
  const { store, home } = await open();
  const id = await addRun(store);
  await store.close();
  const copy = scratch();
  copyFileSync(join(home, 'sayso.db'), join(copy, 'sayso.db'));
  expect(await (await open(copy)).store.runs.statusOf(id)).toBe('running');
});
