import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lockFile, portOf, readState, stateFile } from '../../../workers/embedded/protocol.js';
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
  writeScript,
} from './helpers.js';

/** Kills a command and its supervisor at one moment, so that neither can tidy up. The server lives on. */
async function orphanServer(home) {
  const holder = await startHolder(home);
  await park(holder.address, 'kept');
  const state = readState(home);
  holder.child.kill('SIGSTOP');
  process.kill(state.supervisorPid, 'SIGKILL');
  holder.child.kill('SIGKILL');
  await holder.exited;
  return state;
}

describe('under live commands', () => {
  it.each([
    ['the server is killed', 'SIGKILL', ['serverPid']],
    ['the supervisor is killed', 'SIGKILL', ['supervisorPid']],
    ['the supervisor is told to stop', 'SIGTERM', ['supervisorPid']],
    ['both are killed', 'SIGKILL', ['supervisorPid', 'serverPid']],
  ])('the server comes back at its address, with its data, when %s', async (_, signal, victims) => {
    const home = scratch();
    const commands = [await open(home), await open(home)];
    const { address } = commands[0];
    await park(address, 'kept');
    const before = readState(home);
    for (const victim of victims) process.kill(before[victim], signal);

    await eventually(() => expect(readState(home).serverPid ?? before.serverPid).not.toBe(before.serverPid));
    expect(running([before.serverPid])).toEqual([]);
    await eventually(async () => expect(await statusOf(address, 'kept')).toBe('RUNNING'));
    const pids = pidsOf(home);
    await Promise.all(commands.map((command) => command.close()));
    expect(running(pids)).toEqual([]);
  });

  it('a restart that fails is reported once, and tried until it works', async () => {
    const home = scratch();
    const flaky = writeScript(join(home, 'flaky'), `[ -e ../full ] && { echo no space >&2; exit 1; }\n${EXEC_REAL}`);
    const { address, notices } = await open(home, { SAYSO_TEMPORAL_BIN: flaky });
    await park(address, 'kept');
    writeFileSync(join(home, 'full'), '');
    process.kill(readState(home).serverPid, 'SIGKILL');
    await eventually(() => expect(notices).toHaveLength(2));
    await expect(open(home)).rejects.toThrow('no space');

    rmSync(join(home, 'full'));
    await eventually(async () => expect(await statusOf(address, 'kept')).toBe('RUNNING'));
    expect(notices).toEqual([
      `The Temporal server was ended by SIGKILL; starting it again on ${address}.`,
      expect.stringContaining('exited with status 1\nno space\n'),
    ]);
  });

  it('closing straight after the supervisor was killed leaves no server behind', async () => {
    const home = scratch();
    const server = await open(home);
    const pids = pidsOf(home);
    process.kill(pids[0], 'SIGKILL');
    await server.close();
    expect(running(pids)).toEqual([]);
  });
});

describe('the next command after kill -9', () => {
  it('ends the orphaned server before it starts another on the file', async () => {
    const home = scratch();
    const { serverPid } = await orphanServer(home);
    expect(running([serverPid])).toEqual([serverPid]);

    const { address } = await open(home);
    expect(running([serverPid])).toEqual([]);
    expect(await statusOf(address, 'kept')).toBe('RUNNING');
  });

  it('spares the strangers that now have the recorded pids and port', async () => {
    const home = scratch();
    const state = await orphanServer(home);
    process.kill(state.serverPid, 'SIGKILL');
    const stranger = spawn('sleep', ['600']);
    const squatter = createServer((socket) => socket.destroy());
    onTestFinished(() => {
      stranger.kill();
      squatter.close();
    });
    await eventually(() => once(squatter.listen(portOf(state.address), '127.0.0.1'), 'listening'));
    writeFileSync(stateFile(home), JSON.stringify({ ...state, supervisorPid: stranger.pid, serverPid: stranger.pid }));

    const { address } = await open(home);
    expect(address).not.toBe(state.address);
    expect(await statusOf(address, 'kept')).toBe('RUNNING');
    expect(running([stranger.pid])).toEqual([stranger.pid]);
  });

  it.each(['null', '{"version": 1, "id'])('starts although temporal.json holds %s', async (damaged) => {
    const home = scratch();
    writeFileSync(stateFile(home), damaged);
    const { address } = await open(home);
    expect(readState(home).address).toBe(address);
  });

  it('discards a database whose first set-up was cut short', async () => {
    const home = scratch();
    const cut = writeScript(join(home, 'cut'), 'echo half a schema > temporal.db; kill -9 $$');
    await expect(open(home, { SAYSO_TEMPORAL_BIN: cut })).rejects.toThrow('was ended by SIGKILL');
    const { address } = await open(home);
    await park(address, 'new');
    expect(await statusOf(address, 'new')).toBe('RUNNING');
  });
});

describe('a server that cannot start', () => {
  it('fails every waiting command with its stderr, and leaves nothing behind', async () => {
    const home = scratch();
    const broken = writeScript(join(home, 'broken'), 'echo "Error: unknown flag" >&2; exit 3');
    const attempt = () => open(home, { SAYSO_TEMPORAL_BIN: broken }).catch((error) => error.message);
    const message =
      `the Temporal server did not start: ${broken} exited with status 3\nError: unknown flag\n` +
      `Its files are in ${home}/temporal. SAYSO_TEMPORAL_BIN names another binary, and TEMPORAL_ADDRESS a running server.`;
    expect(await Promise.all([attempt(), attempt()])).toEqual([message, message]);
    expect(processesNaming(home)).toEqual([]);
    expect(existsSync(stateFile(home))).toBe(false);
  });

  it('is tried on another port when its first was taken', async () => {
    const home = scratch();
    const refuseOnce = '[ -e tried ] || { touch tried; echo "bind: address already in use" >&2; exit 1; }';
    const unlucky = writeScript(join(home, 'unlucky'), `${refuseOnce}\n${EXEC_REAL}`);
    const { address } = await open(home, { SAYSO_TEMPORAL_BIN: unlucky });
    await park(address, 'lucky');
    expect(await statusOf(address, 'lucky')).toBe('RUNNING');
  });

  it('is tried again after a panic, and shows the cause of one that lasts', async () => {
    const home = scratch();
    const panic = "{ printf 'panic: no luck\\n\\ngoroutine 1 [running]:\\n'; seq 2000; } >&2; exit 2";
    const doomed = writeScript(join(home, 'doomed'), panic);
    await expect(open(home, { SAYSO_TEMPORAL_BIN: doomed })).rejects.toThrow('status 2\npanic: no luck\n');

    const shaky = writeScript(join(home, 'shaky'), `[ -e tried ] || { touch tried; ${panic}; }\n${EXEC_REAL}`);
    const { address } = await open(home, { SAYSO_TEMPORAL_BIN: shaky });
    await park(address, 'steady');
    expect(await statusOf(address, 'steady')).toBe('RUNNING');
  });

  it("shows the supervisor's own crash", async () => {
    const home = scratch();
    await (await open(home)).close();
    writeFileSync(lockFile(home), 'not a database, by a long way'.repeat(20));
    await expect(open(home)).rejects.toThrow(`cannot lock ${lockFile(home)}: file is not a database`);
  });
});
