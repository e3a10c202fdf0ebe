// docs/trials.md states this method; keep the two in step.
import type { Comparison } from '../../../schemas/evidence.js';
import { criticalT } from './student.js';

/** The chance that a trial of two equal prompts calls any constraint better or worse. */
const ALPHA = 0.05;
/** The normal deviate for finding a true difference 4 times in 5. */
const POWER_Z = 0.84;
/** No more inputs are advised in order to find a difference smaller than this. */
const SMALLEST_DIFFERENCE = 0.1;

/** One input's scored responses under each prompt: true for a pass. */
export interface PairedInput {
  before: boolean[];
  after: boolean[];
}

export const NOT_RUN: Comparison = {
  before: null,
  after: null,
  difference: null,
  interval: null,
  verdict: 'not run',
  inputsNeeded: null,
};

export const isPaired = ({ before, after }: PairedInput): boolean => before.length > 0 && after.length > 0;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const shareOf = (passes: boolean[]): number => mean(passes.map(Number));
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

/** The inputs' differences, by their mean and mean square, and the mean number of responses behind each side. */
interface Differences {
  mean: number;
  meanSquare: number;
  samples: number;
}

/**
 * A paired t interval, with Agresti and Min's two made-up inputs (half an input at +1, half at -1, and one at 0), so
 * that a few inputs which happen to agree prove nothing. Half of one response's weight corrects for continuity.
 */
function intervalOf(
  found: Differences,
  inputs: number,
  alpha: number,
): { centre: number; error: number; margin: number } {
  const size = inputs + 2;
  const centre = (inputs * found.mean) / size;
  const error = Math.sqrt(((inputs * found.meanSquare + 1) / size - centre ** 2) / (size - 1));
  return { centre, error, margin: criticalT(alpha, size - 1) * error + 0.5 / (inputs * found.samples) };
}

/** How many inputs like these would find the difference seen, or the smallest that matters, 4 times in 5. */
function inputsToSettle(found: Differences, inputs: number, alpha: number): number {
  const size = Math.max(Math.abs(found.mean), SMALLEST_DIFFERENCE);
  const sought = { ...found, mean: size, meanSquare: Math.max(found.meanSquare, size / found.samples, size ** 2) };
  for (let more = inputs; ;) {
    const step = more < 50 ? 5 : 10 ** Math.floor(Math.log10(more / 5));
    more = (Math.floor(more / step) + 1) * step;
    const { centre, error, margin } = intervalOf(sought, more, alpha);
    if (centre > margin + POWER_Z * error) return more;
  }
}

function compare(inputs: PairedInput[], alpha: number): Comparison {
  const differences = inputs.map(({ before, after }) => shareOf(after) - shareOf(before));
  const found = {
    mean: mean(differences),
    meanSquare: mean(differences.map((difference) => difference ** 2)),
    samples: mean(inputs.map(({ before, after }) => Math.min(before.length, after.length))),
  };
  const { centre, margin } = intervalOf(found, inputs.length, alpha);
  const [low, high] = [rounded(Math.max(-1, centre - margin)), rounded(Math.min(1, centre + margin))];
  const verdict = low > 0 ? 'better' : high < 0 ? 'worse' : 'unclear';
  const isOpen = verdict === 'unclear' && Math.max(-low, high) > SMALLEST_DIFFERENCE;
  return {
    before: rounded(mean(inputs.map(({ before }) => shareOf(before)))),
    after: rounded(mean(inputs.map(({ after }) => shareOf(after)))),
    difference: rounded(found.mean),
    interval: [low, high],
    verdict,
    inputsNeeded: isOpen ? inputsToSettle(found, inputs.length, alpha) : null,
  };
}

/**
 * Compares the two prompts on each constraint. The unit is the input, since its samples are not independent. By
 * Bonferroni's correction, the intervals hold all together with 95% confidence.
 */
export function compareAll(constraints: PairedInput[][]): Comparison[] {
  const paired = constraints.map((inputs) => inputs.filter(isPaired));
  const tested = paired.filter(({ length }) => length > 0).length;
  return paired.map((inputs) => (inputs.length > 0 ? compare(inputs, ALPHA / tested) : NOT_RUN));
}
