import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startService } from '../support/service.js';
import { call, EDIT, eventually, hold, PROMPT, sharedService } from './support.js';

const RARE = 'quillwort';
const service = sharedService({
  respond: ({ index }) => (index === 0 ? { status: 500, message: `could not read "${RARE}"` } : undefined),
});

const filesWith = (word, home) =>
  readdirSync(home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && readFileSync(join(entry.parentPath, entry.name)).includes(word))
    .map(({ name }) => name);

test('after a purge no file of the home holds the text, while the service still runs', async () => {
  const { client, home } = service;
  const kept = await hold(client, `Describe a bladderwort. ${PROMPT}`);
  const { run, review } = await hold(client, `Describe a ${RARE}. ${PROMPT}`);
  await client.reviews.decide(review.id, { decision: 'edit', directive: EDIT, note: RARE });
  const options = { provider: 'anthropic', gate: 'skip' };
  await client.runs.submit({ prompt: `Describe a ${RARE}. Don't ramble.`, options }, { wait: 90 });
  const lines = Array.from({ length: 20 }, (_, n) => `{"prompt": "Describe ${RARE} ${n}. ${PROMPT}"}\n`);
  const { id } = await client.batches.submit({ file: new Blob(lines), name: `${RARE}.jsonl` });
  await eventually(async () => expect((await client.batches.get(id)).status).toBe('completed'));
  await eventually(async () => expect((await client.runs.get(run.id)).status).toBe('completed'));
  const trial = { prompt: `Sell ${RARE}. ${PROMPT}`, inputs: [`Any ${RARE}?`], provider: 'anthropic', samples: 1 };
  const { trialId } = await client.trials.submit(trial);
  await eventually(async () => expect((await client.trials.get(trialId)).status).toBe('completed'));
  const { runId } = JSON.parse(
    await service.run('refine', `Draw ${RARE}. Don't ramble.`, '--provider', 'agent', '--json'),
  );
  await client.runs.cancel(runId);
  expect(filesWith(RARE, home)).not.toEqual([]);

  expect((await call(service, 'POST', '/v1/purge', { body: { olderThan: 0 } })).body).toEqual({
    runs: 3,
    batches: 1,
    trials: 1,
    kept: expect.objectContaining({ awaitingReview: { count: 1, ids: [kept.run.id] } }),
  });
  expect(filesWith(RARE, home)).toEqual([]);
  expect(await client.runs.audit(kept.run.id)).toMatchObject({ intact: true });
  expect(filesWith('bladderwort', home)).toEqual(['sayso.db']);
});

test('with a retention, a service purges by itself what has ended, and keeps what waits', async () => {
  const { client, home, stop } = await startService({ env: { SAYSO_RETENTION: '3s' } });
  onTestFinished(() => stop());
  const { run } = await hold(client);
  await client.runs.submit({ prompt: `Describe a ${RARE}.` }, { wait: 90 });
  await eventually(async () => expect((await client.runs.list()).items).toMatchObject([{ id: run.id }]));
  await eventually(() => expect(filesWith(RARE, home)).toEqual([]));
});
