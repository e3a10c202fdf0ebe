import { dropTables, type Migration } from './migration.js';

const RUN = 'references runs (id) on delete cascade';

export const tasks: Migration = {
  up: () => [
    `create table tasks (
      id text primary key, run_id text not null ${RUN}, status text not null, position integer not null,
      expires_at bigint not null, request text, reply text)`,
    `create index tasks_run on tasks (run_id)`,
    `create table deliveries (run_id text primary key ${RUN}, body text not null)`,
  ],

  down: () => dropTables('deliveries', 'tasks'),
};
