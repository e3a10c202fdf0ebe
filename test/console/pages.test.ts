import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { TIERS } from '../support/prompts.js';
import { button, downloaded, eventually, expectAccessible, jsonl, link, sees, useConsole } from './harness.js';

const world = useConsole();

const column = async (page, index) =>
  (await page.locator(`.comparison td:nth-child(${index})`).allTextContents()).join('');
const status = (page) => () => page.locator('h1 + .badge').textContent();

async function choose(page, choices) {
  await page.getByText('Options').click();
  for (const [label, value] of Object.entries(choices)) await page.getByLabel(label).selectOption(value);
}

async function upload(page, name, content) {
  await page.getByLabel('Corpus file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await button(page, 'Start batch').click();
}

/** Makes the model wait with its answers to one role, until the function that this returns is called. */
function holdModel(role) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  world.respond = (call) => (call.role === role ? released : undefined);
  return () => release();
}

describe('trying a prompt', () => {
  it('shows before and after with each status, and copies and downloads the result', async () => {
    const prompt = '🙂 Help {{name}}. Do not use emojis.\nNever juggle the flamingos.\n港口很美。\nDo not be too long.';
    const page = await world.open('try');
    await page.getByRole('textbox', { name: 'Prompt' }).fill(prompt);
    await page.keyboard.press('ControlOrMeta+Enter');
    await sees(page, '2 of 2 rewritten · 1 precise prohibition left as written');
    const { output } = (await world.client.runs.get(page.url().split('run=')[1])).result;
    expect([await column(page, 1), await column(page, 2)]).toEqual([prompt, output]);
    expect(await page.locator('.table .badge').allTextContents()).toEqual(['Applied', 'Precise', 'Applied']);
    await sees(page, 'Emoji: none');
    await sees(page, 'Words: at most 150');
    await expectAccessible(page);
    await button(page, 'Copy result').click();
    await sees(page, 'Copied.');
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(output);
    expect(await downloaded(page, 'Download')).toEqual({ name: 'prompt.refined.txt', text: output });
  });

  it('applies the upper tier and asks about a proposal, unless told to keep the original', async () => {
    const page = await world.open('try');
    const badges = () => page.locator('.table .badge').allTextContents();
    await page.getByRole('textbox', { name: 'Prompt' }).fill(TIERS.prompt);
    await button(page, 'Refine').click();
    await sees(page, '1 of 2 rewritten · 1 proposed · 1 precise prohibition left as written');
    expect([await column(page, 2), ...(await badges())]).toEqual([TIERS.output, 'Applied', 'Pending', 'Precise']);
    await link(page, 'Review now').click();
    await button(page, 'Approve').click();
    await page.goBack();
    await sees(page, '2 of 2 rewritten');
    expect(await column(page, 2)).not.toContain('Never use emojis');

    await page.getByText('Options').click();
    await page.getByLabel(/^Proposals/).selectOption('skip');
    await page.getByRole('textbox', { name: 'Prompt' }).fill(`${TIERS.prompt}\n`);
    await button(page, 'Refine').click();
    await eventually(badges).toEqual(['Applied', 'Withheld', 'Precise']);
  });

  it('follows the stages, then review, audit and replay', async () => {
    const page = await world.open('try');
    const step = () => page.locator('[aria-current=step]').textContent();
    const release = holdModel('writer');
    await page.getByRole('textbox', { name: 'Prompt' }).fill('Never name the vendor.');
    await choose(page, { Provider: 'anthropic' });
    await button(page, 'Refine').click();
    await eventually(step).toBe('3 Write and check');
    release();
    await eventually(step).toBe('4 Gate');
    await link(page, 'Review now').click();
    await button(page, 'Approve').click();
    await page.goBack();
    await sees(page, '1 of 1 rewritten');
    expect(await page.getByRole('textbox', { name: 'Prompt' }).inputValue()).toBe('Never name the vendor.');
    await eventually(() => page.locator('.stages .good').count()).toBe(5);

    await link(page, 'Audit trail').click();
    await button(page, 'Replay').click();
    expect(await page.getByRole('alert').textContent()).toBe(
      'Identical. The 12 events rebuild the same result. The workflow’s history replays.',
    );
    const { name } = await world.client.me();
    expect(await page.locator('.timeline h3').allTextContents()).toEqual([
      `Submitted by ${name}`,
      'Scan found 1 span',
      'Model call: reviewer, attempt 1',
      'Review added 0 spans and dismissed 0',
      'Model call: writer, attempt 1',
      'Directives written, attempt 1',
      'Self-check',
      'Model call: judge, attempt 1',
      'Intent judged',
      'Gate: ask',
      `Approved by ${name}`,
      'Completed',
    ]);
    await button(page, 'JSON').first().click();
    await expectAccessible(page);
    expect(JSON.parse((await downloaded(page, 'Download trail')).text).items).toHaveLength(12);
  });

  it('says why a prompt is refused, and keeps it', async () => {
    const page = await world.open('try');
    await page.getByRole('textbox', { name: 'Prompt' }).fill('   ');
    await button(page, 'Refine').click();
    expect(await page.getByRole('alert').textContent()).toBe('The prompt is empty.');
    expect(await page.getByRole('textbox', { name: 'Prompt' }).inputValue()).toBe('   ');
  });

  it('takes a pasted prompt of 1 MiB, draws a page of it, and gives all of it back', async () => {
    const prompt = `${'The quick brown fox jumps over the lazy dog. '.repeat(22)}Do not use emojis.\n`.repeat(1039);
    const page = await world.open('try');
    await page.getByRole('textbox', { name: 'Prompt' }).click();
    await page.evaluate((text) => navigator.clipboard.writeText(text), prompt);
    await page.keyboard.press('ControlOrMeta+v');
    await sees(page, 'All 1,048,351 characters will be refined');
    await button(page, 'Refine').click();
    await sees(page, '1,039 of 1,039 rewritten');
    const first = await column(page, 1);
    expect(first.length).toBeLessThan(prompt.length / 10);
    await button(page, 'Next').first().click();
    expect(prompt.startsWith(first + (await column(page, 1)))).toBe(true);
    const { result } = await world.client.runs.get(page.url().split('run=')[1]);
    expect((await downloaded(page, 'Download')).text === result.output).toBe(true);
    expect(result.output.length).toBeGreaterThan(prompt.length);
  });
});

describe('a run', () => {
  it('is listed, and can be cancelled', async () => {
    await world.submit('A run to cancel. Avoid jargon.');
    const page = await world.open('runs?status=awaiting_review');
    await sees(page, 'A run to cancel');
    await expectAccessible(page);
    await page.getByText('A run to cancel').click();
    await button(page, 'Cancel run').click();
    await eventually(status(page)).toBe('Cancelled');
  });

  it('fails its replay once its trail has been altered', async () => {
    const { id } = await world.submit('An altered trail. Avoid jargon.', {});
    const store = new Database(join(world.service.home, 'sayso.db'));
    store.exec('drop trigger audit_events_no_delete');
    store.prepare('delete from audit_events where run_id = ? and seq = 2').run(id);
    store.close();
    const result = await world.open(`runs/${id}`);
    expect(await result.getByRole('alert').textContent()).toMatch(/^Altered\..*Event 2 was removed/);
    const page = await world.open(`runs/${id}/audit`);
    expect(await page.getByRole('alert').textContent()).toMatch(/^Altered\..*Event 2 was removed/);
    await button(page, 'Replay').click();
    const verdict = page.getByRole('alert').filter({ hasText: 'Not identical' });
    expect(await verdict.textContent()).toMatch(/^Not identical\..*Event 2: /);
  });

  it('shows markup in a prompt as text, on every page', async () => {
    const markup = '<script>alert(1)</script><img src=x onerror=alert(2)>';
    const { id } = await world.submit(`${markup}\n\nAvoid jargon.`);
    const page = await world.open('runs');
    for (const route of ['runs', `runs/${id}`, `queue?run=${id}`]) {
      await page.goto(`${world.service.url}/#/${route}`);
      await page
        .locator(route === 'runs' ? '.table' : '.prose')
        .first()
        .waitFor();
      await sees(page, markup);
      expect(await page.locator('body :is(script, img)').count()).toBe(0);
    }
    const policy = (await page.reload()).headers()['content-security-policy'];
    expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self'");
  });
});

describe('a batch', () => {
  it('is uploaded, charted and downloaded', async () => {
    const page = await world.open('batches');
    await sees(page, 'No batches yet');
    await upload(
      page,
      'desk.jsonl',
      jsonl(['Do not use emojis.', 'Hi. Do not use emojis.', 'Never juggle flamingos.']),
    );
    await eventually(status(page)).toBe('Completed');
    expect(await page.locator('.chart > div').allTextContents()).toEqual(['Format2 applied', 'Other1 precise']);
    expect(
      await page.locator('.chart rect').evaluateAll((bars) => bars.map((bar) => bar.getAttribute('width'))),
    ).toEqual(['100%', '50%']);
    await expectAccessible(page);
    const text = await world.outputOf(page.url().split('/').at(-1));
    expect(text).not.toContain('Do not use emojis');
    expect(await downloaded(page, 'Download output')).toEqual({ name: 'desk.refined.jsonl', text });
    const report = await downloaded(page, 'CSV report');
    expect([report.name, report.text.trim().split('\n').length]).toEqual(['desk.report.csv', 4]);
    await link(page, 'Batches').click();
    await sees(page, '3 completed');
    await page.getByText('Options').click();
    await expectAccessible(page);
  });

  it('says what is wrong with a file', async () => {
    const page = await world.open('batches');
    await page.getByLabel('Field or column').fill('promt');
    await upload(page, 'prompts.csv', 'act,prompt\na,Avoid jargon.\n');
    expect(await page.getByRole('alert').textContent()).toMatch(/^prompts\.csv.*"promt".*act, prompt/);
  });

  it('retries what failed, and shows its cost', async () => {
    const page = await world.open('batches');
    world.respond = ({ prompt }) => (prompt.includes('Second') ? { status: 400, message: 'not today' } : undefined);
    await choose(page, { Provider: 'anthropic' });
    await upload(page, 'flaky.jsonl', jsonl(['First. Avoid jargon.', 'Second. Avoid jargon.']));
    await sees(page, '1 run failed');
    await button(page, 'Retry failed runs').waitFor();
    world.respond = undefined;
    await button(page, 'Retry failed runs').click();
    await page.getByText('2 completed', { exact: true }).waitFor();
    const { usage } = await world.client.batches.get(page.url().split('/').at(-1));
    const cost = await page.locator('.figures strong').last().textContent();
    expect(usage.costUsd).toBeGreaterThan(0);
    expect(Number(cost.slice(1))).toBeCloseTo(usage.costUsd, 3);
  });

  it('takes a Chat Completions model, and shows that its cost is unknown', async () => {
    const page = await world.open('batches');
    await choose(page, { Provider: 'openai' });
    await page.getByLabel('Model', { exact: true }).fill('small');
    await upload(page, 'local.jsonl', jsonl(['Local. Avoid jargon.']));
    await page.getByText('1 completed', { exact: true }).waitFor();
    expect(await page.locator('.figures strong').last().textContent()).toBe('Unknown');
  });

  it('stops at its cap, and resumes under a higher one', async () => {
    const page = await world.open('batches');
    await choose(page, { Provider: 'anthropic' });
    await page.getByLabel('Cap on model calls').fill('1');
    await upload(page, 'capped.jsonl', jsonl(['Capped. Avoid jargon.']));
    await sees(page, 'The batch has stopped');
    await page.getByLabel('Cap on model calls').fill('10');
    await button(page, 'Resume').click();
    await eventually(status(page)).toBe('Completed');
  });

  it('can be cancelled while it runs', async () => {
    const page = await world.open('batches');
    const release = holdModel('reviewer');
    await choose(page, { Provider: 'anthropic' });
    await upload(page, 'slow.jsonl', jsonl(['Slow. Avoid jargon.']));
    await sees(page, '1 to do');
    await button(page, 'Cancel batch').click();
    await eventually(status(page)).toBe('Cancelled');
    release();
  });
});

it('says when the server is away or a thing is missing, and recovers', async () => {
  const page = await world.open('runs/run_missing');
  expect(await page.getByRole('alert').textContent()).toContain('run_missing');
  await page.route('**/v1/memories*', (route) => route.abort());
  await link(page, 'Memories').click();
  await sees(page, 'The server cannot be reached');
  await page.unrouteAll();
  await sees(page, 'Nothing is remembered yet');
  expect(await page.getByRole('alert').count()).toBe(0);
});

it('follows the system’s theme until another is chosen, and keeps the choice', async () => {
  const page = await world.open('runs', { colorScheme: 'dark' });
  const background = () => page.evaluate('getComputedStyle(document.documentElement).backgroundColor');
  const dark = await background();
  await button(page, 'Theme: auto').click();
  await page.reload();
  await button(page, 'Theme: light').waitFor();
  expect(await background()).not.toBe(dark);
});

// Last, because a service that has had a key always asks for one.
it('signs in with a key, offers what its role allows, and signs out once it is revoked', async () => {
  await world.submit('Signed. Avoid jargon.');
  const key = await world.service.createKey('ana', 'review');
  const page = await world.open('');
  await page.getByLabel('API key').fill('wrong');
  await page.keyboard.press('Enter');
  await sees(page, 'That key was not accepted');
  await expectAccessible(page);
  await page.getByLabel('API key').fill(key);
  await page.keyboard.press('Enter');
  await page.getByRole('article').waitFor();
  await page.keyboard.type('a');
  await sees(page, '· saved');
  expect(await page.locator('.masthead nav a').allTextContents()).toEqual([
    'Queue',
    'Runs',
    'Batches',
    'Trials',
    'Memories',
  ]);
  await page.goto(`${world.service.url}/#/try`);
  await page.reload();
  await sees(page, 'Your key can’t open this page');
  await world.service.run('keys', 'revoke', 'ana');
  await link(page, 'Runs').click();
  await page.getByLabel('API key').waitFor();
  expect(await page.evaluate('sessionStorage.length')).toBe(0);
});
