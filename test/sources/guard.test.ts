import { expect, it } from 'vitest';
import { InputError } from '../../schemas/errors.js';
import { codecFor } from '../../sources/encoding/codec.js';
import { rewritePieces } from '../../sources/rewrite.js';
import { plainSlot } from '../../sources/text/read.js';
import { collect, swap } from './support.js';

/** A format of `prompt|prompt;rest` whose writer escapes nothing. */
function reread(raw) {
  if (raw.includes('!')) throw new InputError('stray mark');
  const [head, ...rest] = raw.split(';');
  const slots = [...head.matchAll(/[^|]+/g)].map(({ 0: text, index }) => plainSlot(text.trim(), index, 1, 'cell'));
  return { slots, structure: () => rest };
}

it.each([
  ['a;b', 'parsed again, the file would have another structure'],
  ['a|b', 'parsed again, the file would have another number of prompts'],
  ['a ', 'parsed again, the prompt on line 1 would not read as intended'],
  ['a!', 'the file would no longer parse (stray mark)'],
  ['a', undefined],
])('the guard on the directive %j', async (directive, problem) => {
  const [raw, problems] = ['Be X|Two;rest', []];
  const pieces = rewritePieces([{ raw, ...reread(raw), reread }], codecFor('utf-8'), swap('X', directive), (_, why) =>
    problems.push(why),
  );
  expect([await collect(pieces), problems]).toEqual(problem ? [[raw], [problem]] : [['Be a|Two;rest'], []]);
});
