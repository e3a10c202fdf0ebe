import { dropTables, type Migration } from './migration.js';

const TRIAL = 'trial_id text not null references trials (id) on delete cascade';

// An event leaves the table only together with its trial.
const APPEND_ONLY = {
  sqlite: [
    `create trigger trial_events_no_update before update on trial_events
      begin select raise(abort, 'audit events are append-only'); end`,
    `create trigger trial_events_no_delete before delete on trial_events
      when exists (select 1 from trials where id = old.trial_id)
      begin select raise(abort, 'audit events are append-only'); end`,
  ],
  postgres: [
    `create function trial_events_guard() returns trigger language plpgsql as $$ begin
      if tg_op = 'UPDATE' or exists (select 1 from trials where id = old.trial_id) then
        raise exception 'audit events are append-only';
      end if;
      return old;
    end $$`,
    `create trigger trial_events_guard before update or delete on trial_events
      for each row execute function trial_events_guard()`,
  ],
};

export const trials: Migration = {
  up: (engine) => [
    `create table trials (
      id text primary key, state text not null, task_queue text not null, submitted_by text not null,
      fingerprint text not null, idempotency_key text unique, stop_reason text,
      max_calls integer, max_cost double precision, admitted integer not null,
      requests_per_minute double precision, spacing_ms double precision not null,
      paused_until bigint not null, next_call_at double precision not null,
      calls integer not null, input_tokens bigint not null, output_tokens bigint not null,
      cost_usd double precision not null, done integer not null, total integer not null,
      audit_count integer not null, audit_head text not null,
      created_at bigint not null, updated_at bigint not null, brief text not null)`,
    `create index trials_fingerprint on trials (fingerprint)`,
    `create index trials_state on trials (state)`,

    `create table trial_plans (${TRIAL} primary key, plan text not null, outcome text)`,

    `create table trial_pages (
      ${TRIAL}, page integer not null, done integer not null, inputs text not null, primary key (trial_id, page))`,

    `create table trial_events (
      ${TRIAL}, seq integer not null, page integer,
      at text not null, type text not null, hash text not null, data text not null, primary key (trial_id, seq))`,
    `create index trial_events_page on trial_events (trial_id, page, seq)`,
    ...APPEND_ONLY[engine],

    `create table trial_reservations (
      id text primary key, ${TRIAL}, call text not null, usd double precision not null, expires_at bigint not null)`,
    `create index trial_reservations_call on trial_reservations (trial_id, call)`,
  ],

  down: (engine) => [
    ...dropTables('trial_reservations', 'trial_events', 'trial_pages', 'trial_plans', 'trials'),
    ...(engine === 'postgres' ? ['drop function trial_events_guard'] : []),
  ],
};
