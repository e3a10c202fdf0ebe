import { bytesType, dropTables, type Migration } from './migration.js';

const BATCH = 'batch_id text not null references batches (id) on delete cascade';

export const batchWork: Migration = {
  up: (engine) => [
    `create table batch_chunks (
      ${BATCH}, position integer not null, bytes ${bytesType(engine)} not null, primary key (batch_id, position))`,

    `create table batch_records (
      ${BATCH}, position integer not null,
      run_id text references runs (id) on delete cascade, origin text not null,
      primary key (batch_id, position))`,
    `create index batch_records_run on batch_records (run_id)`,

    `create table batch_tallies (
      ${BATCH}, category text not null, status text not null, count integer not null,
      primary key (batch_id, category, status))`,

    `create table reservations (
      id text primary key, ${BATCH}, call text not null, usd double precision not null, expires_at bigint not null)`,
    `create index reservations_call on reservations (batch_id, call)`,

    `create table submissions (
      id text primary key, workflow_id text not null references workflows (id) on delete cascade,
      done integer not null, created_at bigint not null, body text not null)`,
    `create index submissions_workflow on submissions (workflow_id)`,
    `create index submissions_created on submissions (created_at)`,
  ],

  down: () => dropTables('submissions', 'reservations', 'batch_tallies', 'batch_records', 'batch_chunks'),
};
