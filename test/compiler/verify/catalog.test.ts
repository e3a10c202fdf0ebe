import { describe, expect, it } from 'vitest';
import { extractChecks, runChecks } from '../../../index.js';
import { readRules } from '../../../scripts/build-catalog.js';
import { responsesFor } from './responses.js';

const examples = readRules().flatMap(({ id, rewrites }) =>
  rewrites.flatMap(([, prompt]) =>
    extractChecks(prompt)
      .filter(({ enforcement }) => enforcement === 'deterministic')
      .map((check) => ({ id, check })),
  ),
);

describe("every deterministic check in a catalog rule's rewrites", () => {
  it('includes both languages', () => {
    expect(examples.map(({ id }) => id)).toEqual(expect.arrayContaining(['format/markdown', 'zh/format/markdown']));
  });

  it.each(examples)('$id: $check.text has a response that passes and one that fails', ({ check }) => {
    expect(responsesFor(check).map((response) => runChecks([check], response)[0].pass)).toEqual([true, false]);
  });
});
