import { expect, test } from 'vitest';
import { lineHashesOf } from '../../../cli/lint/report/line-hash.js';

test("gives the hashes that GitHub's upload computes, and counts equal lines", () => {
  expect([1, 2].map(lineHashesOf('Be brief.\r\n\tNever guess 😀\n'))).toEqual([
    'a1f2e91137a59f18:1',
    '3e0aeade3c3a4dc9:1',
  ]);
  expect([1, 2].map(lineHashesOf('Be brief.\n'.repeat(20)))).toEqual(['8629da14809ceeaf:1', '8629da14809ceeaf:2']);
});
