import { countWhile, type Range } from '../offsets.js';
import { inconsistencies } from './consistency.js';
import { analyse } from './instructions.js';
import type { Problem } from './rules.js';

/** The text with the ordered fixes in place, and where each then stands. */
function applied(text: string, fixes: Problem[]): { output: string; ranges: Range[] } {
  let [output, position] = ['', 0];
  const ranges = fixes.map(({ from, to, suggestion }) => {
    output += text.slice(position, from) + suggestion!;
    position = to;
    return { from: output.length - suggestion!.length, to: output.length };
  });
  return { output: output + text.slice(position), ranges };
}

/** Takes the confidence from each fix that would repeat or contradict the prompt, or an earlier fix. */
export function withoutClashingFixes(text: string, problems: Problem[]): Problem[] {
  const fixes = problems.filter(({ confident }) => confident);
  if (fixes.length === 0) return problems;
  const { output, ranges } = applied(text, fixes);
  const fixAt = ({ from, to }: Range): Problem | undefined => {
    const next = countWhile(ranges.length, (index) => ranges[index]!.to <= from);
    return (ranges[next]?.from ?? to) < to ? fixes[next] : undefined;
  };
  const clashing = new Set(inconsistencies(analyse(output)).map((clash) => fixAt(clash) ?? fixAt(clash.related!)));
  return problems.map((problem) => (clashing.has(problem) ? { ...problem, confident: false } : problem));
}
