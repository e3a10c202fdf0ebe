import { sql } from 'kysely';
import { connect, type StoreLocation } from './index.js';
import { versionOf } from './migrate.js';
import { MIGRATIONS } from './migrations/index.js';

/** The store's schema version, 0 for a new one, with no migration. Throws if the store can't be reached or written. */
export async function inspectStore(location: StoreLocation): Promise<{ version: number; latest: number }> {
  const { db } = await connect(location);
  try {
    const isNew = !(await db.introspection.getTables()).some(({ name }) => name === 'schema_migrations');
    if (!isNew) await sql`update schema_migrations set version = version where false`.execute(db);
    return { version: isNew ? 0 : await versionOf(db), latest: MIGRATIONS.length };
  } finally {
    await db.destroy();
  }
}
