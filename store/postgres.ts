import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  PostgresDialect,
  PostgresDriver,
} from 'kysely';
import pg from 'pg';

/**
 * A frozen process must not hold its row locks for ever. The limit is set in each transaction, because PgBouncer
 * refuses it at start-up and shares a session among clients.
 */
const BEGIN = "begin; set local idle_in_transaction_session_timeout = '120s'";

class GuardedDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw(BEGIN));
  }
}

/** pg takes every `sslmode` that encrypts for `verify-full`. This asks for libpq's meaning, which a URL's author expects. */
function withLibpqSslMode(url: string, env: NodeJS.ProcessEnv): string {
  const [address, query = ''] = url.split(/\?(.*)/s);
  const given = new URLSearchParams(query);
  if (given.has('uselibpqcompat') || given.has('ssl')) return url;
  const mode = given.get('sslmode') ?? env.PGSSLMODE ?? '';
  // Without a root certificate, libpq's `verify-ca` is an error, and pg's checks against the system's.
  if (!['prefer', 'require'].includes(mode) && !(mode === 'verify-ca' && given.has('sslrootcert'))) return url;
  return `${address}?${query && `${query}&`}sslmode=${mode}&uselibpqcompat=true`;
}

export function postgresDialect(url: string): Dialect {
  // Every bigint here is a time or a count, well within a double.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString: withLibpqSslMode(url, process.env),
    types,
    max: 10,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
    // After a failover, a busy connection would otherwise stay with the server that is now read-only.
    maxLifetimeSeconds: 60,
  });
  // A dropped connection fails its query and is replaced. Unheard, its error event would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return new (class extends PostgresDialect {
    override createDriver = (): Driver => new GuardedDriver({ pool });
  })({ pool });
}
