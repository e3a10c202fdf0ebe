import { describe, expect, it } from 'vitest';
import { isGeneral } from '../../../compiler/catalog/reader.js';
import { preview, selfCheck } from '../../../index.js';
import { readRules } from '../../../scripts/build-catalog.js';

const rules = readRules();
const general = rules.filter(isGeneral).map(({ id }) => id);

describe.each(rules)('$id', ({ id, rewrites = [], keeps = [] }) => {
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
    // A near miss of one rule may well be the work of a general one.
    expect(preview(text, { disabledRules: general.includes(id) ? [] : general }).output).toBe(text);
  });
});
