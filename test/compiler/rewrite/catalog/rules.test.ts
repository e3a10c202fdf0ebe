import { describe, expect, it } from 'vitest';
import { isGeneral } from '../../../../compiler/rewrite/catalog/reader.js';
import { selfCheck } from '../../../../index.js';
import { readRules } from '../../../../scripts/build-catalog.js';
import { approved, offered } from './approved.js';

const rules = readRules();
const general = rules.filter(isGeneral).map(({ id }) => id);

describe.each(rules)('$id', ({ id, rewrites = [], keeps = [] }) => {
  it.each(rewrites)('rewrites %j', (before, after) => {
    expect(approved(before)).toBe(after);
    const spans = offered(before);
    expect(spans.map(({ rule }) => rule)).toContain(id);
    for (const span of spans) expect(selfCheck(span.text, span.directive!).fails).toEqual([]);
    expect(approved(after), 'a second pass').toBe(after);
  });

  it.each(keeps)('leaves %j', (text) => {
    // A near miss of one rule may well be the work of a general one.
    expect(approved(text, { disabledRules: general.includes(id) ? [] : general })).toBe(text);
  });
});
