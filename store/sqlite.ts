import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CompiledQuery, type DatabaseConnection, type Dialect, type Driver, SqliteDialect, SqliteDriver } from 'kysely';
import Sqlite from 'libsql';
import { SqliteConnection } from './sqlite-connection.js';

export const BUSY_TIMEOUT_MS = 30_000;
const LOG_PAGES = 8000;

/** A deferred transaction that reads and then writes fails at once if another process wrote in between. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }

  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    // On a full disk SQLite has rolled back already, and this error would hide that one.
    await super.rollbackTransaction(connection).catch(() => undefined);
  }
}

export async function sqliteDialect(path: string): Promise<Dialect> {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  createPrivately(path);
  // Absolute, because libsql takes a path that starts with "file:" or "libsql:" for a URL.
  const sqlite = new Sqlite(resolve(path), { timeout: BUSY_TIMEOUT_MS });
  await switchToWal(sqlite);
  sqlite.exec('pragma synchronous = FULL');
  sqlite.exec('pragma foreign_keys = ON');
  sqlite.exec('pragma temp_store = MEMORY');
  // Each stage rewrites the same rows, so a longer log means fewer copies of them into the main file.
  sqlite.exec(`pragma wal_autocheckpoint = ${LOG_PAGES}`);

  const config = { database: new SqliteConnection(sqlite) };
  return new (class extends SqliteDialect {
    override createDriver = (): Driver => new ImmediateDriver(config);
  })(config);
}

/** Never opens a file that exists: closing it would drop this process's locks on it. */
function createPrivately(path: string): void {
  try {
    closeSync(openSync(path, 'wx', 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

/** SQLite ignores its busy timeout when two processes change the journal mode together. */
async function switchToWal(sqlite: Sqlite.Database): Promise<void> {
  for (let triesLeft = 200; ; triesLeft--) {
    try {
      sqlite.exec('pragma journal_mode = WAL');
      return;
    } catch (error) {
      if (triesLeft === 0 || !(error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')))
        throw error;
      await sleep(25);
    }
  }
}
