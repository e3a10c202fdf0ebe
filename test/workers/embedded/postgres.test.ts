import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { startPostgres } from '../../support/postgres.js';

async function query(connectionString, sql) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return client.query(sql).finally(() => client.end());
}

it("the tests' PostgreSQL keeps databases apart, and keeps them across a restart", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.close());
  const [one, other] = [await postgres.newDatabase(), await postgres.newDatabase()];
  await query(one, "CREATE TABLE notes AS SELECT '中😀' AS text");

  await postgres.stop();
  await expect(query(one, 'SELECT 1')).rejects.toThrow('ECONNREFUSED');
  await postgres.start();
  expect((await query(one, 'SELECT length(text) FROM notes')).rows).toEqual([{ length: 2 }]);
  await expect(query(other, 'SELECT * FROM notes')).rejects.toThrow('does not exist');
});
