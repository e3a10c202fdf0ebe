import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ReviewPage } from '../../schemas/http.js';
import { readState } from '../../workers/embedded/protocol.js';
import { EDIT, eventsOf, eventually, HELD, hold, PROMPT, REFINED, refusal, sharedService } from './support.js';

const service = sharedService();
const EDITED = `Summarise the ticket. ${EDIT}.`;
const outputOf = async ({ id }) => (await service.client.runs.wait(id)).result.output;

const signal = ({ workflowId }, ...input) =>
  promisify(execFile)(process.env.SAYSO_TEMPORAL_BIN, [
    ...['workflow', 'signal', '--address', readState(service.home).address],
    ...['--workflow-id', workflowId, '--name', 'decide', ...input],
  ]);

test('lists a held directive with its context, and applies it on approval', async () => {
  const { client } = service;
  const { run, review } = await hold(client);
  expect(run).toMatchObject({ status: 'awaiting_review', result: { output: PROMPT } });
  const page = await client.reviews.list({ status: 'pending', runId: run.id });
  expect(ReviewPage.parse(page)).toEqual({ items: [review], nextCursor: null, total: 1 });
  expect(review).toMatchObject({ before: 'Summarise the ticket. ', span: { text: 'Do not use emojis' }, after: '.' });

  const decided = await client.reviews.decide(review.id, { decision: 'approve', note: 'fine' });
  const { name } = await client.me();
  expect(decided).toMatchObject({ status: 'approved', settled: 1, decided: { by: name, note: 'fine' } });
  expect(await outputOf(run)).toBe(REFINED);
});

test('checks an edit, refuses one that fails, and applies one that passes or is overridden', async () => {
  const { reviews } = service.client;
  const { run, review } = await hold(service.client);
  const bad = { decision: 'edit', directive: 'Never use more than 2 emoji' };
  expect(await reviews.check(review.id, bad.directive)).toMatchObject({ ok: false, failures: [{ rule: 'negation' }] });
  expect(await reviews.check(review.id, EDIT)).toEqual({ ok: true, directive: EDIT, failures: [] });
  expect(await refusal(reviews.decide(review.id, bad))).toMatchObject({
    status: 422,
    code: 'self_check_failed',
    fails: ['negation'],
  });
  await reviews.decide(review.id, { decision: 'edit', directive: EDIT });
  expect(await outputOf(run)).toBe(EDITED);

  const other = await hold(service.client);
  await reviews.decide(other.review.id, { ...bad, override: 'legal wants this wording' });
  expect(await outputOf(other.run)).toBe(`Summarise the ticket. ${bad.directive}.`);
});

test('lets the first of competing decisions win, and takes its repeat quietly', async () => {
  const { reviews } = service.client;
  const { run, review } = await hold(service.client);
  const answers = await Promise.allSettled(
    ['approve', 'reject'].map((decision) => reviews.decide(review.id, { decision })),
  );
  const { decision } = answers.find(({ value }) => value).value.decided;
  expect(answers.find(({ reason }) => reason).reason.problem).toMatchObject({
    status: 409,
    code: 'already_decided',
    review: { decided: { decision } },
  });
  expect((await reviews.decide(review.id, { decision })).settled).toBe(0);
  expect(await outputOf(run)).toBe(decision === 'approve' ? REFINED : PROMPT);
  expect(await eventsOf(service.client, run.id, 'decided')).toHaveLength(1);
});

test('groups identical reviews, filters them, and settles them together', async () => {
  const { reviews } = service.client;
  const held = [];
  for (const lead of ['One', 'Two', 'Three']) held.push(await hold(service.client, `${lead}. Never use emojis.`));
  const { id, group, confidence } = held[0].review;
  const query = { status: 'pending', group };
  expect(await reviews.list({ ...query, grouped: true })).toMatchObject({ items: [{ id, count: 3 }], total: 3 });
  const totals = [{ category: 'D' }, { category: 'A' }, { maxConfidence: confidence }, { minConfidence: 1 }].map(
    async (filter) => (await reviews.list({ ...query, ...filter })).total,
  );
  expect(await Promise.all(totals)).toEqual([3, 0, 3, 0]);
  const { nextCursor: cursor } = await reviews.list({ ...query, limit: 2, grouped: false });
  expect((await reviews.list({ ...query, cursor })).items).toEqual([held[2].review]);

  expect((await reviews.decide(id, { decision: 'edit', directive: EDIT, identical: 'all' })).settled).toBe(3);
  expect(await outputOf(held[2].run)).toBe(`Three. ${EDIT}.`);
});

test("takes a decision from Temporal's own command line, after recording and ignoring malformed ones", async () => {
  const { client } = service;
  const { run, review } = await hold(client);
  await signal(review, '--input', JSON.stringify({ reviewId: review.id, decision: 'maybe' }));
  await signal(review);
  await eventually(async () => expect(await eventsOf(client, run.id, 'decision_ignored')).toHaveLength(2));
  expect((await client.reviews.get(review.id)).status).toBe('pending');

  await signal(review, '--input', JSON.stringify({ reviewId: review.id, decision: 'approve', by: 'on-call' }));
  await eventually(async () => expect((await client.runs.get(run.id)).status).toBe('completed'));
  expect(await outputOf(run)).toBe(REFINED);
  expect(await eventsOf(client, run.id, 'decided')).toMatchObject([{ via: 'signal', by: 'on-call' }]);
});

test('is not stalled by a signal whose bytes are not JSON', async () => {
  const { client } = service;
  const { run, review } = await hold(client);
  await signal(review, '--input-base64', '--input-meta', 'encoding=binary/plain', '--input', btoa('{not json'));
  await eventually(async () => expect(await eventsOf(client, run.id, 'decision_ignored')).toHaveLength(1));
  await client.reviews.decide(review.id, { decision: 'approve' });
  expect(await outputOf(run)).toBe(REFINED);
});

test('keeps the original when a review times out, and refuses a late decision', async () => {
  const { client } = service;
  const { run, review } = await hold(client, PROMPT, { reviewTimeout: '1s' });
  await eventually(async () => expect((await client.runs.get(run.id)).status).toBe('completed'));
  expect(await outputOf(run)).toBe(PROMPT);
  expect(await refusal(client.reviews.decide(review.id, { decision: 'approve' }))).toMatchObject({
    status: 409,
    code: 'review_expired',
  });
});

test('reuses a remembered decision until it is forgotten', async () => {
  const { client } = service;
  const { review } = await hold(client);
  await client.reviews.decide(review.id, { decision: 'edit', directive: EDIT, remember: true });
  const later = await client.runs.submit({ prompt: PROMPT, options: HELD }, { wait: 60 });
  expect(later).toMatchObject({ status: 'completed', result: { output: EDITED } });

  const { items } = await client.memories.list();
  expect(items).toMatchObject([{ text: 'Do not use emojis', decision: 'edit', directive: EDIT }]);
  await client.memories.forget(items[0].id);
  expect(await refusal(client.memories.forget(items[0].id))).toMatchObject({ status: 404, code: 'not_found' });
  expect((await hold(client)).run.status).toBe('awaiting_review');
});
