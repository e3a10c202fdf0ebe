import type { PreviewOptions } from '../preview.js';
import { inconsistencies, overConstraining } from './consistency.js';
import { analyse, type Analysis } from './instructions.js';
import { withoutClashingFixes } from './fixes.js';
import { weakMusts } from './musts.js';
import type { Problem } from './rules.js';
import { fuzzyBounds, spanProblems } from './spans.js';
import { rangeAt } from '../ranges.js';

const DEFAULT_MAX_CONSTRAINTS = 25;

/** A span that a more exact rule also reports is reported once: under that rule, with the span's rewrite. */
function merge(spans: Problem[], exact: Problem[]): Problem[] {
  const covered = new Set<Problem>();
  const merged = exact.map((problem) => {
    const span = rangeAt(spans, problem.from) ?? rangeAt(spans, problem.to - 2);
    if (!span || covered.has(span)) return problem;
    covered.add(span);
    return span.suggestion === undefined ? problem : { ...span, rule: problem.rule, message: problem.message };
  });
  return [...spans.filter((span) => !covered.has(span)), ...merged];
}

/** Protected text gets no finding. A conflict with it is reported on the side that may change. */
function outsideProtected(problem: Problem, analysis: Analysis): Problem[] {
  const { from, to, related } = problem;
  if (!rangeAt(analysis.document.protected, from)) return [problem];
  return related && !rangeAt(analysis.document.protected, related.from)
    ? [{ ...problem, ...related, related: { from, to } }]
    : [];
}

/** Every problem of one prompt, in order, at UTF-16 offsets. `notes` tell of text that could not be read. */
export function lintPrompt(
  text: string,
  options: PreviewOptions & { maxConstraints?: number } = {},
): { problems: Problem[]; notes: string[] } {
  const { maxConstraints } = options;
  const analysis = analyse(text);
  const { problems: spans, notes } = spanProblems(analysis, options);
  const problems = [
    ...merge(spans, [...fuzzyBounds(analysis), ...weakMusts(analysis)]),
    ...inconsistencies(analysis),
    // A team that sets its own limit means to keep to it.
    ...overConstraining(analysis, maxConstraints ?? DEFAULT_MAX_CONSTRAINTS).map((problem) => ({
      ...problem,
      actionable: maxConstraints !== undefined,
    })),
  ].flatMap((problem) => outsideProtected(problem, analysis));
  problems.sort((a, b) => a.from - b.from);
  return { problems: withoutClashingFixes(analysis, problems), notes };
}
