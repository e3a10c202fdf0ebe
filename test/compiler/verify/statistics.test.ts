import { describe, expect, it } from 'vitest';
import { compareAll } from '../../../compiler/verify/trial/statistics.js';
import { criticalT } from '../../../compiler/verify/trial/student.js';

/** Park and Miller's generator. */
const seeded = (state) => () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const times = (length, make) => Array.from({ length }, make);
const inputsOf = (count, before, after) => times(count, () => ({ before, after }));

/** The share of seeded trials in which `found` holds. `chancesOf` gives an input's chances of a pass on each side. */
function simulate({ trials, constraints, inputs, samples }, chancesOf, found) {
  const random = seeded(20_260_101);
  const draw = (chance) => times(samples, () => random() < chance);
  const outcomes = times(trials, () =>
    compareAll(
      times(constraints, (_, constraint) =>
        times(inputs, () => {
          const [before, after] = chancesOf(random, constraint);
          return { before: draw(before), after: draw(after) };
        }),
      ),
    ),
  );
  return outcomes.filter(found).length / trials;
}

describe("Student's t", () => {
  it.each([
    [0.05, 1, 12.706],
    [0.05, 2, 4.303],
    [0.05, 9, 2.262],
    [0.01, 30, 2.75],
    [0.001, 120, 3.373],
  ])('at %s with %s degrees of freedom is the tabled %s', (alpha, degrees, tabled) => {
    expect(criticalT(alpha, degrees)).toBeCloseTo(tabled, 3);
  });
});

describe('a prompt tried against itself', () => {
  const anyVerdict = (rows) => rows.some(({ verdict }) => verdict !== 'unclear');
  const CHANCES = {
    'a coin toss': () => [0.5, 0.5],
    'easy and hard inputs': (random) => Array(2).fill(random() < 0.5 ? 0.1 : 0.9),
    // No difference on average, yet the samples of one input all agree: counting them apart would find one.
    'samples that move together': (random) => [Number(random() < 0.5), Number(random() < 0.5)],
  };
  describe.each(Object.entries(CHANCES))('with %s', (_, chances) => {
    it.each([
      { trials: 2000, constraints: 1, inputs: 8, samples: 1 },
      { trials: 2000, constraints: 1, inputs: 40, samples: 3 },
      { trials: 500, constraints: 10, inputs: 40, samples: 1 },
    ])('is better or worse in at most 1 in 20 of $trials trials: $constraints × $inputs × $samples', (shape) => {
      expect(simulate(shape, chances, anyVerdict)).toBeLessThanOrEqual(0.05);
    });
  });
});

describe('a rise from 50% to 90% on 40 inputs', () => {
  it.each([
    { trials: 1000, constraints: 1, inputs: 40, samples: 1 },
    { trials: 500, constraints: 5, inputs: 40, samples: 1 },
    { trials: 200, constraints: 20, inputs: 40, samples: 3 },
  ])('is found at least 4 times in 5 among $constraints constraints, with $samples samples', (shape) => {
    const chances = (_, constraint) => [0.5, constraint === 0 ? 0.9 : 0.5];
    const share = simulate(shape, chances, ([row]) => row.verdict === 'better');
    expect(share).toBeGreaterThanOrEqual(0.8);
  });
});

describe('a comparison', () => {
  it('gives shares, their difference and an interval around it', () => {
    const [row] = compareAll([[...inputsOf(16, [true], [false]), ...inputsOf(4, [true], [true])]]);
    // By hand: centre -16/22, error √((17/22 - (16/22)²) / 21), t = 2.0796, and 1/40 for continuity.
    expect(row).toEqual({
      before: 1,
      after: 0.2,
      difference: -0.8,
      interval: [-0.9763, -0.4782],
      verdict: 'worse',
      inputsNeeded: null,
    });
  });

  it('stays unclear on two inputs, however many samples agree, and names a number of inputs that settles it', () => {
    const sweep = (count) => compareAll([inputsOf(count, Array(50).fill(false), Array(50).fill(true))])[0];
    expect(sweep(2)).toMatchObject({ difference: 1, verdict: 'unclear', inputsNeeded: 10 });
    expect(sweep(10).verdict).toBe('better');
  });

  it('asks for no more inputs once any difference is known to be small', () => {
    expect(compareAll([inputsOf(100, [true], [true])])[0]).toMatchObject({ verdict: 'unclear', inputsNeeded: null });
  });

  it('widens each interval for the other constraints that were run, and for no others', () => {
    const inputs = inputsOf(6, [false], [true]);
    expect(compareAll([inputs, inputsOf(6, [], [true])]).map(({ verdict }) => verdict)).toEqual(['better', 'not run']);
    expect(compareAll(Array(10).fill(inputs))[0].verdict).toBe('unclear');
  });
});
