import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as Trials from '../support/trials.js';
import { atRest, batchOf, call, clientsOf, EDIT, hold, refusal, sharedService } from './support.js';

const dir = mkdtempSync(join(tmpdir(), 'sayso-teams-'));
writeFileSync(
  join(dir, 'sayso.config.yaml'),
  `limits: { ownRuns: true, models: [dear], dailySpend: 1000 }
prices: { claude-sonnet-5: { input: 1, output: 0, cacheRead: 1 }, claude-sonnet-4-6: { input: 1, output: 5 } }`,
);
afterAll(() => rmSync(dir, { recursive: true, force: true }));
const service = sharedService({ dir, args: ['--models', 'claude-sonnet-*'], env: { SAYSO_LOOSEST_GATE: 'skip' } });

const MODEL = { provider: 'anthropic', model: 'claude-sonnet-5', gate: 'skip' };
const TRIAL = {
  prompt: Trials.PROMPT,
  against: Trials.CHANGED,
  inputs: ['Why?'],
  samples: 1,
  provider: 'anthropic',
  model: 'claude-sonnet-5',
};
let count = 0;
const fresh = () => `Describe lamp ${count++}. Don't ramble.`;
const refine = (client, prompt, options = {}) => client.runs.submit({ prompt, options }, { wait: 90 });
const codeOf = async (promise) => (await refusal(promise)).code;

let keys;
beforeAll(async () => {
  keys = await clientsOf(service, {
    ann: ['submit', { team: 'red' }],
    abe: ['submit', { team: 'red' }],
    rita: ['review', { team: 'red' }],
    bob: ['submit'],
    red: ['submit'],
    strict: ['submit', { providers: ['anthropic'], models: ['claude-sonnet-5'], loosestGate: 'ask' }],
    broke: ['submit', { dailySpend: 0 }],
    thrifty: ['submit', { dailySpend: 0.02 }],
    patient: ['submit', { dailySpend: 0.02 }],
    admin: ['admin'],
  });
});

test("the service's limits come from flags, variables and the config file, and hold for every key", async () => {
  expect(await keys.broke.me()).toMatchObject({
    limits: {
      key: { dailySpend: 0 },
      service: { ownRuns: true, models: ['claude-sonnet-*'], loosestGate: 'skip', dailySpend: 1000 },
    },
    spentToday: 0,
  });
  expect(await codeOf(refine(keys.admin, fresh(), { gate: 'accept' }))).toBe('gate_not_allowed');
  const { id } = await refine(keys.ann, fresh());
  // A key that has the name of a team is not in that team.
  for (const name of ['bob', 'red']) expect(await codeOf(keys[name].runs.get(id))).toBe('not_found');
  for (const name of ['abe', 'admin']) expect((await keys[name].runs.get(id)).id).toBe(id);
});

test("the whole deployment's figures are for an admin key alone", async () => {
  const metrics = async (key) =>
    (await call(service, 'GET', '/metrics', { headers: key ? { authorization: `Bearer ${key}` } : {} })).body;
  for (const key of [undefined, keys.ann.key]) {
    const text = await metrics(key);
    expect(text).toContain('sayso_dependency_up');
    expect(text).not.toMatch(/sayso_(runs|cost_usd|tokens)_total/);
  }
  expect(await metrics(keys.admin.key)).toContain('sayso_cost_usd_total');
});

test.each([
  [
    'strict',
    { provider: 'openai', model: 'claude-sonnet-5' },
    'provider_not_allowed',
    'this key may not use the openai provider; name anthropic or catalog',
  ],
  [
    'strict',
    { provider: 'anthropic', model: 'claude-sonnet-4-6' },
    'model_not_allowed',
    'this key may not use the model claude-sonnet-4-6; name claude-sonnet-5',
  ],
  [
    'bob',
    { provider: 'anthropic', model: 'dear' },
    'model_not_allowed',
    'this service may not use the model dear; name claude-sonnet-*',
  ],
  ['bob', { provider: 'anthropic', model: 'claude-sonnet-9' }, 'unknown_price', 'needs the price of claude-sonnet-9'],
  ['strict', { gate: 'skip' }, 'gate_not_allowed', 'this key may use no gate looser than ask'],
  ['bob', { minConfidence: 0 }, 'gate_not_allowed', 'this service may not lower minConfidence under 0.8'],
])('%s is refused %j in a run, a batch and a trial', async (name, options, code, detail) => {
  const client = keys[name];
  const requests = [() => refine(client, fresh(), options), () => batchOf(client, [fresh()], { options })];
  if (options.model) {
    requests.push(() => client.trials.submit({ ...TRIAL, ...options }));
    requests.push(() => client.trials.submit({ ...TRIAL, judgeProvider: options.provider, judgeModel: options.model }));
  }
  for (const request of requests)
    expect(await refusal(request())).toMatchObject({ code, detail: expect.stringContaining(detail) });
});

test('a default gate that is too loose is tightened', async () => {
  expect((await refine(keys.strict, fresh())).options.gate).toBe('ask');
});

test("no other submit key lifts a batch's cap", async () => {
  const { id } = await batchOf(keys.ann, [fresh(), fresh()], { options: MODEL, maxCalls: 0 });
  expect(await codeOf(keys.abe.batches.retry(id, { maxCalls: 1000 }))).toBe('forbidden');
  expect(await keys.ann.batches.get(id)).toMatchObject({ status: 'stopped', caps: { maxCalls: 0 } });
});

test("no other submit key puts a trial's evidence on a batch's run", async () => {
  const { id } = await batchOf(keys.ann, ["Don't be too long."], {});
  const [run] = (await keys.ann.runs.list({ batchId: id })).items;
  const { prompt, against, ...trial } = TRIAL;
  expect(await codeOf(keys.abe.trials.submit({ ...trial, runId: run.id }))).toBe('forbidden');
});

describe('nothing passes between teams', () => {
  test('through stored replies', async () => {
    const prompt = fresh();
    const calls = [];
    for (const name of ['admin', 'ann', 'abe', 'bob'])
      calls.push((await refine(keys[name], prompt, MODEL)).usage.calls);
    expect(calls).toEqual([3, 3, 0, 3]);
  });

  test('through an identical or a remembered decision', async () => {
    const [ann, abe, bob] = [await hold(keys.ann), await hold(keys.abe), await hold(keys.bob)];
    const decision = { decision: 'edit', directive: EDIT, override: 'Tried', remember: true, identical: 'all' };
    expect((await keys.rita.reviews.decide(ann.review.id, decision)).settled).toBe(2);
    const statusOf = async ({ review }) => (await keys.admin.reviews.get(review.id)).status;
    expect([await statusOf(abe), await statusOf(bob)]).toEqual(['edited', 'pending']);
    const reused = [];
    for (const name of ['abe', 'bob', 'admin']) reused.push((await hold(keys[name])).run.result.output.includes(EDIT));
    expect(reused).toEqual([true, false, false]);
  });

  test('through a decision on a run from before its key joined the team', async () => {
    const { review } = await hold(keys.red);
    await service.run('keys', 'limit', 'red', '--team', 'red');
    expect(await codeOf(keys.rita.reviews.decide(review.id, { decision: 'reject', remember: true }))).toBe('forbidden');
    expect((await keys.rita.reviews.decide(review.id, { decision: 'reject' })).status).toBe('rejected');
  });
});

describe('a daily spend', () => {
  const REASON = { code: 'daily_spend', message: expect.stringContaining("the key's daily limit of $0") };

  test('that has no room fails a run, and stops a batch and a trial, before any call', async () => {
    const { broke } = keys;
    const before = service.model.calls.length;
    expect(await refine(broke, fresh(), MODEL)).toMatchObject({ status: 'failed', error: REASON });
    for (const economy of [false, true])
      expect(await batchOf(broke, [fresh()], { options: MODEL, economy })).toMatchObject({
        status: 'stopped',
        stopReason: REASON,
      });
    const trial = await atRest(broke.trials, (await broke.trials.submit(TRIAL)).trialId);
    expect(trial).toMatchObject({ status: 'stopped', stopReason: REASON });
    expect(service.model.calls).toHaveLength(before);
    expect((await refine(broke, fresh())).status).toBe('completed');
  });

  test('is never passed, and a batch that it stopped goes on once it is raised', async () => {
    const { thrifty } = keys;
    const { id, status, usage } = await batchOf(thrifty, Array.from({ length: 24 }, fresh), { options: MODEL });
    expect(status).toBe('stopped');
    expect(usage.costUsd).toBeGreaterThan(0.005);
    expect(usage.costUsd).toBeLessThanOrEqual(0.02);
    await service.run('keys', 'limit', 'thrifty', '--daily-spend', '10');
    await thrifty.batches.retry(id);
    const done = await atRest(thrifty.batches, id);
    expect(done.status).toBe('completed');
    expect((await thrifty.me()).spentToday).toBeCloseTo(done.usage.costUsd, 6);
  });

  test('counts an economy batch at what it cost', async () => {
    const { status, usage } = await batchOf(keys.patient, [fresh()], { options: MODEL, economy: true });
    expect([status, usage.calls]).toEqual(['completed', 3]);
    expect((await keys.patient.me()).spentToday).toBeCloseTo(usage.costUsd, 6);
  });
});
