// Usage: npx tsx test/releases/record.ts NAME, after a build.
// Records what today's code leaves in a store, in Temporal and in a repository, for every later release to open.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { historyFromJSON, historyToJSON } from '@temporalio/common/proto-utils';
import Libsql from 'libsql';
import pRetry from 'p-retry';
import { isClosed, packExecutions } from '../../services/histories.js';
import { openSession } from '../../cli/session.js';
import { loadEnvironment } from '../../cli/settings.js';
import { startFakeModel } from '../support/fake-model.js';
import { recordProject } from './project.js';
import { playScenarios, respond } from './scenarios.js';

const [name] = process.argv.slice(2);
const folder = fileURLToPath(new URL(`recordings/${name}`, import.meta.url));
if (!name || existsSync(folder)) throw new Error('give the recording a name that no earlier one has');

/** These fields name the machine and the folder that made the recording. */
const anonymous = (history) =>
  JSON.parse(historyToJSON(history), (key, value) => {
    if (/identity$/i.test(key) || key === 'stackTrace') return '';
    return key === 'taskQueue' && value.kind?.endsWith('STICKY') ? { ...value, name: 'sticky' } : value;
  });

for (const variable of Object.keys(process.env)) {
  if (/^(ANTHROPIC_|OPENAI_|TEMPORAL_|SAYSO_(?!TEMPORAL_BIN))/.test(variable)) delete process.env[variable];
}
const home = mkdtempSync(join(tmpdir(), 'sayso-recording-'));
const model = await startFakeModel({ respond, batchPolls: 1 });
const project = await recordProject(join(home, 'project'));
const environment = { ...(await loadEnvironment({ config: join(home, 'project', 'sayso.config.yaml') })), home };
const session = await openSession(environment, { ownQueue: 'command', warn: () => {} });
try {
  const { store, services, taskQueue } = session;
  const { dispatcher } = services;
  const settings = { ...environment.model, env: model.env };
  await session.work({ taskQueue, model: settings });
  await session.work({ taskQueue: dispatcher.sharedQueue, model: null });
  const shown = await playScenarios(session, model);

  const { db } = store.database;
  const pages = (await db.selectFrom('workflows').select('id').execute()).map(({ id }) => id);
  const histories = {};
  for (const id of [...pages, ...Object.values(shown.batches).map((batch) => batch.id), shown.trial.trialId]) {
    const atRest = async () => {
      const executions = await dispatcher.executionsOf(id);
      const waits = executions.at(-1).events.at(-1).timerStartedEventAttributes;
      if (!waits && !isClosed(executions)) throw new Error(`${id} is still moving`);
      return executions;
    };
    const executions = await pRetry(atRest, { minTimeout: 100 });
    histories[id] = executions.map(anonymous);
    if (isClosed(executions) && id !== shown.trial.trialId)
      await store.workflows.saveHistory(id, packExecutions(histories[id].map(historyFromJSON)));
  }

  const source = new Libsql(join(home, 'sayso.db'));
  source.prepare('vacuum into ?').run(join(home, 'copy.db'));
  source.close();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'sayso.db.gz'), gzipSync(readFileSync(join(home, 'copy.db'))));
  writeFileSync(join(folder, 'histories.json.gz'), gzipSync(JSON.stringify(histories)));
  writeFileSync(join(folder, 'shown.json'), `${JSON.stringify({ ...shown, project }, null, 2)}\n`);
  cpSync(join(home, 'project'), join(folder, 'project'), { recursive: true });
} finally {
  await session.close();
  await model.close();
  rmSync(home, { recursive: true, force: true });
}
