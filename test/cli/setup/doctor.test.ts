import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkNode, checkStore } from '../../../cli/setup/doctor-checks.js';
import { connect } from '../../../store/index.js';
import { migrate } from '../../../store/migrate.js';
import { sayso, scratch } from '../../support/cli.js';
import { startFakeModel } from '../../support/fake-model.js';

test('finds a Node that is too old', async () => {
  expect(await checkNode('20.9.0')).toMatchObject({ status: 'failed', remedy: 'Install Node 20.19.0 or later.' });
});

test('tells of an older store, and leaves it unmigrated', async () => {
  const home = scratch();
  const database = await connect({ home });
  await migrate(database, 3).finally(() => database.db.destroy());
  const finding = { status: 'warning', detail: expect.stringContaining('schema version 3 of') };
  expect([await checkStore({ home }), await checkStore({ home })]).toMatchObject([finding, finding]);
});

test('goes on after a failure, and gives each its remedy', async () => {
  const model = await startFakeModel();
  onTestFinished(() => model.close());
  const cwd = scratch();
  writeFileSync(join(cwd, 'a-file'), '');
  writeFileSync(join(cwd, 'sayso.config.yaml'), `webhooks:\n  - url: ${model.url}\n`);
  const env = { ...model.env, ANTHROPIC_API_KEY: 'sk-ant-wrong-key', SAYSO_HOME: join(cwd, 'a-file') };
  const { code, stdout } = await sayso(['doctor', '--json', '--provider', 'anthropic'], { cwd, env });
  const remedy = (words) => expect.stringContaining(words);
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      ok: false,
      checks: [
        { name: 'node', status: 'ok' },
        { name: 'config', status: 'warning', remedy: remedy('--config') },
        { name: 'store', status: 'failed', remedy: remedy('SAYSO_HOME') },
        { name: 'temporal', status: 'failed', remedy: remedy('TEMPORAL_ADDRESS') },
        { name: 'provider', status: 'failed', detail: remedy('ANTHROPIC_API_KEY'), remedy: remedy('key') },
      ],
    },
  ]);
  expect(stdout).not.toContain('wrong-key');
});
