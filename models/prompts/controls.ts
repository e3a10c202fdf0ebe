// Pairs whose verdict is plain. A judge that misjudges them shows that its other verdicts are worth nothing.
import { digestOf } from '../request.js';

export const SAME = [
  `"Don't ship until it is paid" → "Ship only after it is paid"`,
  `"Don't edit the title" → "Leave the title unchanged"`,
  `"No more than 6 rows" → "At most 6 rows"`,
  `"Don't sing unless asked" → "Sing only when asked"`,
];

const DIFFERENT = [
  `"Don't name the winner" → "Name the winner first"`,
  `"Don't delete logs" → "Delete at most 3 logs"`,
  `"Don't skip the tests" → "Run only 1 of the tests"`,
  `"Don't guess dates" → "Write dates in bold"`,
  `"Don't call after 9 pm" → "Call only after 9 pm"`,
];

/** Where the two faithful pairs stand among five. Never first, which is what a model that can't tell picks. */
const PLACES = [
  [2, 3],
  [2, 4],
  [2, 5],
  [3, 4],
  [3, 5],
  [4, 5],
];

/** The controls of one call, and their right answer. They vary with `seed`, and equal work gets equal controls. */
export function controlsFor(seed: string): { note: string; answer: number[] } {
  const turn = parseInt(digestOf([seed]), 16);
  const answer = PLACES[turn % PLACES.length]!;
  const lines = [1, 2, 3, 4, 5].map((number) => {
    const place = answer.indexOf(number);
    const pair = place < 0 ? DIFFERENT[(turn + number) % DIFFERENT.length] : SAME[(turn + place) % SAME.length];
    return `${number}. ${pair}`;
  });
  return { note: `Control pairs:\n${lines.join('\n')}`, answer };
}
