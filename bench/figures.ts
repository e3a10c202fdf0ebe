import { table } from '../cli/table.js';
import { median } from './stats.js';

export type Target = { atLeast: number } | { atMost: number };

export interface Figure {
  /** Its key in the committed file. */
  name: string;
  unit: string;
  /** The samples, of which the median counts. */
  ours: number[];
  /** Null for a plain count, which then stands in for the ratio. */
  baseline: number[] | null;
  target: Target;
  /** What else a reader needs in order to judge it. */
  note?: string;
}

export type Mark = 'missed' | 'worse';

const TOLERANCE = 0.1;

export const ratioOf = ({ ours, baseline }: Figure): number => median(ours) / (baseline ? median(baseline) : 1);

/** `missed` if the target does not hold, and `worse` if the ratio is over 10% worse than the committed one. */
export function marksOf(ratio: number, target: Target, committed?: number): Mark[] {
  const higherIsBetter = 'atLeast' in target;
  const holds = higherIsBetter ? ratio >= target.atLeast : ratio <= target.atMost;
  const worse =
    committed !== undefined &&
    (higherIsBetter ? ratio < committed * (1 - TOLERANCE) : ratio > committed * (1 + TOLERANCE));
  return [...(holds ? [] : ['missed' as const]), ...(worse ? ['worse' as const] : [])];
}

export const rounded = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function tableOf(figures: Figure[], committed: Record<string, { ratio: number }>): string {
  const rows = figures.map((figure) => {
    const { name, unit, ours, baseline, target } = figure;
    const before = committed[name]?.ratio;
    return [
      name,
      `${rounded(median(ours))} ${unit}`,
      baseline ? `${rounded(median(baseline))} ${unit}` : '-',
      rounded(ratioOf(figure)),
      'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`,
      before === undefined ? '-' : rounded(before),
      marksOf(ratioOf(figure), target, before).join(', ').toUpperCase() || 'ok',
    ];
  });
  return table(['Figure', 'Ours', 'Baseline', 'Ratio', 'Target', 'Committed', 'Verdict'], rows);
}
