import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Connection } from '@temporalio/client';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../schemas/errors.js';
import { heartbeatIntervalOf, openTemporal } from '../../../workers/temporal.js';
import { sayso, scratch } from '../../support/cli.js';
import { open } from './helpers.js';

const PROFILES = `
[profile.staging]
address = "127.0.0.1:2"
namespace = "stage"
[profile.bare]
namespace = "x"
`;

function openProfile(profile) {
  const home = scratch();
  const file = join(home, 'temporal.toml');
  writeFileSync(file, PROFILES);
  return openTemporal({ home, env: { TEMPORAL_CONFIG_FILE: file, TEMPORAL_PROFILE: profile } });
}

describe('an outside server', () => {
  it('is used as it is: nothing is started, written or stopped', async () => {
    const { address } = await open(scratch());
    const home = join(scratch(), 'home');
    const server = await openTemporal({ home, env: { TEMPORAL_ADDRESS: address, TEMPORAL_API_KEY: '' } });
    await server.close();
    expect(server).toMatchObject({ embedded: false, namespace: 'default' });
    expect(server.connectionOptions).toEqual({ address });
    expect(existsSync(home)).toBe(false);

    const connection = await Connection.connect(server.connectionOptions);
    const { namespaceInfo } = await connection.workflowService.describeNamespace({ namespace: server.namespace });
    await connection.close();
    expect(namespaceInfo.name).toBe('default');
  });

  it('takes the namespace, key and headers from the standard variables', async () => {
    const address = '127.0.0.1:1';
    const env = {
      TEMPORAL_ADDRESS: address,
      TEMPORAL_NAMESPACE: 'prompts',
      TEMPORAL_API_KEY: 'dummy',
      TEMPORAL_GRPC_META_X_TEAM: 'docs',
    };
    const { namespace, connectionOptions } = await openTemporal({ home: scratch(), env });
    expect(namespace).toBe('prompts');
    expect(connectionOptions).toEqual({ address, apiKey: 'dummy', tls: true, metadata: { 'x-team': 'docs' } });
  });

  it.each(['refine Hello.', 'serve --port 0'])('ends sayso %s when it lacks the namespace', async (command) => {
    const { address } = await open(scratch());
    const env = { TEMPORAL_ADDRESS: address, TEMPORAL_NAMESPACE: 'absent' };
    expect(await sayso(command.split(' '), { env })).toMatchObject({
      code: 1,
      stderr: `sayso: the Temporal namespace "absent" at ${address} does not exist; create it, or set TEMPORAL_NAMESPACE\n`,
    });
  });

  it('says that host verification cannot be switched off', async () => {
    const env = { TEMPORAL_ADDRESS: '127.0.0.1:1', TEMPORAL_TLS_DISABLE_HOST_VERIFICATION: 'true' };
    expect((await open(scratch(), env)).notices).toEqual([expect.stringMatching(/VERIFICATION has no effect/)]);
  });

  it('gets a quarter of the heartbeats where it may bill them', async () => {
    const intervalWith = async (env) =>
      heartbeatIntervalOf((await open(scratch(), { TEMPORAL_ADDRESS: '127.0.0.1:1', ...env })).connectionOptions);
    expect([await intervalWith({}), await intervalWith({ TEMPORAL_API_KEY: 'dummy' })]).toEqual(['2s', '8s']);
  });

  it('can be named by a profile', async () => {
    expect(await openProfile('staging')).toMatchObject({
      embedded: false,
      namespace: 'stage',
      connectionOptions: { address: '127.0.0.1:2' },
    });
  });

  it.each([
    ['bare', /^the Temporal profile "bare" has no address; /],
    ['absent', /^cannot read the TEMPORAL_\* settings: .*absent/],
  ])('is never replaced by the embedded one when the profile is %s', async (profile, message) => {
    const error = await openProfile(profile).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});
