import { randomBytes } from 'node:crypto';
import { bytesType, dropTables, type Migration } from './migration.js';

const USAGE = `calls integer not null, input_tokens bigint not null, output_tokens bigint not null,
  cost_usd double precision not null`;

// An event leaves the table only together with its run.
const APPEND_ONLY = {
  sqlite: [
    `create trigger audit_events_no_update before update on audit_events
      begin select raise(abort, 'audit events are append-only'); end`,
    `create trigger audit_events_no_delete before delete on audit_events
      when exists (select 1 from runs where id = old.run_id)
      begin select raise(abort, 'audit events are append-only'); end`,
  ],
  postgres: [
    `create function audit_events_guard() returns trigger language plpgsql as $$ begin
      if tg_op = 'UPDATE' or exists (select 1 from runs where id = old.run_id) then
        raise exception 'audit events are append-only';
      end if;
      return old;
    end $$`,
    `create trigger audit_events_guard before update or delete on audit_events
      for each row execute function audit_events_guard()`,
  ],
};

export const runs: Migration = {
  up: (engine) => [
    `create table identity (id text primary key)`,
    `insert into identity values ('${randomBytes(4).toString('hex')}')`,
    `create table documents (sha256 text primary key, body text not null)`,

    `create table batches (
      id text primary key, state text not null, plan text not null,
      setup text not null references documents (sha256) on delete restrict,
      task_queue text not null, fingerprint text, idempotency_key text unique, stop_reason text,
      prompts integer not null, bad_records integer not null,
      max_calls integer, max_cost double precision, admitted integer not null,
      requests_per_minute double precision, spacing_ms double precision not null,
      paused_until bigint not null, next_call_at double precision not null,
      created_at bigint not null, ${USAGE})`,
    `create index batches_setup on batches (setup)`,
    `create index batches_fingerprint on batches (fingerprint)`,

    `create table workflows (
      id text primary key, task_queue text not null,
      batch_id text references batches (id) on delete cascade,
      due_at bigint, history ${bytesType(engine)})`,
    `create index workflows_batch on workflows (batch_id, id)`,
    `create index workflows_due on workflows (due_at) where due_at is not null`,

    `create table runs (
      id text primary key,
      workflow_id text not null references workflows (id) on delete cascade,
      batch_id text references batches (id) on delete cascade,
      setup text not null references documents (sha256) on delete restrict,
      status text not null, stage text not null, error_code text,
      submitted_by text not null, idempotency_key text, fingerprint text not null,
      created_at bigint not null, updated_at bigint not null,
      audit_count integer not null, audit_head text not null, ${USAGE},
      excerpt text not null, state text not null, prompt text not null)`,
    `create index runs_workflow on runs (workflow_id)`,
    `create index runs_setup on runs (setup)`,
    `create index runs_batch on runs (batch_id, id)`,
    `create index runs_batch_status on runs (batch_id, status, id)`,
    `create index runs_batch_prompt on runs (batch_id, fingerprint) where batch_id is not null`,
    `create unique index runs_idempotency on runs (idempotency_key) where idempotency_key is not null`,

    `create table audit_events (
      run_id text not null references runs (id) on delete cascade, seq integer not null,
      at text not null, type text not null, hash text not null, data text not null,
      primary key (run_id, seq))`,
    ...APPEND_ONLY[engine],

    `create table model_calls (
      run_id text not null references runs (id) on delete cascade, seq integer not null,
      attempt integer not null, key text not null, shareable integer not null,
      primary key (run_id, seq))`,
    `create index model_calls_shared on model_calls (key) where shareable = 1`,

    `create table reviews (
      id text primary key,
      run_id text not null references runs (id) on delete cascade,
      batch_id text references batches (id) on delete cascade,
      status text not null, category text not null, confidence double precision, group_key text not null,
      created_at bigint not null, expires_at bigint not null, body text not null, decided text)`,
    `create index reviews_run on reviews (run_id, status)`,
    `create index reviews_batch on reviews (batch_id, status, id)`,
    `create index reviews_status on reviews (status, id)`,
    `create index reviews_group on reviews (group_key, status, id)`,

    `create table memories (id text primary key, body text not null)`,
  ],

  down: (engine) => [
    ...dropTables('memories', 'reviews', 'model_calls', 'audit_events'),
    ...dropTables('runs', 'workflows', 'batches', 'documents', 'identity'),
    ...(engine === 'postgres' ? ['drop function audit_events_guard'] : []),
  ],
};
