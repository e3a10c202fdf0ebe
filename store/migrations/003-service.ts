import { dropTables, type Migration } from './migration.js';

const ENDINGS = ['completed', 'failed', 'cancelled'];
const USAGE = ['calls', 'input_tokens', 'output_tokens', 'cost_usd'];
const POSTGRES_SHARDS = 16;

const ended = (row: string, status: string): string => `cast(${row}.status = '${status}' as integer)`;
const ENDED = `new.status in (${ENDINGS.map((status) => `'${status}'`).join(', ')})`;
const USED = USAGE.map((column) => `new.${column} > old.${column}`).join(' or ');

const COUNTED = {
  insert: {
    when: ENDED,
    set: [
      ...ENDINGS.map((status) => `${status} = ${status} + ${ended('new', status)}`),
      ...USAGE.map((column) => `${column} = ${column} + new.${column}`),
    ],
  },
  update: {
    when: `(${ENDED} and new.status <> old.status) or ${USED}`,
    set: [
      ...ENDINGS.map((status) => `${status} = ${status} + ${ended('new', status)} * (1 - ${ended('old', status)})`),
      ...USAGE.map((column) => `${column} = ${column} + (new.${column} - old.${column})`),
    ],
  },
};

const TRIGGERS = {
  sqlite: Object.entries(COUNTED).map(
    ([event, { when, set }]) => `create trigger totals_on_${event} after ${event} on runs when ${when}
      begin update totals set ${set.join(', ')}; end`,
  ),
  // Deferred, so that its row is the last lock a transaction takes and can be no part of a deadlock.
  // Sharded by connection, so that workers seldom queue for it.
  postgres: Object.entries(COUNTED).flatMap(([event, { when, set }]) => [
    `create function totals_on_${event}() returns trigger language plpgsql as $$ begin
      update totals set ${set.join(', ')} where shard = pg_backend_pid() % ${POSTGRES_SHARDS};
      return null;
    end $$`,
    `create constraint trigger totals_on_${event} after ${event} on runs deferrable initially deferred
      for each row when (${when}) execute function totals_on_${event}()`,
  ]),
};

const SO_FAR = [...ENDINGS.map((status) => ended('runs', status)), ...USAGE].map((term) => `coalesce(sum(${term}), 0)`);
const OTHER_SHARDS = `insert into totals select generate_series(1, ${POSTGRES_SHARDS - 1}), 0, 0, 0, 0, 0, 0, 0`;

export const service: Migration = {
  up: (engine) => [
    `create table api_keys (
      name text primary key, sha256 text not null unique, role text not null,
      created_at bigint not null, revoked_at bigint)`,

    `create table totals (
      shard integer primary key, completed bigint not null, failed bigint not null, cancelled bigint not null,
      calls bigint not null, input_tokens bigint not null, output_tokens bigint not null,
      cost_usd double precision not null)`,
    ...TRIGGERS[engine],
    `insert into totals select 0, ${SO_FAR.join(', ')} from runs`,
    ...(engine === 'postgres' ? [OTHER_SHARDS] : []),
    `create index runs_open on runs (status) where stage <> 'ended'`,
  ],

  down: (engine) => [
    'drop index runs_open',
    ...Object.keys(COUNTED).map((event) =>
      engine === 'postgres' ? `drop function totals_on_${event} cascade` : `drop trigger totals_on_${event}`,
    ),
    ...dropTables('totals', 'api_keys'),
  ],
};
