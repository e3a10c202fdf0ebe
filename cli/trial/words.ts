import type { Comparison, Evidence, Measurement } from '../../schemas/evidence.js';
import { grouped, oneLine, plural } from '../terminal.js';

export const percent = (share: number | null): string => (share === null ? '-' : `${Math.round(share * 100)}%`);

/** A difference of shares in percentage points, with its sign. */
function points(difference: number): string {
  const whole = Math.round(difference * 100);
  return whole > 0 ? `+${whole}` : String(whole);
}

export const changeOf = ({ difference, interval }: Comparison): string =>
  difference === null || !interval ? '-' : `${points(difference)} (${interval.map(points).join(' to ')})`;

export const verdictOf = ({ verdict, inputsNeeded }: Comparison): string =>
  inputsNeeded ? `${verdict} (needs ~${grouped(inputsNeeded)} inputs)` : verdict;

export const markOf = ({ newNumber, checkedBy }: Pick<Measurement, 'newNumber' | 'checkedBy'>): string =>
  newNumber ? '[new number] ' : checkedBy === 'judge' ? '[judged] ' : '';

const sharesOf = ({ before, after }: Comparison): string =>
  before === null ? '' : `, ${percent(before)} → ${percent(after)}`;

export const measurementLine = (one: Measurement): string =>
  `${verdictOf(one)}${sharesOf(one)}: ${markOf(one)}${oneLine(one.wording, 100)}`;

export const evidenceLines = ({
  trialId,
  model,
  inputs,
  changes,
  measurements,
  worseNeighbours,
}: Evidence): string[] => [
  `Tried on ${model} with ${plural(inputs, 'input')}${changes > 1 ? `, all ${changes} changes together` : ''} (${trialId}):`,
  ...measurements.map((one) => `  ${measurementLine(one)}`),
  ...worseNeighbours.map((wording) => `  left unchanged, and worse: ${oneLine(wording, 100)}`),
];

export function evidenceInBrief({ verdict, measurements, worseNeighbours }: Evidence): string {
  const deciding = measurements.find((one) => one.verdict === verdict);
  const brief = deciding ? `${verdict}${sharesOf(deciding)}${deciding.newNumber ? ' [new number]' : ''}` : verdict;
  return worseNeighbours.length > 0 ? `${brief}; a neighbour is worse` : brief;
}
