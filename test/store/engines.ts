import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { newDraft, record } from '../../compiler/run/state.js';
import { DEFAULT_OPTIONS } from '../../schemas/defaults.js';
import { openStore } from '../../store/index.js';
import { scratch } from '../support/cli.js';
import { startPostgres } from '../support/postgres.js';

export const SETUP = { options: DEFAULT_OPTIONS, rules: [], disabledRules: [], price: null };

/** Declares the same tests for SQLite and for a real PostgreSQL. Each test gets an empty database. */
export function onBothEngines(declare) {
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres.close());

  describe.each(['sqlite', 'postgres'])('%s', (engine) => {
    const locate = async () => ({
      home: scratch(),
      databaseUrl: engine === 'postgres' ? await postgres.newDatabase() : undefined,
    });
    async function open(location) {
      const store = await openStore(location ?? (await locate()));
      onTestFinished(() => store.close());
      return store;
    }
    declare({ engine, locate, open });
  });
}

export async function addRun(store, prompt = 'Be brief.', more = {}) {
  const draft = newDraft(prompt, DEFAULT_OPTIONS);
  return (
    await store.runs.create({ draft, setup: SETUP, taskQueue: 'q', submittedBy: 'tester', fingerprint: 'f', ...more })
  ).id;
}

export const append = (store, id, ...events) =>
  store.runs.change({ ids: [id] }, (run) => events.forEach((event) => record(run, event)));

export const ignored = (problem) => ({ type: 'decision_ignored', data: { problem, payload: '{}' } });

export async function addBatch(store, limits = {}, prompts = []) {
  const plan = { name: 'a.csv', submittedBy: 'tester', corpus: {}, economy: false, uploaded: true };
  const batch = await store.batches.begin(plan, SETUP, 'q', limits);
  const records = prompts.map((text, line) => ({ text, origin: { file: 'a.csv', line, place: 'prompt' } }));
  const draftOf = (prompt) => newDraft(prompt, DEFAULT_OPTIONS);
  if (records.length > 0) await store.corpora.addRecords(batch, 0, records, { pageSize: 2, draftOf });
  await store.batches.activate(batch.id, 'f', undefined);
  return batch.id;
}
