import { describe, expect, it } from 'vitest';
import { extractChecks, preview, runChecks } from '../../../index.js';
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

const rewrites = readRules().flatMap(({ id, rewrites }) => rewrites.map(([before, after]) => ({ id, before, after })));
const runnable = (prompt) =>
  extractChecks(prompt)
    .filter(({ enforcement }) => enforcement === 'deterministic')
    .map(({ start, end, text, scope, priority, ...asked }) => asked);

/** A number of things that code can count in a reply. */
const COUNTED =
  /(\d+) ?(?:words?|sentences?|paragraphs?|characters|emojis|hashtags|questions?|[字句行]|个(?:段落|问题|表情|感叹号))/g;

describe.each(rewrites)('$id: $before', ({ before, after }) => {
  it('keeps its deterministic checks', () => expect(runnable(after)).toEqual(expect.arrayContaining(runnable(before))));

  const numbers = preview(before).spans.flatMap(({ directive, checks }) =>
    [...(directive ?? '').matchAll(COUNTED)].map(([, number]) => ({ number: Number(number), checks })),
  );
  it.each(numbers)('reads $number back as a check', ({ number, checks }) => {
    const check = checks.find(({ kind, min, max }) => kind === 'count' && [min, max].includes(number));
    expect(check?.enforcement).toBe('deterministic');
  });
});
