import { expect, onTestFinished, test } from 'vitest';
import { endRun, newDraft } from '../../compiler/run/state.js';
import { DEFAULT_OPTIONS as options } from '../../schemas/defaults.js';
import { openStore } from '../../store/index.js';
import { migrate } from '../../store/migrate.js';
import { totalsOf } from '../../store/totals.js';
import { scratch } from '../support/cli.js';
import { startPostgres } from '../support/postgres.js';

async function postgresUrl() {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.close());
  return postgres.newDatabase();
}

test.each([
  ['SQLite', async () => undefined],
  ['PostgreSQL', postgresUrl],
])('totals on %s take in the runs from before their migration, and count each ending once', async (_, url) => {
  const store = await openStore({ home: scratch(), databaseUrl: await url() });
  onTestFinished(() => store.close());
  async function create() {
    const draft = newDraft('Hello.', options);
    const setup = { options, rules: [], disabledRules: [], price: null };
    return (await store.runs.create({ draft, setup, taskQueue: 'none', submittedBy: 'test', fingerprint: '' })).id;
  }
  const cancel = (id) =>
    store.runs.change({ ids: [id] }, (run) => endRun(run, { type: 'cancelled', data: { by: 'test' } }));

  await cancel(await create());
  await migrate(store.database, 2);
  await migrate(store.database);
  const [, ...ids] = await Promise.all(Array.from({ length: 21 }, create));
  await Promise.all([...ids, ...ids].map(cancel));

  expect(await totalsOf(store.database)).toEqual({
    ended: { completed: 0, failed: 0, cancelled: 21 },
    open: { running: 1, awaiting_review: 0 },
    usage: { calls: 0, inputTokens: 0, outputTokens: 0, costUsd: 0 },
    unpricedCalls: 0,
  });
});
