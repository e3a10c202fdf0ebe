import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { sayso } from '../../support/cli.js';

const OUTSIDE = 'needs an outside Temporal and PostgreSQL: set';
const ONE_MACHINE = 'or use sayso serve on one machine';

test.each([
  [['api'], {}, `sayso api ${OUTSIDE} TEMPORAL_ADDRESS and SAYSO_DATABASE_URL, ${ONE_MACHINE}`],
  [['worker'], { TEMPORAL_PROFILE: 'staging' }, `sayso worker ${OUTSIDE} SAYSO_DATABASE_URL, ${ONE_MACHINE}`],
  [['serve', '--port', '70000'], {}, `--port: "70000" won't do: expected a whole number from 0 to 65535`],
  [['serve'], { SAYSO_GRACE: 'soon' }, `SAYSO_GRACE: "soon" won't do: expected a duration such as 45s, up to 1h`],
  [
    ['serve', '--provider', 'anthropic'],
    {},
    'the anthropic provider needs a key: set ANTHROPIC_API_KEY, or use --provider catalog',
  ],
  [
    ['serve', '--host', '0.0.0.0', '--port', '0'],
    {},
    '--host 0.0.0.0: with no API key the service listens on loopback only; first run sayso keys create NAME --role admin',
  ],
])('refuses to start %j with %j', async (args, env, message) => {
  expect(await sayso(args, { env })).toMatchObject({ code: 2, stdout: '', stderr: `sayso: ${message}\n` });
});

test('says so when the port is taken', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  const { port } = holder.address();
  expect(await sayso(['serve', '--port', String(port)])).toMatchObject({
    code: 2,
    stderr: `sayso: can't listen on 127.0.0.1:${port}: the port is in use; stop what holds it, or choose another\n`,
  });
});
