import { sql } from 'kysely';
import BackgroundSqlite from 'libsql/promise';
import pRetry from 'p-retry';
import { messageOf } from '../schemas/errors.js';
import { BUSY_TIMEOUT_MS } from './sqlite.js';
import type { Db } from './tables.js';

/** The copy that `vacuum` makes would otherwise be held in memory. */
const REWRITE = 'pragma temp_store = FILE; vacuum; pragma wal_checkpoint(passive)';
const LOG_TRIES = { retries: 100, factor: 1, minTimeout: 100 };

/**
 * Writes SQLite's file afresh and empties its log, so that neither holds a deleted byte. `secure_delete` is not
 * enough: it misses the copies that a page split leaves, and all that was deleted without it.
 */
export async function eraseDeleted(db: Db): Promise<void> {
  try {
    // Holding the connection makes this process's queries wait their turn, where a busy one would stop its thread.
    await db.connection().execute(async (held) => {
      const { rows } = await sql<{ file: string }>`pragma database_list`.execute(held);
      const background = new BackgroundSqlite(rows[0]!.file, { timeout: BUSY_TIMEOUT_MS });
      try {
        await background.exec(REWRITE);
      } finally {
        background.close();
      }
    });
    await pRetry(() => db.connection().execute(emptyLog), LOG_TRIES);
  } catch (cause) {
    const left = `the rows are deleted, but the store's files may still hold their text (${messageOf(cause)})`;
    throw new Error(`${left}; purge again`, { cause });
  }
}

async function emptyLog(db: Db): Promise<void> {
  await sql`pragma busy_timeout = 0`.execute(db);
  try {
    const { rows } = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db);
    if (rows[0]?.busy) throw new Error('another program is reading the store');
  } finally {
    await sql.raw(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`).execute(db);
  }
}
