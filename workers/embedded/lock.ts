import Database from 'better-sqlite3';
import { messageOf } from '../../schemas/errors.js';

// A collected handle would close its file, and so drop its lock.
const held = new Set<Database.Database>();

/**
 * Takes a lock that the operating system frees when this process dies, however it dies. Returns the
 * function that frees it sooner, or undefined when another has it. Node has no flock; SQLite does.
 */
export function tryLock(path: string): (() => void) | undefined {
  const db = new Database(path, { timeout: 0 });
  try {
    db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    db.close();
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return undefined;
    throw new Error(`cannot lock ${path}: ${messageOf(error)}`, { cause: error });
  }
  held.add(db);
  return () => {
    held.delete(db);
    db.close();
  };
}
