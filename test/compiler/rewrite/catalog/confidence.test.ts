import { describe, expect, it } from 'vitest';
import { acceptanceOf, wilsonLowerBound } from '../../../../compiler/rewrite/catalog/confidence.js';

const rule = (judged?, family?, language = 'en') => ({
  id: 'a',
  category: 'A',
  directive: '',
  language,
  family,
  judged,
});

describe("a rule's acceptance", () => {
  it("is the lower end of Wilson's interval", () => {
    expect(wilsonLowerBound(81, 263, 1.96)).toBeCloseTo(0.2553, 4);
    const lone = rule({ whole: [28, 2, 0] });
    expect(acceptanceOf(lone, [lone])).toEqual({ whole: 0.84, splice: null });
  });

  it('is null with no evidence', () => {
    const [lone, other] = [rule(), rule({ whole: [50, 0, 0] })];
    expect(acceptanceOf(lone, [lone, other])).toEqual({ whole: null, splice: null });
  });

  it('falls further for a harmful rewrite than for an awkward one', () => {
    const lone = rule({ whole: [28, 0, 2] });
    expect(acceptanceOf(lone, [lone]).whole).toBe(0.78);
  });

  it('comes from the family for a rare rule, within one language', () => {
    const rules = [rule(undefined, 'f'), rule({ whole: [40, 0, 0] }, 'f'), rule(undefined, 'f', 'zh')];
    expect(rules.map((one) => acceptanceOf(one, rules).whole)).toEqual([0.96, 0.96, null]);
  });

  it("is lowered by a rare rule's own bad record, and a common rule stands alone", () => {
    const rules = [
      rule({ whole: [0, 1, 1] }, 'f'),
      rule({ whole: [18, 12, 0] }, 'f'),
      rule({ whole: [200, 0, 0] }, 'f'),
    ];
    expect(rules.map((one) => acceptanceOf(one, rules).whole)).toEqual([0.7, 0.48, 0.99]);
  });

  it('holds for a splice only once the family has earned it', () => {
    const splice = (counts) => acceptanceOf(rule(undefined, 'f'), [rule({ splice: counts }, 'f')]).splice;
    expect([splice([5, 0, 0]), splice([30, 10, 0]), splice([30, 1, 0])]).toEqual([null, null, 0.89]);
  });
});
