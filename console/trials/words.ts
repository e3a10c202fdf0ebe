import type { Comparison, TrialVerdict } from '../../schemas/evidence.js';

export const VERDICT_TONES: Record<TrialVerdict, 'good' | 'bad' | 'plain'> = {
  better: 'good',
  worse: 'bad',
  unclear: 'plain',
  'not run': 'plain',
};

const PERCENT = new Intl.NumberFormat('en', { style: 'percent' });
const SIGNED = new Intl.NumberFormat('en', { maximumFractionDigits: 0, signDisplay: 'exceptZero' });

export const percent = (share: number | null): string => (share === null ? '–' : PERCENT.format(share));

/** A difference of shares in percentage points, with its sign. */
export const points = (difference: number): string => SIGNED.format(difference * 100).replace('-', '−');

export const sharesOf = ({ before, after }: Comparison): string =>
  before === null ? '' : `${percent(before)} → ${percent(after)}`;
