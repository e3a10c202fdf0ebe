import { realpathSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../support/cli.js';
import { findPostgres } from '../../support/postgres-programs.js';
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

it('takes the first folder on the PATH that has the server, unless POSTGRES_BIN names another', () => {
  const [client, server, named] = [['initdb'], ['initdb', 'postgres'], ['initdb', 'postgres']].map((programs) => {
    const folder = realpathSync(scratch());
    for (const name of programs) writeFileSync(join(folder, name), '');
    return folder;
  });
  const PATH = [client, server].join(delimiter);
  expect(findPostgres({ PATH })).toBe(server);
  expect(findPostgres({ PATH, POSTGRES_BIN: named })).toBe(named);
  expect(() => findPostgres({ PATH, POSTGRES_BIN: client })).toThrow(`POSTGRES_BIN: ${client} lacks`);
});
