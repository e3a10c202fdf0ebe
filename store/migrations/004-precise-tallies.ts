import type { Migration } from './migration.js';

export const preciseTallies: Migration = {
  up: () => ['alter table batch_tallies add column precise integer not null default 0'],
  down: () => ['alter table batch_tallies drop column precise'],
};
