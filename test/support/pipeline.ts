import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import { openSession } from '../../cli/session.js';
import { loadEnvironment } from '../../cli/settings.js';
import { openStore } from '../../store/index.js';
import { openTemporal } from '../../workers/temporal.js';
import { scratch } from './cli.js';
import { startFakeModel } from './fake-model.js';

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 });

export const sourceOf = (name, text) => ({
  name,
  async *open() {
    yield Buffer.from(text);
  },
});

/**
 * One real Temporal server for a test file. The function that this gives opens a store, the services and a worker
 * for one test, with a fake model that takes `options.model` as its options.
 */
export function usePipeline() {
  const home = mkdtempSync(join(tmpdir(), 'sayso-pipeline-'));
  let server;
  beforeAll(async () => void (server = await openTemporal({ home })));
  afterAll(async () => {
    await server.close();
    rmSync(home, { recursive: true, force: true });
  });

  return async ({
    model: modelOptions = {},
    flags = {},
    timeoutMs = undefined,
    ownQueue = undefined,
    idle = false,
    storeHome = scratch(),
  } = {}) => {
    const model = await startFakeModel(modelOptions);
    const store = await openStore({ home: storeHome });
    const environment = { ...(await loadEnvironment(flags)), home };
    const warnings = [];
    const session = await openSession(environment, { store, ownQueue, warn: (text) => warnings.push(text) });
    onTestFinished(async () => {
      await session.close();
      await Promise.all([store.close(), model.close()]);
    });
    const settings = { ...environment.model, env: model.env, timeoutMs };
    const work = () => session.work({ taskQueue: session.taskQueue, model: settings });
    if (!idle) await work();

    const { runs, batches } = session.services;
    const submit = (prompt, options = {}) => runs.submit({ prompt, options }, { by: 'tester' });
    const rested = (id) =>
      eventually(async () => {
        const batch = await batches.get(id);
        if (batch.status === 'running') throw new Error(`still running: ${JSON.stringify(batch.runs)} ${warnings}`);
        return batch;
      });
    return {
      ...session.services,
      session,
      store,
      model,
      warnings,
      work,
      submit,
      refine: async (prompt, options = {}) => runs.wait(await submit(prompt, options), 90_000),
      /** Submits the prompts as a JSON Lines file. */
      startBatch(prompts, request = {}) {
        const text = prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`).join('');
        return batches.submit({ source: sourceOf('prompts.jsonl', text), ...request }, { by: 'tester' });
      },
      rested,
      /** Once the batch's workflow has closed, so that no call is still in flight. */
      async ended(id) {
        await rested(id);
        await session.client.workflow.getHandle(id).result();
        return batches.get(id);
      },
      async outputs(id) {
        const chunks = [];
        for await (const chunk of (await batches.output(id)).bytes) chunks.push(chunk);
        return Buffer.concat(chunks)
          .toString()
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line).prompt);
      },
      events: async (id) => (await runs.audit(id)).items,
    };
  };
}
