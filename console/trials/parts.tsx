import type { JSX } from 'preact';
import type { Measurement, TrialVerdict } from '../../schemas/evidence.js';
import { label } from '../lib/words.js';
import { VERDICT_TONES } from './words.js';

export const Verdict = ({ verdict }: { verdict: TrialVerdict }): JSX.Element => (
  <span class={`badge ${VERDICT_TONES[verdict]}`}>{label(verdict)}</span>
);

export function Marks({ of: { newNumber, checkedBy } }: { of: Measurement }): JSX.Element | null {
  if (newNumber) return <span class="badge warn">New number</span>;
  return checkedBy === 'judge' ? <span class="badge info">Judged</span> : null;
}

export const Scale = (): JSX.Element => (
  <span class="row spread scale" aria-hidden="true">
    <span>−100</span>
    <span>0</span>
    <span>+100</span>
  </span>
);

const xOf = (difference: number): string => `${(50 + 50 * difference).toFixed(1)}%`;

interface PlotProps {
  difference: number;
  interval: [number, number];
  verdict: TrialVerdict;
}

/** The figures stand beside it as text. */
export function IntervalPlot({ difference, interval: [low, high], verdict }: PlotProps): JSX.Element {
  return (
    <svg class={`interval ${VERDICT_TONES[verdict]}`} aria-hidden="true">
      <line class="axis" x1="0" x2="100%" y1="50%" y2="50%" />
      <line class="zero" x1="50%" x2="50%" y1="0" y2="100%" />
      <line class="range" x1={xOf(low)} x2={xOf(high)} y1="50%" y2="50%" />
      <circle cx={xOf(difference)} cy="50%" r="5" />
    </svg>
  );
}
