import { expect, test } from 'vitest';
import { remembering } from '../../compiler/remember.js';

test('keeps the results that are still asked for, and forgets the rest', () => {
  const worked = [];
  const shout = remembering((text) => (worked.push(text), text.toUpperCase()), 4);
  const asked = ['a', 'b', 'a', 'c', 'a', 'd', 'a', 'e', 'a', 'b'];
  expect(asked.map((text) => shout(text)).join('')).toBe('ABACADAEAB');
  expect(worked).toEqual(['a', 'b', 'c', 'd', 'e', 'b']);
});
