import { describe, expect, it } from 'vitest';
import { preview, selfCheck } from '../../../index.js';
import { readRules } from '../../../scripts/build-catalog.js';

describe.each(readRules())('$id', ({ id, rewrites = [], keeps = [] }) => {
  it.each(rewrites)('rewrites %j', (before, after) => {
    const { output, spans } = preview(before);
    expect(output).toBe(after);
    const applied = spans.filter((span) => span.status === 'applied');
    expect(applied).not.toEqual([]);
    for (const span of applied) expect(selfCheck(span.text, span.directive!).fails).toEqual([]);
    expect(preview(before, { disabledRules: [id] }).output, 'another rule does this work').not.toBe(after);
    expect(preview(output).output, 'a second pass').toBe(output);
  });

  it.each(keeps)('leaves %j', (text) => {
    expect(preview(text).output).toBe(text);
  });
});
