import { resolve } from 'node:path';
import Database from 'libsql';
import { messageOf } from '../../schemas/errors.js';

// A collected handle would close its file, and so drop its lock.
const held = new Set<Database.Database>();

/**
 * Takes a lock that the operating system frees when this process dies, however it dies. Returns the
 * function that frees it sooner, or undefined when another has it. Node has no flock; SQLite does.
 */
export function tryLock(path: string): (() => void) | undefined {
  let db: Database.Database | undefined;
  try {
    db = new Database(resolve(path), { timeout: 0 });
    // No statement is prepared, since one would keep the file open, and locked, past `close`.
    db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    db?.close();
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return undefined;
    throw new Error(`cannot lock ${path}: ${messageOf(error)}`, { cause: error });
  }
  held.add(db);
  return () => {
    held.delete(db);
    db.close();
  };
}
