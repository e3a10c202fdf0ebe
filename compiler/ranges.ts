import { countWhile, type Range } from './offsets.js';

/** Sorts ranges and joins those that overlap. */
export function merged(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { from, to } of ranges.length > 1 ? ranges.toSorted((a, b) => a.from - b.from) : ranges) {
    const last = result.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else if (from < to) result.push({ from, to });
  }
  return result;
}

/** Whether `range` shares a character with any of `ranges`, which are in order and apart. */
export function overlaps(ranges: Range[], range: Range): boolean {
  const next = ranges[countWhile(ranges.length, (index) => ranges[index]!.to <= range.from)];
  return next !== undefined && next.from < range.to;
}

/** The last of the ordered ranges that starts at or before `at`, if it reaches that far. */
export function rangeAt<T extends Range>(ranges: readonly T[], at: number): T | undefined {
  const range = ranges[countWhile(ranges.length, (index) => ranges[index]!.from <= at) - 1];
  return range && at < range.to ? range : undefined;
}

/** Overwrites `ranges`, which are in order and apart, with `filler`. Every offset stays where it was. */
export function masked(text: string, ranges: Range[], filler: string): string {
  let result = '';
  let at = 0;
  for (const { from, to } of ranges) {
    result += text.slice(at, from) + filler.repeat(to - from);
    at = to;
  }
  return result + text.slice(at);
}
