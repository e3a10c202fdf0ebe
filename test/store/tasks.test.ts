import { expect, test } from 'vitest';
import { addRun, onBothEngines } from './engines.js';

const task = (id) => ({
  id,
  request: { role: 'writer', model: 'agent', maxTokens: 1, system: 'Write.', user: 'a\0b' },
});

onBothEngines(({ open }) => {
  test("keeps a task's time when it is opened again, and drops an open one that is no longer wanted", async () => {
    const store = await open();
    const [runId, due] = [await addRun(store), Date.now() + 60_000];
    await store.tasks.open(runId, [task('task_b'), task('task_a'), task('task_c')], due);
    expect(await store.tasks.open(runId, [task('task_b'), task('task_a')], due + 5)).toBe(due);
    expect(await store.tasks.of(runId, 'open')).toMatchObject([{ ...task('task_b'), expiresAt: due }, task('task_a')]);
  });

  test('takes one of two answers, none after the time is up, and keeps no text of a closed task', async () => {
    const store = await open();
    const runId = await addRun(store);
    await store.tasks.open(runId, [task('task_a')], Date.now() + 60_000);
    const first = await store.tasks.get('task_a');
    const taken = await Promise.all(['{}', '[]'].map((reply) => store.tasks.answer(first, reply)));
    expect(taken.sort()).toEqual([false, true]);
    await store.tasks.close(['task_a']);
    expect(await store.tasks.get('task_a')).toMatchObject({ status: 'closed', request: null, reply: null });

    await store.tasks.open(runId, [task('task_b')], Date.now() - 1);
    expect(await store.tasks.answer(await store.tasks.get('task_b'), '{}')).toBe(false);
    expect(await store.tasks.expire(runId)).toMatchObject([{ id: 'task_b' }]);
  });
});
