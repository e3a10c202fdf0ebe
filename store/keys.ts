import { randomBytes } from 'node:crypto';
import type { ApiKey, KeyRole } from '../schemas/keys.js';
import type { KeyLimits } from '../schemas/limits.js';
import { iso, sha256 } from './sql.js';
import type { Database, KeyRow } from './tables.js';

/** API keys. A secret is 256 random bits, so a plain hash keeps it as well as a slow one would. */
export class Keys {
  constructor(private readonly database: Database) {}

  /** Gives the secret, which can't be had again. Null if the name is taken, in any letter case. */
  async create(name: string, role: KeyRole, limits: KeyLimits = {}): Promise<(ApiKey & { key: string }) | null> {
    if ((await this.list()).some((other) => other.name.toLowerCase() === name.toLowerCase())) return null;
    const key = `sayso_${randomBytes(32).toString('hex')}`;
    const row = await this.database.db
      .insertInto('api_keys')
      .values({ name, role, sha256: sha256(key), created_at: Date.now(), limits: JSON.stringify(limits) })
      .onConflict((conflict) => conflict.column('name').doNothing())
      .returningAll()
      .executeTakeFirst();
    return row ? { ...keyOf(row), key } : null;
  }

  /** Null for a secret that is unknown or revoked. */
  async find(secret: string): Promise<ApiKey | null> {
    const row = await this.rows().where('sha256', '=', sha256(secret)).executeTakeFirst();
    return row?.revoked_at === null ? keyOf(row) : null;
  }

  /** Oldest first, revoked ones included. */
  async list(): Promise<ApiKey[]> {
    return (await this.rows().orderBy('created_at').orderBy('name').execute()).map(keyOf);
  }

  /** Revoked keys count, so that revoking one never opens a service up. */
  async everMade(): Promise<boolean> {
    return (await this.rows().limit(1).executeTakeFirst()) !== undefined;
  }

  /** Revoking twice is harmless. Null if there is no such key. */
  async revoke(name: string): Promise<ApiKey | null> {
    const row = await this.database.db
      .updateTable('api_keys')
      .set((key) => ({ revoked_at: key.fn.coalesce('revoked_at', key.val(Date.now())) }))
      .where('name', '=', name)
      .returningAll()
      .executeTakeFirst();
    return row ? keyOf(row) : null;
  }

  /** Replaces a key's limits. */
  async limit(name: string, limits: KeyLimits): Promise<ApiKey> {
    const update = this.database.db.updateTable('api_keys').set('limits', JSON.stringify(limits));
    return keyOf(await update.where('name', '=', name).returningAll().executeTakeFirstOrThrow());
  }

  private rows() {
    return this.database.db.selectFrom('api_keys').selectAll();
  }
}

export const limitsOf = ({ limits }: Pick<KeyRow, 'limits'>): KeyLimits => JSON.parse(limits) as KeyLimits;

const keyOf = ({ name, role, created_at, revoked_at, limits }: KeyRow): ApiKey => ({
  name,
  role,
  createdAt: iso(created_at),
  revokedAt: revoked_at === null ? null : iso(revoked_at),
  ...(limits !== '{}' && { limits: limitsOf({ limits }) }),
});
