import { expect, test } from 'vitest';
import { GroupCommit } from '../../store/group-commit.js';

function groupOf(most, refuse = (_items) => undefined) {
  const writes = [];
  const commits = new GroupCommit<string>(async (items) => {
    writes.push(items.join(''));
    const error = refuse(items);
    if (error) throw error;
  }, most);
  const addAll = async (...parts) =>
    (await Promise.allSettled(parts.map((part) => commits.add([...part])))).map(({ status }) => status);
  return { writes, addAll };
}

test("writes what comes together at once, up to its limit, and never splits a caller's items", async () => {
  const { writes, addAll } = groupOf(3);
  await addAll('a', 'bc', 'de', 'fg');
  await addAll('h');
  expect(writes).toEqual(['abc', 'de', 'fg', 'h']);
});

test('fails only the caller whose item cannot be stored', async () => {
  const { addAll } = groupOf(9, (items) => items.includes('b') && new Error('a constraint failed'));
  expect(await addAll('a', 'b', 'c')).toEqual(['fulfilled', 'rejected', 'fulfilled']);
});

test('tries once for the whole group while the store is away', async () => {
  const { writes, addAll } = groupOf(9, () => Object.assign(new Error('full'), { code: 'SQLITE_FULL' }));
  expect(await addAll('a', 'b')).toEqual(['rejected', 'rejected']);
  expect(writes).toEqual(['ab']);
});
