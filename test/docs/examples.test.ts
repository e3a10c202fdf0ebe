import { describe, expect, onTestFinished, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';
import { museumGuide } from './museum-model.js';
import { PAGES } from './pages.js';
import { abridge, openSession, stepsIn } from './session.js';

/** These show what a real model answered. */
const NEEDS_A_SERVICE = ['docs/trials.md#a-real-trial', 'docs/models.md#what-has-run-on-what'];

const stepsOf = (page) =>
  page.blocks.filter(({ section }) => !NEEDS_A_SERVICE.includes(section)).flatMap(({ code }) => stepsIn(code));

/** Stands in for the server that the tutorial has its reader name. */
async function localModel() {
  const model = await startFakeModel({ key: '', respond: museumGuide });
  onTestFinished(() => model.close());
  return { OPENAI_BASE_URL: model.env.OPENAI_BASE_URL };
}

describe('the commands print what the manual shows', () => {
  const pages = PAGES.filter((page) => stepsOf(page).length > 0);

  test('in the README, the tutorial and the page on lint, among others', () => {
    expect(pages.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['README.md', 'docs/tutorial.md', 'docs/lint.md']),
    );
  });

  test.each(pages)('$path', async (page) => {
    const run = openSession(scratch(), page, await localModel());
    for (const step of stepsOf(page)) expect.soft(abridge(await run(step), step.shown), step.command).toBe(step.shown);
  });
});

test.each([
  ['Rewrote 2 (run_68aa).', 'Rewrote 2 (run_…).', true],
  ['Rewrote 3 (run_68aa).', 'Rewrote 2 (run_…).', false],
  ['a\nb\nc\nd', 'a\n…\nd', true],
  ['a\nb\nc', 'a…c', false],
  ['a\nb', 'a', false],
  ['an error', '', false],
])('%j is shown by %j: %s', (printed, shown, isShown) => {
  expect(abridge(printed, shown) === shown).toBe(isShown);
});
