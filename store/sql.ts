import { hash, randomUUID } from 'node:crypto';
import { type CompiledQuery, type Insertable, type SelectQueryBuilder, sql } from 'kysely';
import type { Setup } from '../schemas/options.js';
import type { Page } from '../schemas/run.js';
import type { Usage } from '../schemas/span.js';
import type { Database, Db, Engine, Tables, UsageColumns } from './tables.js';

export const sha256 = (data: string | Uint8Array): string => hash('sha256', data, 'hex');

let lastTick = 0;

/** An id that sorts by time of creation. */
export function newId(prefix: string): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1024);
  return `${prefix}_${lastTick.toString(16).padStart(13, '0')}${randomUUID().slice(-10)}`;
}

export function* chunksOf<Item>(items: readonly Item[], size = 500): Generator<Item[]> {
  for (let first = 0; first < items.length; first += size) yield items.slice(first, first + size);
}

/** Inserts any number of rows, within both databases' limits on parameters. */
export async function insertAll<Name extends keyof Tables>(
  db: Db,
  table: Name,
  rows: Insertable<Tables[Name]>[],
): Promise<void> {
  for (const chunk of chunksOf(rows, 256)) await db.insertInto(table).values(chunk).execute();
}

/** Updates runs by id. The statement is built once for each set of columns, since building costs as much as running. */
export async function updateRuns(db: Db, rows: [id: string, columns: Partial<Tables['runs']>][]): Promise<void> {
  const statements = new Map<string, CompiledQuery>();
  for (const [id, columns] of rows) {
    const shape = Object.keys(columns).join();
    const statement = statements.get(shape) ?? db.updateTable('runs').set(columns).where('id', '=', id).compile();
    statements.set(shape, statement);
    await db.executeQuery({ ...statement, parameters: [...Object.values(columns), id] });
  }
}

/** Holds the selected rows until the transaction ends. A SQLite transaction already holds the whole database. */
export const locking = <Query extends SelectQueryBuilder<Tables, never, unknown>>(
  engine: Engine,
  query: Query,
): Query => (engine === 'postgres' ? (query.forNoKeyUpdate() as Query) : query);

/** Lets one transaction at a time work under this name. A SQLite transaction already holds the whole database. */
export async function lockName({ db, engine }: Database, name: string): Promise<void> {
  if (engine === 'postgres') await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(db);
}

export interface Paging {
  limit: number;
  cursor?: string | undefined;
}

/** Makes a page of up to `limit + 1` items; the extra one only shows that there is more. */
export function pageOf<Item extends { id: string }>(items: Item[], limit: number): Page<Item> {
  return { items: items.slice(0, limit), nextCursor: items.length > limit ? items[limit - 1]!.id : null };
}

export const USAGE_COLUMNS = ['calls', 'input_tokens', 'output_tokens', 'cost_usd'] as const;

/** With the `setup` that the calls were made under, it says if their cost is unknown. */
export const usageOf = (row: UsageColumns, setup?: Setup): Usage => ({
  calls: row.calls,
  inputTokens: row.input_tokens,
  outputTokens: row.output_tokens,
  costUsd: Math.round(row.cost_usd * 1e9) / 1e9,
  ...(setup?.price === null && row.calls > 0 && { costUnknown: true }),
});

export function totalUsage(usages: Usage[]): Usage {
  const sum = (field: Exclude<keyof Usage, 'costUnknown'>): number =>
    usages.reduce((total, usage) => total + usage[field], 0);
  return {
    calls: sum('calls'),
    inputTokens: sum('inputTokens'),
    outputTokens: sum('outputTokens'),
    costUsd: sum('costUsd'),
  };
}

export const UNUSED: UsageColumns = { calls: 0, input_tokens: 0, output_tokens: 0, cost_usd: 0 };

export const iso = (ms: number): string => new Date(ms).toISOString();
