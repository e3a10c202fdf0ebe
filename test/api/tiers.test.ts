import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { TIERS } from '../support/prompts.js';
import { startService } from '../support/service.js';
import { call, eventually, sharedService } from './support.js';

const service = sharedService();
const { prompt, output, whyProposed } = TIERS;
const refine = (options, { client } = service) => client.runs.submit({ prompt, options }, { wait: 60 });
const fates = ({ status, result }) => [status, ...result.spans.map((span) => span.status)];

test('a plain run finishes at once, with its proposal withheld and its precise prohibition marked', async () => {
  const { status, body: run } = await call(service, 'POST', '/v1/runs?wait=60', { body: { prompt } });
  expect([status, run.status, run.options.gate, run.result.output]).toEqual([200, 'completed', 'skip', output]);
  expect(run.result.spans).toMatchObject([
    { status: 'applied' },
    { status: 'withheld', directive: expect.any(String), reason: whyProposed },
    { status: 'unresolved', precise: true },
  ]);
  expect(run.result.spans.filter((span) => 'precise' in span)).toHaveLength(1);
  expect((await service.client.reviews.list({ runId: run.id })).total).toBe(0);
});

test.each([
  [{ provider: 'catalog', reviewTimeout: '1h', reviewUnresolved: false }, 'completed applied withheld unresolved'],
  [{ gate: 'ask' }, 'awaiting_review applied pending unresolved'],
  [{ minConfidence: 0.8 }, 'awaiting_review applied pending unresolved'],
  [{ minConfidence: 0 }, 'awaiting_review applied pending unresolved'],
  [{ reviewUnresolved: true }, 'awaiting_review applied pending pending'],
  [{ gate: 'accept' }, 'completed applied applied unresolved'],
  [{ provider: 'anthropic' }, 'awaiting_review applied pending pending'],
])('a run with %j is: %s', async (options, expected) => {
  expect(fates(await refine(options)).join(' ')).toBe(expected);
});

test.each([[{ SAYSO_GATE: 'ask' }], [{ SAYSO_MIN_CONFIDENCE: '0.8' }], [{ SAYSO_REVIEW_UNRESOLVED: 'true' }]])(
  'a plain run waits on a service with %j',
  async (env) => {
    const own = await startService({ env });
    onTestFinished(() => own.stop());
    expect(fates(await refine({}, own)).slice(0, 3)).toEqual(['awaiting_review', 'applied', 'pending']);
  },
);

test('a plain batch finishes, and counts and reports proposals and precise prohibitions', async () => {
  const { batches } = service.client;
  const { id } = await batches.submit({ name: 'a.jsonl', file: new Blob([JSON.stringify({ prompt })]) });
  await eventually(async () => expect((await batches.get(id)).status).toBe('completed'));
  expect((await batches.get(id)).spans.map(({ category, ...tally }) => tally)).toEqual([
    { status: 'applied', count: 1 },
    { status: 'withheld', count: 1 },
    { status: 'unresolved', count: 1, precise: 1 },
  ]);
  expect(JSON.parse(await text((await batches.output(id)).bytes)).prompt).toBe(output);
  const rows = (await text(await batches.report(id))).trim().split('\n');
  expect(rows.map((row) => JSON.parse(row))).toMatchObject([
    { status: 'applied', precise: null },
    { status: 'withheld', reason: whyProposed, precise: null },
    { status: 'unresolved', precise: true },
  ]);
});

test('refine --server in a pipe withholds the proposal', async () => {
  expect(await service.run('refine', '--server', service.url, prompt)).toBe(output);
});
