import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changesTable } from '../../../cli/refine/changes.js';
import { summaryOf } from '../../../cli/refine/report.js';
import { createCatalog } from '../../../compiler/rewrite/catalog/index.js';
import { NO_USAGE, resultOf } from '../../../compiler/run/result.js';
import { scanRun } from '../../../compiler/run/stages.js';
import { newDraft, record } from '../../../compiler/run/state.js';

const SKILL = readFileSync('plugin/skills/sayso/SKILL.md', 'utf8');

/** The result of a run whose writer gave this for the prompt's one span. */
function written(prompt, directive, provider = 'agent') {
  const draft = newDraft(prompt, { provider });
  scanRun(draft, createCatalog());
  const proposal = directive ? { directive } : { directive: null, declined: true, reason: 'it names its object' };
  record(draft, { type: 'transformed', data: { attempt: 1, proposals: [{ id: 0, ...proposal }] } });
  if (directive) record(draft, { type: 'gated', data: { outcomes: [{ id: 0, status: 'applied' }] } });
  return resultOf(draft, NO_USAGE);
}

test('blames no self-check for a span that the writer declined, and sets only a person to write one', () => {
  const lineFor = (provider) => summaryOf([written('Be tasteful.', null, provider)])[1];
  expect(lineFor('agent')).toMatch(/the writer gave no directive, or none that passed\. Keep the original text\.$/);
  expect(lineFor('openai')).toMatch(/none that passed\. To write your own, refine with --gate ask/);
});

test('says that one agent wrote and judged only where there is a directive', () => {
  expect(written('Be tasteful.', null).notes).toBeUndefined();
  expect(written('Be brief.', 'Use at most 9 words').notes).toEqual([expect.stringContaining('The same agent')]);
});

test("keeps the writer's reason beside a precise prohibition, whose label the skill explains", () => {
  const label = 'a precise prohibition, fine as it stands';
  expect(changesTable(written('Never open `vault.db`.', null))).toMatch(
    new RegExp(`${label}\\)\\n +↳ unresolved: it names its object`),
  );
  expect(SKILL).toContain(label);
});

test('says that a check is one of responses', () => {
  const result = written('Be brief.', 'Cite a source for every claim');
  expect(changesTable(result)).toContain('check: takes a person or a model to read the response');
  result.spans[0].checks = [];
  expect(changesTable(result)).toContain('check: none that sayso can run on a response');
});

test.each(['"is stuck"', '"is taking long"', 'A run takes one file', 'Ids start at 0'])(
  'the skill covers %s',
  (words) => {
    expect(SKILL).toContain(words);
  },
);
