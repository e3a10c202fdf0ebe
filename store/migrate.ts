import { sql } from 'kysely';
import { InputError } from '../schemas/errors.js';
import { MIGRATIONS } from './migrations/index.js';
import type { Database, Db } from './tables.js';

const POSTGRES_LOCK = 0x7361_7973;

/**
 * Moves the schema up or down to `target`, one transaction a migration, and refuses a schema newer than this code.
 * Kysely's own migrator takes no lock between SQLite processes and uses no transaction there.
 */
export async function migrate({ db, engine }: Database, target = MIGRATIONS.length): Promise<void> {
  if ((await versionOf(db).catch(() => null)) === target) return;
  for (let done = false; !done;) {
    done = await db.transaction().execute(async (trx) => {
      if (engine === 'postgres') await sql`select pg_advisory_xact_lock(${POSTGRES_LOCK})`.execute(trx);
      await sql`create table if not exists schema_migrations (version integer primary key, applied_at bigint not null)`.execute(
        trx,
      );
      const version = await versionOf(trx);
      if (version > MIGRATIONS.length) {
        throw new InputError(
          `the store has schema version ${version}, and this sayso knows versions up to ${MIGRATIONS.length}; upgrade sayso`,
        );
      }
      if (version === target) return true;
      if (version > target) await MIGRATIONS[version - 1]!.beforeDown?.(trx);
      const statements = version < target ? MIGRATIONS[version]!.up(engine) : MIGRATIONS[version - 1]!.down(engine);
      for (const statement of statements) await sql.raw(statement).execute(trx);
      if (version < target) await MIGRATIONS[version]!.afterUp?.(trx);
      await (
        version < target
          ? trx.insertInto('schema_migrations').values({ version: version + 1, applied_at: Date.now() })
          : trx.deleteFrom('schema_migrations').where('version', '=', version)
      ).execute();
      return false;
    });
  }
}

export async function versionOf(db: Db): Promise<number> {
  const row = await db.selectFrom('schema_migrations').select(db.fn.max('version').as('version')).executeTakeFirst();
  return row?.version ?? 0;
}
