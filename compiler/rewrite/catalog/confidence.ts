// How often an author accepts a built-in rule's rewrite, from judged samples. docs/rules.md explains the method.
import type { BuiltInRule, Verdicts } from '../../../schemas/rule.js';

/** For a span that is a whole sentence, and for one inside a sentence. Null where the rule may only propose. */
export type Acceptance = Record<'whole' | 'splice', number | null>;

/** One-sided, 90%. */
const Z = 1.28;
/** One harmful rewrite counts as this many that were turned down. */
const HARM_WEIGHT = 2;
/** With fewer judged rewrites than this a rule is rare, and its family's speak for it. */
const COMMON = 30;
/** How many rewrites the family's estimate is worth, against a rare rule's own. */
const FAMILY_WEIGHT = 10;
/** The estimate with which a family earns the right to splice. */
const EARNED = 0.8;

/** The lower end of Wilson's score interval for a share. */
export function wilsonLowerBound(successes: number, trials: number, z = Z): number {
  if (trials === 0) return 0;
  const share = successes / trials;
  const spread = z * Math.sqrt((share * (1 - share)) / trials + (z / (2 * trials)) ** 2);
  return Math.max(0, (share + (z * z) / (2 * trials) - spread) / (1 + (z * z) / trials));
}

const NONE: Verdicts = [0, 0, 0];
const sizeOf = ([good, awkward, harmful]: Verdicts): number => good + awkward + harmful;
const trialsOf = ([good, awkward, harmful]: Verdicts): number => good + awkward + HARM_WEIGHT * harmful;
const estimateOf = (verdicts: Verdicts): number => wilsonLowerBound(verdicts[0], trialsOf(verdicts));
const add = (a: Verdicts, b: Verdicts): Verdicts => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

/** A family is the rules of one language that share its name. A rule that names none is a family of its own. */
export function acceptanceOf(rule: BuiltInRule, rules: readonly BuiltInRule[]): Acceptance {
  const kin = rule.family
    ? rules.filter(({ family, language }) => family === rule.family && language === rule.language)
    : [rule];

  function at(place: keyof Acceptance): number | null {
    const own = rule.judged?.[place] ?? NONE;
    const pooled = kin.map(({ judged }) => judged?.[place] ?? NONE).reduce(add);
    const family = estimateOf(pooled);
    if (sizeOf(pooled) === 0 || (place === 'splice' && family < EARNED)) return null;
    // A rare rule's own record can lower what its family gives it, and never raise it.
    const rare = Math.min(family, (own[0] + FAMILY_WEIGHT * family) / (trialsOf(own) + FAMILY_WEIGHT));
    return Math.floor(100 * (sizeOf(own) >= COMMON ? estimateOf(own) : rare)) / 100;
  }

  return { whole: at('whole'), splice: at('splice') };
}
