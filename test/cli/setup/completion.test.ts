import { expect, test } from 'vitest';
import { createProgram } from '../../../cli/program.js';
import { completionsOf } from '../../../cli/setup/completion.js';

test.each([
  ['ref', 'refine'],
  ['_', ''],
  ['help sc', 'scan'],
  ['keys cr', 'create'],
  ['keys create ci --role ', 'submit review admin'],
  ['refine --gate a', 'ask accept'],
  ['refine --gate=s', '--gate=skip'],
  ['refine --gate = s', 'skip'],
  ['refine --gate ask --wr', '--write'],
  ['refine -f review --di', '--diff'],
  ['completion z', 'zsh'],
  ['refine -f ', ''],
  ['lint ', ''],
  ['lint -- --', ''],
  ['nothing re', ''],
])('completes "%s" with "%s"', (line, expected) => {
  const words = completionsOf(createProgram(), line.split(' ')).map(({ word }) => word);
  expect(words.join(' ')).toBe(expected);
});
