import { dropTables, type Migration } from './migration.js';

export const webhooks: Migration = {
  up: () => [
    `create table webhook_watches (
      subject text not null, receiver text not null, told text not null, round integer not null,
      primary key (subject, receiver))`,
    `create table webhook_messages (
      id text primary key, receiver text not null, body text not null, tries integer not null,
      due_at bigint not null)`,
    `create index webhook_messages_due on webhook_messages (receiver, due_at)`,
  ],
  down: () => dropTables('webhook_messages', 'webhook_watches'),
};
