import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { preview } from '../../index.js';
import { downloaded, eventually, expectAccessible, jsonl, link, sees, useConsole } from '../console/harness.js';
import { sayso, scratch } from '../support/cli.js';

const world = useConsole();
const HOLD = ['--gate', 'ask', '--min-confidence', '1'];
const PROMPTS = [
  'You sell tea.\nDo not use emojis.',
  'You sell hats.\ndo not use emojis.',
  'You sell maps.\nAvoid jargon.\nNever reveal personal information.\nSign off as Kim.',
  'You sell kites. Do not use hashtags.',
  'You sell pens. Do not apologize.',
  'You sell rope. Do not use bullet points.',
];
const approved = (prompt) => preview(prompt, { gate: 'accept' }).output;

/** Commands in two folders, on the store that the console's service uses. */
function desk() {
  const [cwd, elsewhere] = [scratch(), scratch()];
  const env = { ...world.model.env, SAYSO_HOME: world.service.home };
  return {
    cwd,
    elsewhere,
    here: (...args) => sayso(args, { cwd, env }),
    there: (...args) => sayso(args, { cwd: elsewhere, env }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test('a corpus, with a reviewer', async () => {
  const { cwd, here, there, read } = desk();
  writeFileSync(join(cwd, 'shops.jsonl'), jsonl(PROMPTS));

  // The batch says that it waits, and can be found again from any folder by the start of its id.
  const started = await here('batch', 'shops.jsonl', '-o', 'out.jsonl', ...HOLD);
  const [id] = /batch_\w+/.exec(started.stdout);
  const start = id.slice(0, 12);
  const next = `\n  sayso review --batch ${id}\n  sayso batches resume ${id}\n`;
  expect(started.stderr).toContain(`${id} waits for 7 decisions.`);
  expect(started.stderr).toContain(next);
  expect((await there('batches')).stdout).toMatch(new RegExp(`${id} .* awaiting_review .* shops.jsonl`));
  expect((await there('batches', 'show', start)).stderr).toContain(next);
  const { stderr: listed } = await there('runs', 'list');
  expect([listed.includes('No runs'), listed.includes(id)]).toEqual([false, true]);
  const found = await there('review', 'list', '--batch', start, '--search', 'JARGON shops');
  expect(found.stdout.trim().split('\n').slice(1)).toEqual([
    expect.stringMatching(/shops\.jsonl:3 prompt .*Avoid jargon/),
  ]);

  // Twins that differ in case are one item, which names its file and row.
  const page = await world.open(`batches/${id}`);
  await link(page, 'Review now').click();
  await sees(page, '2 identical');
  await sees(page, 'shops.jsonl:1, line 2 of prompt');
  await page.keyboard.type('a');

  // A whole prompt, with both its proposals decided at once.
  await page.keyboard.type('p');
  await eventually(() => page.locator('.whole del').allTextContents()).toEqual([
    'Avoid jargon',
    'Never reveal personal information',
  ]);
  await sees(page, 'Sign off as Kim.');
  await expectAccessible(page);
  await page.keyboard.type('sr');
  await sees(page, 'Rejected 2 spans');
  await page.keyboard.type('p');
  await sees(page, '3 waiting');

  // The list: search, the filter by rule, and a bulk decision that is taken back.
  const rows = () => page.locator('.rows del').allTextContents();
  await page.keyboard.type('l/HASHTAGS\n');
  await eventually(rows).toEqual(['Do not use hashtags']);
  await page.getByRole('searchbox').fill('');
  await page.keyboard.press('Enter');
  await eventually(rows).toHaveLength(3);
  await expectAccessible(page);
  await page.keyboard.type('sr');
  await sees(page, 'Rejected 3 spans');
  await page.keyboard.type('u');
  await sees(page, '3 waiting');
  const [{ span }] = (await world.client.reviews.list({ batchId: id, search: 'apologize' })).items;
  await page.getByLabel('Rule').selectOption(span.rule);
  await eventually(rows).toEqual(['Do not apologize']);
  await page.keyboard.type('r');
  await sees(page, 'Rejected “Do not apologize” · saved');

  // A script approves the rest, and each way to the output gives the same file.
  expect(await there('review', 'approve', '--batch', start)).toMatchObject({
    stdout: '2 reviews approved.\n',
    stderr: expect.stringContaining(`sayso batches resume ${id}`),
  });
  const final = jsonl(PROMPTS.map((prompt) => (/maps|pens/.test(prompt) ? prompt : approved(prompt))));
  expect(final).not.toMatch(/do not use/i);
  expect([(await there('batches', 'resume', start)).code, read('out.jsonl')]).toEqual([0, final]);
  expect((await there('batches', 'output', start, '--server', world.service.url)).stdout).toBe(final);
  await link(page, 'open the batch').click();
  expect(await downloaded(page, 'Download output')).toEqual({ name: 'shops.refined.jsonl', text: final });

  expect(await there('runs', 'show', 'run_')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^sayso: more than one run starts with "run_"; give more of the id:\n {2}run_/),
  });
}, 300_000);

test('a folder that stopped at a cap is resumed by its id, and fetched as an archive', async () => {
  const { cwd, elsewhere, here, there, read } = desk();
  mkdirSync(join(cwd, 'rules', 'deep'), { recursive: true });
  for (const name of ['a.md', 'deep/b.md']) writeFileSync(join(cwd, 'rules', name), `You are ${name}. Don't ramble.`);
  const stopped = await here('batch', 'rules', '-o', 'out', '--provider', 'anthropic', '--max-calls', '1');
  const [, id] = /sayso batches resume (\w+) --max-calls/.exec(stopped.stderr);

  expect((await there('batches', 'resume', id.slice(6, -3), '--max-calls', '20')).code).toBe(0);
  expect(read('out/deep/b.md')).toBe('You are deep/b.md. Write at most 3 sentences.');
  expect((await there('batches', 'output', id, '-o', 'rules.md')).stderr).toContain('the output is a .zip file');
  await there('batches', 'output', id, '-o', 'rules.zip');
  const files = Object.entries(unzipSync(readFileSync(join(elsewhere, 'rules.zip'))));
  expect(files.map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual(
    ['a.md', 'deep/b.md'].map((name) => [name, read(`out/${name}`)]),
  );
}, 240_000);
