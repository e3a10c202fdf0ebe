import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wordSieve } from '../../compiler/prefilter.js';

it('lets through every text that holds one of its words', () => {
  const words = fc.array(fc.stringMatching(/^[a-z][a-z'-]{0,20}$/), { minLength: 1 });
  const holdsFirst = fc.property(words, fc.string(), fc.string(), (all, before, after) => {
    const mayHold = wordSieve(all);
    expect([all[0], `${before} ${all[0]}`, `${all[0]},${after}`].map(mayHold)).toEqual([true, true, true]);
  });
  fc.assert(holdsFirst, { seed: 20261224 });
});

it('holds back other words, and longer ones', () => {
  const mayHold = wordSieve(['fair', 'well-made']);
  expect(['', 'a fairy tale', 'unfair', '公平'].map(mayHold)).toEqual([false, false, false, false]);
});
