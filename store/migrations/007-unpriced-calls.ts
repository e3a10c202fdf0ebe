import { dropTables, type Migration } from './migration.js';

export const unpricedCalls: Migration = {
  up: () => ['create table unpriced (calls bigint not null)', 'insert into unpriced values (0)'],
  down: () => dropTables('unpriced'),
};
