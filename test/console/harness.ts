import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { startFakeModel } from '../support/fake-model.js';
import { startService } from '../support/service.js';

const PATIENCE_MS = 60_000;

/** Options that hold every span for review. */
export const HOLD = { gate: 'ask', minConfidence: 1, reviewUnresolved: true };

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 100 });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const sees = (page, words) => page.getByText(words).first().waitFor();
export const jsonl = (prompts) => prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`).join('');

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

/** Checks the page as it stands against axe's rules, in both themes, and at a small phone's width. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const desktop = page.viewportSize();
  for (const [colorScheme, size] of [
    ['dark', { width: 320, height: 640 }],
    ['light', desktop],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })');
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(size.width);
  }
}

/** A real service, a real browser and a fake model for one test file. Set `respond` to steer the model. */
export function useConsole() {
  const world = {
    respond: undefined,

    /** Opens a tab. The test fails on a script error, a breach of the security policy or a request to another host. */
    async open(route, options = {}) {
      const context = await world.browser.newContext({
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && problems.push(message.text()));
      page.on('request', (request) => request.url().includes(world.service.url) || problems.push(request.url()));
      page.on('dialog', (dialog) => (dialog.type() === 'alert' && problems.push('alert'), dialog.accept()));
      onTestFinished(async () => {
        world.respond = undefined;
        await context.close();
        expect(problems).toEqual([]);
      });
      await page.goto(`${world.service.url}/#/${route}`);
      return page;
    },

    submit: (prompt, options = HOLD) => world.client.runs.submit({ prompt, options }, { wait: 100 }),

    async submitBatch(name, prompts, options = HOLD) {
      const { id } = await world.client.batches.submit({ name, file: new Blob([jsonl(prompts)]), options });
      await eventually(async () => (await world.client.batches.get(id)).status).not.toBe('running');
      return id;
    },

    outputOf: async (batchId) => text((await world.client.batches.output(batchId)).bytes),
  };

  beforeAll(async () => {
    world.model = await startFakeModel({ respond: (call) => world.respond?.(call) });
    world.service = await startService({ env: world.model.env });
    world.client = world.service.client;
    world.browser = await launchBrowser();
  });
  afterAll(async () => {
    await world.browser?.close();
    await world.service?.stop();
    await world.model?.close();
  });
  return world;
}
