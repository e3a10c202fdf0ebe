import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { historyFromJSON } from '@temporalio/common/proto-utils';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { historyProblem } from '../../workers/replay.js';
import { installRuntime } from '../../workers/runtime.js';
import { scratch } from '../support/cli.js';
import { usePipeline } from '../support/pipeline.js';

installRuntime(() => undefined);
const open = usePipeline();
const RECORDINGS = new URL('recordings/', import.meta.url);

describe.each(readdirSync(RECORDINGS))('what release %s stored', (name) => {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, RECORDINGS));
  const shown = JSON.parse(read('shown.json').toString());
  const histories = JSON.parse(gunzipSync(read('histories.json.gz')).toString());

  /** The clock goes back to the recording's day, when its reviews had not timed out yet. */
  function reopen() {
    const storeHome = scratch();
    writeFileSync(join(storeHome, 'sayso.db'), gunzipSync(read('sayso.db.gz')));
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true, now: Date.parse(shown.batches.economy.createdAt) });
    onTestFinished(() => void vi.useRealTimers());
    return open({ storeHome, ownQueue: 'command' });
  }

  test("replays on today's workflow code", async () => {
    for (const [id, executions] of Object.entries<unknown[]>(histories)) {
      expect(await historyProblem(id, executions.map(historyFromJSON)), id).toBeNull();
    }
  });

  test('would not replay if the workflow took other steps', async () => {
    const { id } = shown.runs.secondAttempt;
    const altered = JSON.parse(JSON.stringify(histories[id]).replace('"name":"write"', '"name":"judge"'));
    expect(await historyProblem(id, altered.map(historyFromJSON))).toMatch(/nondetermin/i);
  });

  test('reads as it did, and its trails give its outputs', async () => {
    const { runs, batches } = await reopen();
    for (const run of Object.values<{ id: string }>(shown.runs)) {
      expect(await runs.get(run.id)).toMatchObject(run);
      expect(await runs.replay(run.id), run.id).toMatchObject({ identical: true });
    }
    for (const batch of Object.values<{ id: string }>(shown.batches)) {
      expect(await batches.get(batch.id)).toMatchObject(batch);
    }
  });

  test('can be taken up where it was left', async () => {
    const { runs, reviews, batches, outputs, ended, rested, session, dispatcher } = await reopen();
    await session.work({ taskQueue: dispatcher.sharedQueue, model: null });
    for (const { id } of (await reviews.list({ status: 'pending', limit: 10 })).items) {
      await reviews.decide(id, { decision: 'approve' }, 'tester');
    }
    await batches.retry(shown.batches.stopped.id, { maxCalls: 10 }, 'tester');

    const refined = (topic) => [1, 2].map((n) => `Describe ${topic} ${n}. Write at most 3 sentences.`);
    expect((await runs.wait(shown.runs.waiting.id, 90_000)).result.output).toBe(
      'Describe a queue. Write at most 3 sentences.',
    );
    expect((await rested(shown.batches.waiting.id)).status).toBe('completed');
    expect(await outputs(shown.batches.waiting.id)).toEqual(refined('hill'));
    expect((await ended(shown.batches.stopped.id)).status).toBe('completed');
    expect(await outputs(shown.batches.stopped.id)).toEqual(refined('lake'));
  });
});
