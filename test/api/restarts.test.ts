import { expect, onTestFinished, test } from 'vitest';
import { readState } from '../../workers/embedded/protocol.js';
import { scratch } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { startService } from '../support/service.js';
import { processesNaming } from '../workers/embedded/helpers.js';
import { call, eventually, hold, latch, logOf, PROMPT, REFINED } from './support.js';

async function serve(options) {
  const service = await startService(options);
  onTestFinished(() => service.stop());
  return service;
}

test('a run that awaits review survives kill -9 of everything, is approved, and replays cleanly', async () => {
  const dir = scratch();
  const first = await serve({ dir });
  const { run, review } = await hold(first.client);
  const { supervisorPid, serverPid } = readState(first.home);
  for (const pid of [first.child.pid, supervisorPid, serverPid]) process.kill(pid, 'SIGKILL');
  await first.done;

  const { client } = await serve({ dir });
  expect((await client.reviews.list({ status: 'pending' })).items).toEqual([review]);
  await client.reviews.decide(review.id, { decision: 'approve' });
  expect(await client.runs.wait(run.id)).toMatchObject({ status: 'completed', result: { output: REFINED } });
  expect(await client.runs.replay(run.id)).toMatchObject({
    identical: true,
    output: REFINED,
    differences: [],
    history: 'replayed',
  });
});

test('SIGTERM answers an open wait, lets the call in flight finish, and exits 0', async () => {
  const gate = latch();
  const model = await startFakeModel({ respond: ({ role }) => (role === 'writer' ? gate.pass() : undefined) });
  onTestFinished(() => model.close());
  const options = { dir: scratch(), env: model.env, args: ['--provider', 'anthropic', '--gate', 'accept'] };
  const first = await serve(options);
  const waiting = call(first, 'POST', '/v1/runs?wait=300', { body: { prompt: PROMPT } });
  await eventually(() => expect(gate.reached).toBe(true));

  const stopped = first.stop('SIGTERM');
  const { status, body: run } = await waiting;
  expect([status, run.status]).toEqual([202, 'running']);
  gate.open();
  expect(await stopped).toEqual({ code: 0, signal: null });
  expect(logOf(first).filter(({ level }) => level !== 'info')).toEqual([]);
  expect(processesNaming(first.home)).toEqual([]);

  const { client } = await serve(options);
  expect((await client.runs.wait(run.id)).status).toBe('completed');
  expect(model.calls.map(({ role }) => role)).toEqual(['reviewer', 'writer', 'judge']);
});
