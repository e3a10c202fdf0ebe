import { expect, test } from 'vitest';
import { fullId } from '../../cli/ids.js';
import { LocalBackend } from '../../cli/local-backend.js';
import { addBatch, addRun, onBothEngines } from '../store/engines.js';

onBothEngines(({ open }) => {
  test('any unique start of an id stands for it, with or without its tag', async () => {
    const store = await open();
    const backend = new LocalBackend(store, () => Promise.reject(new Error('an id needs no Temporal server')));
    const batchId = await addBatch(store, {}, ['One.', 'Two.']);
    const single = await addRun(store);
    const runs = (await store.runs.list({ all: true, limit: 10 })).items.map(({ id }) => id);
    expect(runs).toHaveLength(3);
    for (const id of runs) {
      for (const given of [id, id.slice(0, 17), id.slice(4, 17), id.slice(4)])
        expect(await fullId(backend, given, 'run', 'batch', 'trial')).toBe(id);
    }
    const task = `task_${'e'.repeat(20)}`;
    await store.tasks.open(single, [{ id: task, request: {} }], Date.now());
    expect(await fullId(backend, 'ee', 'task', 'run')).toBe(task);
    expect(await fullId(backend, 'batch_', 'run', 'batch')).toBe(batchId);
    await expect(fullId(backend, single.slice(0, 6), 'run')).rejects.toThrow(runs.join('\n  '));
    for (const given of ['', 'run_0', 'run_%', batchId])
      await expect(fullId(backend, given, 'run')).rejects.toThrow(`there is no run "${given}"`);
  });
});
