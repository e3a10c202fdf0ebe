import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../schemas/errors.js';
import { readState } from '../../../workers/embedded/protocol.js';
import { scratch } from '../../support/cli.js';
import {
  eventually,
  EXEC_REAL,
  open,
  park,
  pidsOf,
  processesNaming,
  running,
  startHolder,
  statusOf,
  withClient,
  writeScript,
} from './helpers.js';

describe('one command', () => {
  it('gets a server on loopback, in a private home, and leaves nothing running', async () => {
    const home = join(scratch(), 'new', 'home');
    const server = await open(home);
    const pids = pidsOf(home);
    expect(server).toMatchObject({ embedded: true, namespace: 'default', notices: [] });
    expect(server.address).toMatch(/^127\.0\.0\.1:\d+$/);
    expect(statSync(home).mode & 0o777).toBe(0o700);
    expect(running(pids)).toHaveLength(2);

    await server.close();
    expect(running(pids)).toEqual([]);
    expect(existsSync(join(home, 'temporal.json'))).toBe(false);
  });

  it('finds the workflows of the command before it', async () => {
    const home = scratch();
    const first = await open(home);
    await park(first.address, 'kept');
    await first.close();
    expect(await statusOf((await open(home)).address, 'kept')).toBe('RUNNING');
  });

  it("publishes an address that Temporal's own CLI can signal", async () => {
    const home = scratch();
    await park((await open(home)).address, 'waiting');
    const { address } = JSON.parse(readFileSync(join(home, 'temporal.json'), 'utf8'));
    const signal = ['workflow', 'signal', '--address', address, '--workflow-id', 'waiting', '--name', 'hello'];
    execFileSync(process.env.SAYSO_TEMPORAL_BIN, signal, { env: { PATH: process.env.PATH, HOME: home } });
    const { events } = await withClient(address, (client) => client.workflow.getHandle('waiting').fetchHistory());
    const signals = events.flatMap((event) => event.workflowExecutionSignaledEventAttributes?.signalName ?? []);
    expect(signals).toEqual(['hello']);
  });

  it('works in a home whose path is long and full of syntax', async () => {
    const home = join(scratch(), `-it's a "home"?x=1#%41 $(中文) ${'long'.repeat(40)}`);
    const [first, second] = [await open(home), await open(home)];
    const socketFolder = dirname(readState(home).socket);
    await park(second.address, 'odd');
    expect(second.address).toBe(first.address);
    expect(existsSync(join(home, 'temporal', 'temporal.db'))).toBe(true);
    expect(statSync(socketFolder).mode & 0o777).toBe(0o700);

    await Promise.all([first.close(), second.close()]);
    expect(existsSync(socketFolder)).toBe(false);
  });

  it('keeps keys and database passwords from the supervisor and the server', async () => {
    const home = scratch();
    const secrets = { ANTHROPIC_API_KEY: 'hush', SAYSO_DATABASE_URL: 'hush', PGPASSWORD: 'hush', OTHER_TOKEN: 'hush' };
    // The server inherits all that the supervisor has.
    const spy = writeScript(join(home, 'spy'), `env > seen; ${EXEC_REAL}`);
    await open(home, { ...secrets, SAYSO_TEMPORAL_BIN: spy });
    const seen = readFileSync(join(home, 'temporal', 'seen'), 'utf8');
    expect(seen).toContain('PATH=');
    expect(seen).not.toContain('hush');
  });

  it('stops a server that a wrapper script started as its child', async () => {
    const home = scratch();
    const wrapper = writeScript(join(home, 'wrapper'), `(${EXEC_REAL}); exit $?`);
    const server = await open(home, { SAYSO_TEMPORAL_BIN: wrapper });
    const { id } = readState(home);
    expect(processesNaming(id)).toHaveLength(2);
    await server.close();
    expect(processesNaming(id)).toEqual([]);
  });

  it('refuses a home that is a file', async () => {
    const home = join(scratch(), 'file');
    writeFileSync(home, '');
    const error = await open(home).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^cannot use .*file: ENOTDIR.*; set SAYSO_HOME to a writable folder$/);
  });
});

describe('several commands', () => {
  it('share one server when they start together, by whatever path they name the home', async () => {
    const [home, alias] = [scratch(), join(scratch(), 'alias')];
    symlinkSync(home, alias);
    const servers = await Promise.all([home, alias, home, alias].map((path) => open(path)));
    const pids = pidsOf(home);
    expect(new Set(servers.map(({ address }) => address)).size).toBe(1);

    await Promise.all(servers.map((server) => server.close()));
    expect(running(pids)).toEqual([]);
  });

  it('get a server each in different homes', async () => {
    const [one, other] = await Promise.all([open(scratch()), open(scratch())]);
    await park(one.address, 'mine');
    await expect(statusOf(other.address, 'mine')).rejects.toThrow(/not found/);
  });

  it.each([
    ['ends', ({ child }) => child.stdin.end()],
    ['gets Ctrl-C', ({ child }) => process.kill(-child.pid, 'SIGINT')],
    ['is killed with its whole group', ({ child }) => process.kill(-child.pid, 'SIGKILL')],
  ])('keep the server when the one that started it %s', async (_, end) => {
    const home = scratch();
    const starter = await startHolder(home);
    const other = await open(home);
    const pids = pidsOf(home);
    end(starter);
    await starter.exited;

    await park(other.address, 'after');
    expect([other.address, pidsOf(home), other.notices]).toEqual([starter.address, pids, []]);
    await other.close();
    expect(running(pids)).toEqual([]);
  });

  it.each(['SIGINT', 'SIGKILL'])('leave nothing running when the last one dies of %s', async (signal) => {
    const home = scratch();
    const first = await open(home);
    const last = await startHolder(home);
    const pids = pidsOf(home);
    await first.close();
    expect(running(pids)).toHaveLength(2);

    process.kill(-last.child.pid, signal);
    await eventually(() => expect(running(pids)).toEqual([]));
  });

  it('get a working server when they arrive as the last one is stopping', async () => {
    const home = scratch();
    let server = await open(home);
    for (const delayMs of [0, 1, 5, 15]) {
      const closing = server.close();
      await sleep(delayMs);
      server = await open(home);
      await closing;
      await park(server.address, `after-${delayMs}`);
      expect(server.notices).toEqual([]);
    }
  });
});
