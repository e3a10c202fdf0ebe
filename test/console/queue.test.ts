import { describe, expect, it } from 'vitest';
import { button, eventually, expectAccessible, HOLD, link, sees, useConsole } from './harness.js';

const world = useConsole();
const THREE = 'You answer tickets. Do not use emojis.\nAvoid jargon.\nNever reveal personal information.';
const MODEL = { provider: 'anthropic', gate: 'ask' };

const reviewsOf = async (query) => (await world.client.reviews.list({ ...query, limit: 1000 })).items;
const statusesOf = (query) => async () => (await reviewsOf(query)).map(({ status }) => status);
const shownSpan = (page) => page.locator('.passage :is(del, mark)').textContent();

async function openQueue(query) {
  const page = await world.open(`queue?${query}`);
  await page.getByRole('article').waitFor();
  return page;
}

async function queueFor(prompt, options = HOLD) {
  const { id: runId } = await world.submit(prompt, options);
  return { runId, page: await openQueue(`run=${runId}`) };
}

it('says so when nothing waits, and shows what arrives later', async () => {
  const page = await world.open('');
  await sees(page, 'Nothing to review');
  await expectAccessible(page);
  await world.submit('Never name the supplier.', MODEL);
  expect(await shownSpan(page)).toBe('Never name the supplier');
});

it('shows the span in its text, with the proposal, its confidence and why it was held', async () => {
  const { page } = await queueFor('🙂 You answer tickets. Never name the vendor. Sign off.', MODEL);
  expect(await page.locator('.passage').textContent()).toBe(
    '🙂 You answer tickets. Never name the vendor → Write at most 3 sentences. Sign off.',
  );
  expect(await page.locator('.facts dd').allTextContents()).toEqual([
    '0.50',
    'A model rewrote a hard prohibition (MUST_NOT).',
  ]);
  await expectAccessible(page);
});

describe('by keyboard', () => {
  it('edits, approves and rejects, and the run ends with those decisions', async () => {
    const { page, runId } = await queueFor(THREE);
    const [, { directive }] = await reviewsOf({ runId });
    await page.keyboard.type('e');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('Use at most 1 emoji\nanToo risky\nr');
    await sees(page, 'All done');
    await eventually(async () => (await world.client.runs.get(runId)).status).toBe('completed');
    expect((await world.client.runs.get(runId)).result.output).toBe(
      `You answer tickets. Use at most 1 emoji.\n${directive}.\nNever reveal personal information.`,
    );
    expect((await reviewsOf({ runId })).map(({ decided }) => decided.note)).toEqual([null, null, 'Too risky']);
    expect(await page.locator('.tally').textContent()).toBe('0 waiting · 3 decided');
  });

  it('moves, keeps its place over a look at the prompt, and comes back to what was skipped', async () => {
    const { page } = await queueFor(THREE);
    await page.keyboard.type('jjjk');
    await link(page, 'Whole prompt').click();
    await page.getByRole('group', { name: 'The whole prompt' }).waitFor();
    await page.goBack();
    await page.getByRole('group', { name: 'The span in its text' }).waitFor();
    expect(await shownSpan(page)).toBe('Avoid jargon');
    await page.keyboard.type('aa');
    expect(await shownSpan(page)).toBe('Do not use emojis');
  });

  it('puts each of 200 presses on its own item, across pages, while no decision is answered', async () => {
    const prompt = Array.from({ length: 200 }, (_, index) => `Never open door ${index}.`).join('\n');
    const { page, runId } = await queueFor(prompt, MODEL);
    const answers = {};
    answers.promise = new Promise((resolve) => (answers.resolve = resolve));
    await page.route('**/v1/reviews/*', (route) => answers.promise.then(() => route.continue()));
    const keys = Array.from({ length: 200 }, (_, index) => (index % 3 ? 'a' : 'r'));
    const nextPage = page.waitForResponse(/cursor=/);
    await page.keyboard.type(keys.slice(0, 60).join(''));
    await (await nextPage).finished();
    await page.keyboard.type(keys.slice(60, 100).join(''));
    expect(await shownSpan(page)).toBe('Never open door 100');
    expect(await page.locator('.neighbours li').count()).toBe(8);
    await page.keyboard.type(keys.slice(100).join(''));
    await sees(page, 'All done');
    answers.resolve();
    await eventually(statusesOf({ runId })).toEqual(keys.map((key) => (key === 'a' ? 'approved' : 'rejected')));
  }, 240_000);

  it('decides all that matches at once, past the first page and with its twins', async () => {
    const lines = Array.from({ length: 120 }, (_, index) => `Never ring bell ${index % 110}.`);
    const { id: runId } = await world.submit(['Never bang the gong.', ...lines].join('\n'), MODEL);
    const page = await world.open(`queue?run=${runId}&view=list&search=bell`);
    await button(page, 'Select all 120').click();
    await button(page, 'Approve all 120').click();
    await eventually(statusesOf({ runId })).toEqual(['pending', ...lines.map(() => 'approved')]);
  });

  it('decides once for a held key or a double click, and never for a browser shortcut', async () => {
    const { page } = await queueFor(THREE);
    await page.keyboard.press('ControlOrMeta+a');
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('a');
    await page.keyboard.up('a');
    await button(page, 'Reject').dblclick();
    expect(await page.locator('.tally').textContent()).toBe('1 waiting · 2 decided');
  });

  it('takes back the latest decision until it is sent', async () => {
    const { page, runId } = await queueFor(THREE);
    await page.keyboard.type('aur');
    await sees(page, 'Rejected “Do not use emojis” · saved');
    await page.keyboard.type('u');
    await sees(page, 'That decision has been sent, and is final.');
    expect(await statusesOf({ runId })()).toEqual(['rejected', 'pending', 'pending']);
  });

  it('sends the latest decision when the tab is left', async () => {
    const { page, runId } = await queueFor(THREE);
    await page.keyboard.type('a');
    await page.goto('about:blank');
    await eventually(statusesOf({ runId })).toEqual(['approved', 'pending', 'pending']);
  });

  it('remembers one decision, which can be forgotten again', async () => {
    const { page } = await queueFor('Never feed the ducks. Never feed the swans.', MODEL);
    await page.keyboard.type('maa');
    await link(page, 'Memories').click();
    await sees(page, 'Never feed the ducks');
    await expectAccessible(page);
    expect((await world.client.memories.list()).items.map(({ text }) => text)).toEqual(['Never feed the ducks']);
    await button(page, 'Forget').click();
    await sees(page, 'Nothing is remembered yet');
  });

  it('stays on a span that has no proposal to approve', async () => {
    const { page } = await queueFor('Never juggle the flamingos.');
    await page.keyboard.type('a');
    await sees(page, 'There is no proposal to approve');
    expect(await page.locator('.tally').textContent()).toBe('1 waiting');
  });
});

describe('an edit', () => {
  const failed = (page) => () => page.locator('.verdicts .bad').allTextContents();

  it('is checked as it is typed, and needs a reason while it fails', async () => {
    const { page, runId } = await queueFor('Never name the courier.', MODEL);
    await page.keyboard.type('e');
    await sees(page, 'Passes the self-check.');
    await page.keyboard.type(' but not more');
    await eventually(failed(page)).toEqual(['✗ Positive']);
    await page.locator('.verdicts[aria-busy=false]').waitFor();
    await expectAccessible(page);
    await page.keyboard.type('\nLegal wording\n');
    await eventually(async () => (await reviewsOf({ runId }))[0].decided).toMatchObject({
      directive: 'Write at most 3 sentences but not more',
      override: 'Legal wording',
    });
  });

  it('comes back with its wording when the server refuses it', async () => {
    const { page } = await queueFor(THREE);
    await page.route('**/check', (route) => route.abort());
    await page.keyboard.type('e');
    await page.getByLabel('Your directive').fill('Never smile');
    await page.keyboard.press('Enter');
    await sees(page, '“Do not use emojis” was not saved, and is back in the queue.');
    expect(await shownSpan(page)).toBe('Avoid jargon');
    await page.keyboard.type('ke');
    expect(await page.getByLabel('Your directive').inputValue()).toBe('Never smile');
    expect(await page.locator('.tally').textContent()).toBe('3 waiting');
  });
});

describe('with another reviewer', () => {
  it.each([
    ['reject', 'rejected'],
    ['approve', 'approved'],
  ])('says who got there first with %s', async (decision, status) => {
    const { page, runId } = await queueFor(THREE);
    const [first] = await reviewsOf({ runId });
    const { decided } = await world.client.reviews.decide(first.id, { decision });
    await page.keyboard.type('a');
    await sees(page, `${decided.by} got there first, and ${status} it.`);
    expect(await page.locator('.tally').textContent()).toBe('2 waiting');
  });

  it('drops what they settle further down, and never the item on screen', async () => {
    const { page, runId } = await queueFor(THREE);
    const [first, second] = await reviewsOf({ runId });
    for (const { id } of [second, first]) await world.client.reviews.decide(id, { decision: 'reject' });
    await sees(page, '1 waiting');
    expect(await page.locator('.neighbours .one-line').allTextContents()).toEqual([
      'Do not use emojis',
      'Never reveal personal information',
    ]);
  });
});

describe('identical items', () => {
  const twins = (span, count) => Array.from({ length: count }, (_, index) => `You serve desk ${index}. ${span}.`);

  it('are settled at once within the chosen batch, and stay in the others', async () => {
    const chosen = await world.submitBatch('chosen.jsonl', twins('Never wave', 3), MODEL);
    const other = await world.submitBatch('other.jsonl', twins('Never wave', 2), MODEL);
    const page = await openQueue('');
    await page.getByLabel('Batch').selectOption(chosen);
    await sees(page, '3 identical');
    await page.getByLabel('Batch').press('a');
    await eventually(statusesOf({ batchId: chosen })).toEqual(['approved', 'approved', 'approved']);
    expect(await statusesOf({ batchId: other })()).toEqual(['pending', 'pending']);
  });

  it('leave out a twin that a filter hides', async () => {
    const hidden = await world.submit('Never hum.', MODEL);
    const { page, runId } = await queueFor('Never hum.\nNever hum.', MODEL);
    await button(page, 'Reject all 2').click();
    await eventually(statusesOf({ runId })).toEqual(['rejected', 'rejected']);
    expect(await statusesOf({ runId: hidden.id })()).toEqual(['pending']);
  });

  it('leave out a twin that came after they were shown', async () => {
    const batchId = await world.submitBatch('early.jsonl', twins('Never whistle', 2), MODEL);
    const page = await openQueue('');
    while ((await shownSpan(page)) !== 'Never whistle') await page.keyboard.type('j');
    const late = await world.submit('Never whistle.', MODEL);
    await button(page, 'Approve all 2').click();
    await sees(page, 'Approved “Never whistle” · saved');
    expect(await statusesOf({ batchId })()).toEqual(['approved', 'approved']);
    expect(await statusesOf({ runId: late.id })()).toEqual(['pending']);
  });

  it('can be taken one by one', async () => {
    const { page, runId } = await queueFor('Never yawn.\nNever yawn.', MODEL);
    await page.keyboard.type('g');
    await button(page, 'Approve').waitFor();
    await page.keyboard.type('ar');
    await eventually(statusesOf({ runId })).toEqual(['approved', 'rejected']);
  });
});

it('filters by category and confidence', async () => {
  const { page } = await queueFor('Avoid jargon.\nNever reveal personal information.', { ...MODEL, minConfidence: 1 });
  const listed = () => page.locator('.neighbours .one-line').allTextContents();
  await page.getByLabel('Confidence').selectOption('0.90 and over');
  await eventually(listed).toEqual(['Avoid jargon']);
  await page.getByLabel('Category').selectOption('Privacy');
  await sees(page, 'Nothing that matches is waiting.');
  await page.getByLabel('Confidence').selectOption('Up to 0.50');
  await eventually(listed).toEqual(['Never reveal personal information']);
});
