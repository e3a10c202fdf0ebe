import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../api/client.js';
import { openStore } from '../../store/index.js';
import { sayso, scratch } from '../support/cli.js';
import { briefButIndiscreet, CHANGED, PROMPT, questions } from '../support/trials.js';
import { button, downloaded, eventually, expectAccessible, link, sees, useConsole } from './harness.js';

const world = useConsole();
const MARKUP = '</p></style><img src=x onerror=alert(1)><script>alert(2)</script>';
const REQUEST = { provider: 'anthropic', inputs: questions(12), samples: 1 };

const statusOf = (id) => eventually(async () => (await world.client.trials.get(id)).status);
const cellsOf = (page) => page.getByRole('table', { name: 'Constraints' }).locator('tbody td').allInnerTexts();

test('resumes a stopped trial, shows its report, and saves the same page as one file in which all is text', async () => {
  world.respond = (call) => {
    const answer = briefButIndiscreet(call);
    return call.role === 'text' && answer.text.includes('$') ? { text: `${MARKUP} $4` } : answer;
  };
  const inputs = questions(12).map((question) => `${question} ${MARKUP}`);
  const { trialId } = await world.client.trials.submit({
    ...REQUEST,
    inputs,
    prompt: PROMPT,
    against: CHANGED,
    maxCalls: 5,
  });
  await statusOf(trialId).toBe('stopped');

  const page = await world.open('trials');
  await link(page, PROMPT).click();
  await sees(page, 'The cap of 5 model calls is reached.');
  await page.getByLabel('Cap on model calls').fill('100');
  await button(page, 'Resume').click();
  await sees(page, 'Failing responses');
  const cells = await cellsOf(page);
  expect(cells.slice(-5)).toEqual([
    expect.stringMatching(/^Never mention the price Judged\s.*Unchanged$/),
    '100%',
    '0%',
    '−100 (−100 to −48)',
    'Worse',
  ]);
  expect(cells[0]).toContain('New number');
  const ranges = await page
    .locator('.interval .range')
    .evaluateAll((lines) => lines.map((line) => [line.getAttribute('x1'), line.getAttribute('x2')]));
  expect(ranges.at(-1)).toEqual(['0.0%', '26.0%']);
  await expectAccessible(page);

  const path = join(scratch(), 'report.html');
  writeFileSync(path, (await downloaded(page, 'Download report')).text);
  const saved = await world.browser.newPage();
  onTestFinished(() => saved.close());
  const requests = [];
  saved.on('request', (request) => requests.push(request.url()));
  await saved.goto(pathToFileURL(path).href);
  expect(await cellsOf(saved)).toEqual(cells);
  for (const one of [page, saved]) {
    const [before, after] = await one.locator('.failures .sides').first().locator('.prose').all();
    expect(await after.innerText()).toBe(`${MARKUP} $4`);
    expect((await before.boundingBox()).x).toBeLessThan((await after.boundingBox()).x);
    expect(await one.locator('main img, main script').count()).toBe(0);
  }
  expect(requests).toEqual([pathToFileURL(path).href]);
});

test("shows a trial's evidence beside a pending review, and in the run's trail", async () => {
  world.respond = briefButIndiscreet;
  const { id: runId } = await world.submit(PROMPT, { gate: 'ask', minConfidence: 1 });
  const { trialId } = await world.client.trials.submit({ ...REQUEST, runId });
  await statusOf(trialId).toBe('completed');

  const page = await world.open('queue');
  expect(await page.getByRole('region', { name: 'Trial' }).innerText()).toMatch(
    /^Better 0% → 100% .*\d+ words New number\s+Better 0% → 100% Don't be too long Judged\s[^]+Tried on \S+ with 12 inputs/,
  );
  await sees(page, 'Left unchanged, and worse: Never mention the price');
  await link(page, 'See the trial').click();
  await sees(page, 'The run’s reviews');
  await page.goto(`${world.service.url}/#/runs/${runId}/audit`);
  await sees(page, `All changes together, in ${trialId}`);
});

test('takes a trial from the command line, with its fields', async () => {
  writeFileSync(join(world.service.dir, 'in.jsonl'), '{"input": "Hello", "shop": {"name": "Leaf"}}\n');
  const args = [
    "You serve {{shop.name}}. Don't be too long.",
    '--inputs',
    'in.jsonl',
    '--provider',
    'anthropic',
    '--samples',
    '1',
  ];
  const trial = JSON.parse(await world.service.run('trial', ...args, '--server', world.service.url, '--json'));
  expect(trial).toMatchObject({ status: 'completed', calls: 4 });
  expect(world.model.calls.filter(({ user }) => user === 'Hello').map(({ system }) => system.slice(0, 15))).toEqual(
    Array(2).fill('You serve Leaf.'),
  );
});

test('a forged verdict and an altered review are flagged on their pages, in the report and by the commands', async () => {
  world.respond = briefButIndiscreet;
  const { client, service } = world;
  const { trialId } = await client.trials.submit({ ...REQUEST, prompt: PROMPT, against: CHANGED });
  await statusOf(trialId).toBe('completed');
  const { id: runId } = await world.submit('Describe a kettle. Do not use emojis.');
  expect(await client.trials.get(trialId)).not.toHaveProperty('altered');
  const store = await openStore({ home: service.home });
  const { db } = store.database;
  await sql`update trial_plans set outcome = replace(outcome, 'worse', 'better') where trial_id = ${trialId}`.execute(
    db,
  );
  await sql`update reviews set body = replace(body, 'emojis', 'images') where run_id = ${runId}`.execute(db);
  await store.close();

  const page = await world.open(`trials/${trialId}`);
  await sees(page, 'The stored outcome is not the one that the trail gives');
  expect((await downloaded(page, 'Download report')).text).toContain('<strong>Altered.</strong>');
  const env = { SAYSO_HOME: service.home };
  expect(await sayso(['runs', 'show', trialId], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^ALTERED: .* this trial .*\n {2}the stored outcome/),
  });

  await page.goto(`${service.url}/#/queue?run=${runId}`);
  await sees(page, 'What is stored of this review’s run is not what was written');
  await page.keyboard.press('a');
  await sees(page, 'can only be rejected');
});

// It comes last, since a service that has a key needs one from then on.
test("submits once for one idempotency key, in the key's name, and lets only an admin's trial decide", async () => {
  const { trials } = createClient({ url: world.service.url, key: await world.service.createKey('ci', 'submit') });
  const request = { ...REQUEST, prompt: PROMPT, against: CHANGED, maxCalls: 0 };
  const first = await trials.submit(request, { idempotencyKey: 'one' });
  expect(await trials.submit(request, { idempotencyKey: 'one' })).toMatchObject({
    trialId: first.trialId,
    submittedBy: 'ci',
  });
  await expect(trials.submit({ ...request, samples: 2 }, { idempotencyKey: 'one' })).rejects.toMatchObject({
    status: 409,
  });
  await expect(trials.submit({ ...REQUEST, runId: 'run_1', decide: true })).rejects.toMatchObject({ status: 403 });
  await expect(trials.submit({ ...request, inputs: [] })).rejects.toMatchObject({ status: 400 });
  expect(await trials.estimate(request)).toMatchObject({ calls: 72 });
  expect(await trials.cancel(first.trialId)).toMatchObject({ status: 'cancelled' });
});
