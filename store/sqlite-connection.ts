import type { SqliteDatabase, SqliteStatement } from 'kysely';
import type Libsql from 'libsql';

const MAX_STATEMENTS = 200;
const BINDABLE = new Set(['string', 'number', 'bigint', 'undefined']);
const CONTROL = /^(begin|commit|rollback)\b/;
const READING = /^\s*(select|pragma)\b/;

/** A libsql connection as Kysely needs it, with its statements prepared once and its sharp edges covered. */
export class SqliteConnection implements SqliteDatabase {
  private readonly statements = new Map<string, SqliteStatement>();

  constructor(private readonly sqlite: Libsql.Database) {}

  prepare(sql: string): SqliteStatement {
    // A statement would go on working after `close`: libsql keeps the file open until the last one is collected.
    if (!this.sqlite.open) throw new Error('the store is closed');
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= MAX_STATEMENTS) this.statements.clear();
      this.statements.set(sql, (statement = this.statementOf(sql)));
    }
    return statement;
  }

  close(): void {
    if (!this.sqlite.open) return;
    this.statements.clear();
    try {
      // For the same reason, closing does not move the log into the main file. If others are at work, the last does.
      this.sqlite.exec('pragma busy_timeout = 0; pragma wal_checkpoint(truncate)');
    } catch {
      // The disk is full or read-only. The log stays, and is part of the store.
    }
    this.sqlite.close();
  }

  /**
   * A prepared statement that finds the store busy stays in progress, libsql has no way to reset it, and no later write
   * would ever commit. So only `exec` waits for the write lock.
   */
  private statementOf(sql: string): SqliteStatement {
    const { sqlite } = this;
    if (CONTROL.test(sql)) {
      const run = () => (sqlite.exec(sql), { changes: 0, lastInsertRowid: 0 });
      return { reader: false, run, all: () => [], iterate: () => [].values() };
    }
    const statement = sqlite.prepare(sql);
    const writes = !READING.test(sql);
    const execute = <Result>(parameters: readonly unknown[], step: () => Result): Result => {
      parameters.forEach(requireBindable);
      return writes && !sqlite.inTransaction ? this.inOwnTransaction(step) : step();
    };
    const all = (parameters: readonly unknown[]) =>
      execute(parameters, () => statement.all(parameters) as Record<string, unknown>[]).map(withBuffers);
    return {
      reader: statement.reader,
      run: (parameters) => execute(parameters, () => statement.run(parameters)),
      all,
      iterate: (parameters) => all(parameters).values(),
    };
  }

  private inOwnTransaction<Result>(step: () => Result): Result {
    this.sqlite.exec('begin immediate');
    try {
      const result = step();
      this.sqlite.exec('commit');
      return result;
    } finally {
      if (this.sqlite.inTransaction) this.sqlite.exec('rollback');
    }
  }
}

/** libsql aborts the whole process when it is given a boolean. */
function requireBindable(value: unknown): void {
  const type = typeof value;
  if (BINDABLE.has(type) || value === null || value instanceof Uint8Array) return;
  throw new TypeError(`SQLite can't store a value of type ${type}`);
}

function withBuffers(row: Record<string, unknown>): Record<string, unknown> {
  for (const column in row) if (row[column] instanceof ArrayBuffer) row[column] = Buffer.from(row[column]);
  return row;
}
