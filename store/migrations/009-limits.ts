import { dropTables, type Migration } from './migration.js';

export const limits: Migration = {
  up: () => [
    `alter table api_keys add column limits text not null default '{}'`,
    `create table spend (
      day text not null, payer text not null, usd double precision not null,
      in_flight integer not null, held_until bigint not null, primary key (day, payer))`,
    'create table service_limits (daily_spend double precision)',
    'insert into service_limits values (null)',
    'create index runs_submitter on runs (submitted_by, id) where batch_id is null',
  ],

  down: () => [
    'drop index runs_submitter',
    ...dropTables('service_limits', 'spend'),
    'alter table api_keys drop column limits',
  ],
};
