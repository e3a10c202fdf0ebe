import axe from 'axe-core';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { call, outcome, sharedService } from './support.js';

const RATE_LIMIT = 40;
const service = sharedService({ args: ['--rate-limit', String(RATE_LIMIT)] });

test('/docs shows every route, styled, with no outside request and nothing that the content policy refuses', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [requested, complaints] = [[], []];
  page.on('request', (request) => requested.push(new URL(request.url()).origin));
  page.on('console', (message) => complaints.push(message.text()));
  await page.goto(`${service.url}/docs`);

  const { paths } = (await call(service, 'GET', '/openapi.json')).body;
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect((await page.locator('h3').allTextContents()).sort()).toEqual(routes.sort());
  expect([new Set(requested), complaints]).toEqual([new Set([service.url]), []]);
  expect(await page.evaluate('getComputedStyle(document.body).display')).toBe('grid');

  const submit = page.locator('#post-v1-runs');
  await submit.getByText('Fields of options').first().click();
  const shown = await submit.innerText();
  for (const words of ['the role submit or admin', 'idempotency-key', '"ask" | "skip" | "accept", optional'])
    expect(shown).toContain(words);
  await page.evaluate(axe.source);
  expect(
    await page.evaluate('axe.run("#post-v1-runs").then(({ violations }) => violations.map(({ id }) => id))'),
  ).toEqual([]);
});

test.each([
  ['DELETE', '/v1/runs', 'GET, HEAD, POST'],
  ['GET', '/v1/runs/run_1/cancel?wait=1', 'POST'],
  ['PUT', '/v1/memories/mem_1', 'DELETE'],
  ['POST', '/healthz', 'GET, HEAD'],
])('%s %s gets 405, with the methods that it takes', async (method, path, allow) => {
  const answer = await call(service, method, path);
  expect([...outcome(answer), answer.headers.allow]).toEqual([405, 'method_not_allowed', allow]);
});

test('a path that no method takes gets 404', async () => {
  for (const path of ['/v1/nowhere', '/assets/nothing.css'])
    expect(outcome(await call(service, 'GET', path))).toEqual([404, 'not_found']);
});

test('the health routes answer an address that is over its rate', async () => {
  const statusesOf = async (path) => {
    const answers = await Promise.all(Array.from({ length: RATE_LIMIT + 1 }, () => call(service, 'GET', path)));
    return new Set(answers.map(({ status }) => status));
  };
  expect(await statusesOf('/nowhere')).toContain(429);
  for (const path of ['/healthz', '/readyz']) expect(await statusesOf(path)).toEqual(new Set([200]));
});
