// What a directive's checks are depends on where it stands, so each is read in the rewritten prompt. Offsets count code points.
import type { RuleFailure } from '../../schemas/audit.js';
import type { Check } from '../../schemas/check.js';
import type { Replacement } from '../../schemas/span.js';
import { deterministicChecks, extractChecks } from '../constraints/checks/extract.js';
import { countWhile } from '../offsets.js';
import { backfill } from '../rewrite/backfill.js';
import { describeCheck } from '../verify/describe.js';

type Place = Pick<Replacement, 'start' | 'end'>;

/** A clause is never longer, so a check that starts further back can't reach a place. */
const LONGEST_CLAUSE = 1200;

/** Those of the checks, which are in order, whose clause reaches into a place. */
const checksAt = (checks: Check[], { start, end }: Place): Check[] =>
  checks
    .slice(
      countWhile(checks.length, (index) => checks[index]!.start < start - LONGEST_CLAUSE),
      countWhile(checks.length, (index) => checks[index]!.start < end),
    )
    .filter((check) => check.end > start);

/** The prompt with the directives in it, and the place there of each. Of two that overlap, the later has none. */
function rewritten(prompt: string, replacements: Replacement[]): { text: string; places: Map<Replacement, Place> } {
  const places = new Map<Replacement, Place>();
  let [done, shift] = [0, 0];
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
    const { start, end, directive } = replacement;
    if (start < done) continue;
    const { length } = [...directive];
    places.set(replacement, { start: start + shift, end: start + shift + length });
    [done, shift] = [end, shift + length - (end - start)];
  }
  return { text: backfill(prompt, replacements), places };
}

/** The checks of each directive, in the prompt that holds them all and the `settled` ones. */
export function checksOf(prompt: string, directives: Replacement[], settled: Replacement[] = []): Check[][] {
  if (directives.length === 0) return [];
  const { text, places } = rewritten(prompt, [...settled, ...directives]);
  const checks = extractChecks(text);
  return directives.map((directive) => (places.has(directive) ? checksAt(checks, places.get(directive)!) : []));
}

/** Two checks with the same key pass the same responses. */
export function keyOf({ start, end, text, priority, scope, ...asked }: Check): string {
  return JSON.stringify(Object.entries(asked).sort());
}

/** For each directive, a deterministic check that its span has and it lacks; or undefined. */
export function lostChecks(prompt: string, directives: Replacement[], settled: Replacement[]): (Check | undefined)[] {
  const before = deterministicChecks(prompt);
  const had = directives.map((directive) => checksAt(before, directive));
  if (had.every(({ length }) => length === 0)) return [];
  const { text, places } = rewritten(prompt, [...settled, ...directives]);
  const after = deterministicChecks(text);
  return directives.map((directive, index) => {
    const place = places.get(directive);
    return (
      place &&
      had[index]!.find((check) => {
        // The span may be only a part of the check's clause, and the rewrite may split that clause.
        const start = place.start - Math.max(0, directive.start - check.start);
        const end = place.end + Math.max(0, check.end - directive.end);
        return !checksAt(after, { start, end }).some((kept) => keyOf(kept) === keyOf(check));
      })
    );
  });
}

export const lossOf = (check: Check): RuleFailure => ({
  rule: 'check',
  message: `it loses a check that code can run (${describeCheck(check)})`,
});
