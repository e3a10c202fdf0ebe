import { runs } from './001-runs.js';
import { batchWork } from './002-batch-work.js';
import { service } from './003-service.js';
import { preciseTallies } from './004-precise-tallies.js';
import { tasks } from './005-tasks.js';
import { packs } from './006-packs.js';
import { unpricedCalls } from './007-unpriced-calls.js';
import { trials } from './008-trials.js';
import { limits } from './009-limits.js';
import { webhooks } from './010-webhooks.js';
import { reviewSearch } from './011-review-search.js';
import type { Migration } from './migration.js';

/** A migration's version is its place here, from 1. */
export const MIGRATIONS: Migration[] = [
  runs,
  batchWork,
  service,
  preciseTallies,
  tasks,
  packs,
  unpricedCalls,
  trials,
  limits,
  webhooks,
  reviewSearch,
];
