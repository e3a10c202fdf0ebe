import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, scratch } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { eventually } from '../support/pipeline.js';
import { startReceiver } from '../support/receiver.js';
import { startService } from '../support/service.js';
import { briefButIndiscreet, CHANGED, PROMPT, questions } from '../support/trials.js';

const PROGRAM = `
import { createRequire } from 'node:module';
import { InputError, scan } from 'sayso';

const heavy = () => Object.keys(createRequire(import.meta.url).cache).some((path) => /temporalio|libsql/.test(path));
scan('Be brief.');
const loaded = [heavy()];

const { refine, trial } = await import('sayso/pipeline');
const place = { config: 'operator.yaml' };
const stop = new AbortController();
setTimeout(() => stop.abort(new Error('enough')));
const failure = (error) => [error instanceof InputError, error.message];
const [byModel, byCatalog, waiting, ...refused] = await Promise.all([
  refine('Explain tides. Avoid sounding pompous.', { ...place, provider: 'anthropic' }),
  refine('Explain tides. Do not use emojis.', { ...place, minConfidence: 0 }),
  refine('Explain waves. Do not use emojis.', { ...place, gate: 'ask', minConfidence: 1 }),
  refine(' ', place).catch(failure),
  refine('Be brief.', { ...place, gates: 'ask' }).catch(failure),
  refine('Be brief.', { ...place, provider: 'agent' }).catch(failure),
  refine('Be brief.', { ...place, signal: stop.signal }).catch(failure),
]);
loaded.push(heavy());

const request = ${JSON.stringify({ prompt: PROMPT, against: CHANGED, inputs: questions(8), samples: 1 })};
const stopped = await trial({ ...place, ...request, provider: 'anthropic', maxCalls: 5 });
const tried = await trial({ ...place, ...request, provider: 'anthropic' });
console.log(JSON.stringify({ loaded, byModel, byCatalog, waiting, refused, stopped, tried }));
`;

test('a program refines and tries prompts, a service carries on from it, and webhooks tell of both', async () => {
  let isDown = false;
  const receiver = await startReceiver(() => (isDown ? [503] : [204]));
  const model = await startFakeModel({ respond: briefButIndiscreet });
  onTestFinished(() => model.close());
  const dir = scratch();
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(join(BIN, '../..'), join(dir, 'node_modules/sayso'));
  writeFileSync(join(dir, 'program.mjs'), PROGRAM);
  writeFileSync(join(dir, 'operator.yaml'), `webhooks:\n  - url: ${receiver.url}\n`);
  const env = { ...model.env, SAYSO_WEBHOOK_SECRET: receiver.secret, SAYSO_HOME: join(dir, '.home') };

  const ran = await promisify(execFile)(process.execPath, ['program.mjs'], {
    cwd: dir,
    env: { ...process.env, ...env },
  });
  const { loaded, byModel, byCatalog, waiting, refused, stopped, tried } = JSON.parse(ran.stdout);
  expect([loaded, ran.stderr]).toEqual([[false, true], '']);
  expect(byModel).toMatchObject({ provider: 'anthropic', spans: [{ directive: expect.any(String) }] });
  expect(byModel.usage.calls).toBeGreaterThan(0);
  expect(byCatalog).toMatchObject({ provider: 'catalog', spans: [{ status: 'applied' }] });
  expect(waiting.spans).toMatchObject([{ status: 'pending' }]);
  expect(refused).toEqual([
    [true, expect.stringContaining('the prompt')],
    [true, expect.stringContaining('gates')],
    [true, expect.stringContaining("can't use the agent provider")],
    [false, 'enough'],
  ]);
  expect([stopped.status, tried.status, tried.trialId]).toEqual(['stopped', 'completed', stopped.trialId]);
  expect(tried.constraints.map(({ verdict }) => verdict)).toEqual(expect.arrayContaining(['better', 'worse']));
  expect([byModel.runId, waiting.runId, tried.trialId].map(receiver.typesOf)).toEqual([
    ['run.completed'],
    ['run.awaiting_review'],
    ['trial.stopped', 'trial.completed'],
  ]);

  const serve = async () => {
    const service = await startService({ dir, env, args: ['--config', 'operator.yaml'] });
    onTestFinished(() => service.stop());
    return service;
  };
  const service = await serve();
  const docs = await (await fetch(`${service.url}/docs`)).text();
  expect(docs).toContain('/v1/runs');
  expect(docs).not.toMatch(/(src|href)="(https?:)?\/\//);
  expect((await fetch(`${service.url}/v1/runs`, { method: 'PUT' })).status).toBe(405);
  const withAddress = { prompt: 'Be brief.', options: { webhooks: [{ url: receiver.url }] } };
  await expect(service.client.runs.submit(withAddress)).rejects.toMatchObject({ status: 400 });

  isDown = true;
  const [review] = (await service.client.reviews.list({ runId: waiting.runId })).items;
  await service.client.reviews.decide(review.id, { decision: 'approve' });
  await eventually(() => expect(service.seen.stderr).toContain('it answered 503'));
  await service.stop('SIGKILL');
  const refusedPosts = receiver.posts.length;
  isDown = false;
  await serve();
  await eventually(() => expect(receiver.posts.length).toBeGreaterThan(refusedPosts));
  expect(receiver.events().at(-1)).toMatchObject({ type: 'run.completed', data: { id: waiting.runId } });
  expect(receiver.posts.at(-1).headers['webhook-id']).toBe(receiver.posts[refusedPosts - 1].headers['webhook-id']);
}, 300_000);
