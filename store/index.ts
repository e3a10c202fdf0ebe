import { join } from 'node:path';
import { Kysely, sql } from 'kysely';
import { InputError, messageOf } from '../schemas/errors.js';
import { Audit } from './audit.js';
import { Batches } from './batches.js';
import { Budgets } from './budgets.js';
import { Corpora } from './corpora.js';
import { Deliveries } from './deliveries.js';
import { Keys } from './keys.js';
import { Memories } from './memories.js';
import { migrate } from './migrate.js';
import { ModelCalls } from './model-calls.js';
import { purge, type Purged } from './purge.js';
import { Reviews } from './reviews.js';
import { Runs } from './runs.js';
import { Spend } from './spend.js';
import { Submissions } from './submissions.js';
import type { Database, Tables } from './tables.js';
import { Tasks } from './tasks.js';
import { Trials } from './trials.js';
import { Webhooks } from './webhooks.js';
import { Workflows } from './workflows.js';

export interface StoreLocation extends Pick<Database, 'receivers'> {
  /** Holds the SQLite file, when there is no `databaseUrl`. */
  home: string;
  databaseUrl?: string | undefined;
}

export class Store {
  readonly runs: Runs;
  readonly audit: Audit;
  readonly calls: ModelCalls;
  readonly reviews: Reviews;
  readonly memories: Memories;
  readonly tasks: Tasks;
  readonly deliveries: Deliveries;
  readonly workflows: Workflows;
  readonly batches: Batches;
  readonly corpora: Corpora;
  readonly budgets: Budgets;
  readonly keys: Keys;
  readonly spend: Spend;
  readonly submissions: Submissions;
  readonly trials: Trials;
  readonly webhooks: Webhooks;
  private rewrites = 0;

  constructor(
    readonly database: Database,
    /** Random, and fixed for the store's life. It keeps two stores apart on one Temporal namespace. */
    readonly id: string,
  ) {
    this.runs = new Runs(database);
    this.audit = new Audit(database);
    this.calls = new ModelCalls(database);
    this.reviews = new Reviews(database);
    this.memories = new Memories(database);
    this.tasks = new Tasks(database);
    this.deliveries = new Deliveries(database);
    this.workflows = new Workflows(database);
    this.batches = new Batches(database);
    this.corpora = new Corpora(database);
    this.budgets = new Budgets(database);
    this.keys = new Keys(database);
    this.spend = new Spend(database);
    this.submissions = new Submissions(database);
    this.trials = new Trials(database);
    this.webhooks = new Webhooks(database);
  }

  async purge(beforeMs: number, { dryRun = false } = {}): Promise<Purged> {
    const { db, engine } = this.database;
    const purged = await purge(db, beforeMs, dryRun);
    if (dryRun || engine !== 'sqlite') return purged;
    const { eraseDeleted } = await import('./erase.js');
    this.rewrites++;
    await eraseDeleted(db).finally(() => this.rewrites--);
    return purged;
  }

  /** On PostgreSQL it is a write of no rows, which a standby or a read-only server refuses. */
  async ping(): Promise<void> {
    // A rewrite holds SQLite's one connection. Queries wait for it, and the store is not down.
    if (this.rewrites > 0) return;
    const { db, engine } = this.database;
    await (engine === 'postgres'
      ? sql`update identity set id = id where false`.execute(db)
      : identityOf(this.database));
  }

  close(): Promise<void> {
    return this.database.db.destroy();
  }
}

export async function connect({ home, databaseUrl }: StoreLocation): Promise<Database> {
  if (!databaseUrl) {
    const dialect = await (await import('./sqlite.js')).sqliteDialect(join(home, 'sayso.db'));
    return { db: new Kysely<Tables>({ dialect }), engine: 'sqlite' };
  }
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new InputError('SAYSO_DATABASE_URL: expected a URL that starts with postgres://');
  }
  const dialect = (await import('./postgres.js')).postgresDialect(databaseUrl);
  return { db: new Kysely<Tables>({ dialect }), engine: 'postgres' };
}

/** Opens the store and brings its schema up to date. */
export async function openStore(location: StoreLocation): Promise<Store> {
  let database: Database | undefined;
  try {
    database = { ...(await connect(location)), receivers: location.receivers };
    await migrate(database);
    return new Store(database, await identityOf(database));
  } catch (error) {
    await database?.db.destroy();
    if (error instanceof InputError) throw error;
    const place = location.databaseUrl ? 'at SAYSO_DATABASE_URL' : `in ${location.home}`;
    throw new Error(`can't open the store ${place}: ${messageOf(error)}`, { cause: error });
  }
}

async function identityOf({ db }: Database): Promise<string> {
  return (await db.selectFrom('identity').select('id').executeTakeFirstOrThrow()).id;
}
