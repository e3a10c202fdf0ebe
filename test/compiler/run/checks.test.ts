import { describe, expect, it } from 'vitest';
import { createCatalog } from '../../../compiler/rewrite/catalog/index.js';
import { recallDecisions } from '../../../compiler/run/recall.js';
import { scanRun, selfCheckRun } from '../../../compiler/run/stages.js';
import { newDraft, record } from '../../../compiler/run/state.js';
import { extractChecks, preview } from '../../../index.js';
import { DEFAULT_OPTIONS } from '../../../schemas/defaults.js';

describe("a result's span", () => {
  it('has the checks of its directive, placed in the output', () => {
    const { output, spans } = preview('Describe a 🐸. Do not use emojis. Do not exceed 40 words. Use 2 paragraphs.');
    const [emoji, words] = extractChecks(output);
    expect([emoji, words]).toMatchObject([
      { of: 'emoji', max: 0 },
      { of: 'words', max: 40 },
    ]);
    expect(spans.map(({ checks }) => checks)).toEqual([[emoji], [words]]);
  });

  it("has a proposal's checks, with the scope that its place gives", () => {
    const [span] = preview('# Bot\n\n## Commit messages\n\nNever exceed 12 words.').spans;
    expect(span).toMatchObject({ status: 'withheld', checks: [{ max: 12, scope: 'Commit messages' }] });
  });

  it('has none without a directive', () => {
    expect(preview('Never open `vault.db`.').spans).toMatchObject([{ directive: null, checks: [] }]);
  });
});

describe('a rewrite of a span that has a deterministic check', () => {
  function failuresOf(prompt, directive) {
    const draft = newDraft(prompt, { ...DEFAULT_OPTIONS, provider: 'anthropic' });
    scanRun(draft, createCatalog());
    record(draft, { type: 'transformed', data: { attempt: 1, proposals: [{ id: 0, directive }] } });
    selfCheckRun(draft);
    return draft.state.spans[0].rejected.flatMap(({ reasons }) => reasons);
  }

  it.each([
    ['Do not use any commas.', 'Keep each sentence to 1 clause', 'use 0 commas'],
    ['Do not exceed 40 words.', 'Use at least 40 words', 'use at most 40 words'],
    ['Do not exceed 40 words.', 'Keep each sentence to at most 40 words', 'use at most 40 words'],
  ])('is refused if it loses it: %s → %s', (prompt, directive, check) => {
    expect(failuresOf(prompt, directive)).toEqual([`check: it loses a check that code can run (${check})`]);
  });

  it('is refused if it would put it under a condition', () => {
    expect(failuresOf('不要用表情符号。', '默认最多用 0 个表情符号')).toEqual([
      expect.stringContaining('loses a check'),
    ]);
  });

  it('keeps it, and its hedge, under a built-in rule', () => {
    expect(preview('尽量不要用表情符号。').spans).toMatchObject([
      { checks: [{ of: 'emoji', max: 0, priority: 'soft' }] },
    ]);
  });

  it('is reused if a person chose and remembered it', () => {
    const draft = newDraft('Do not use any commas.', DEFAULT_OPTIONS);
    scanRun(draft, createCatalog());
    recallDecisions(draft, () => ({ decision: 'edit', override: null, directive: 'Keep each sentence to 1 clause' }));
    expect(draft.state.spans[0].status).toBe('applied');
  });

  it('passes if it keeps it', () => {
    expect(failuresOf('Do not exceed 40 words.', 'Write 40 words or fewer')).toEqual([]);
  });

  it("gets a note if a team's own rule wrote it", () => {
    const rule = {
      id: 'team/commas',
      category: 'D',
      description: 'No commas',
      forbids: ['use commas'],
      directive: 'keep each sentence to 1 clause',
      rewrites: [['Do not use commas.', 'Keep each sentence to 1 clause.']],
    };
    expect(preview('Do not use commas.', { rules: [rule] })).toMatchObject({
      output: 'Keep each sentence to 1 clause.',
      notes: [
        'The rule team/commas rewrites "Do not use commas" in a way that loses a check that code can run (use 0 commas).',
      ],
    });
  });
});
