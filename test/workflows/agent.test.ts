import { expect, test } from 'vitest';
import { agentRunsOn } from '../../cli/agent/runs.js';
import { replyTo, spansIn } from '../support/agent.js';
import { eventually, usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const PROMPT = "You answer questions about trains. Don't ramble.";
const OUTPUT = 'You answer questions about trains. Write at most 3 sentences.';

async function begin(prompt = PROMPT, options = {}, pipeline = undefined) {
  pipeline ??= await open({ idle: true });
  const agent = agentRunsOn(pipeline.store, async () => pipeline.session);
  const runId = await agent.start({ prompt, options }, 'tester');
  const { task } = await agent.advance(runId);
  const finish = async (turn, reply = replyTo) => {
    const roles = [];
    for (; turn.task; turn = await agent.answer(turn.task.id, reply(turn.task))) roles.push(turn.task.role);
    return { roles, run: turn.run };
  };
  return { ...pipeline, pipeline, agent, runId, task, finish };
}

test('hands each call to the agent, applies a sound directive as less sure, and says so on the trail', async () => {
  const { runId, task, finish, runs, events, model, session } = await begin(PROMPT, { model: 'some-other-model' });
  expect(Object.keys(task)).toEqual(['id', 'role', 'instructions', 'input', 'schema']);
  expect(task.schema).toMatchObject({ type: 'object', required: expect.arrayContaining(['added', 'dismissed']) });
  const waiting = await session.client.workflow.getHandle(runId).fetchHistory();
  expect(waiting.events.at(-1)).toHaveProperty('timerStartedEventAttributes.timerId');

  const { roles, run } = await finish({ task });
  expect(roles).toEqual(['reviewer', 'writer', 'judge']);
  expect(run.options.model).toBe('agent');
  expect(run.result).toMatchObject({ output: OUTPUT, provider: 'agent', usage: { calls: 3, costUsd: 0 } });
  expect(run.result.spans).toMatchObject([{ status: 'applied', confidence: 0.85 }]);
  expect(JSON.stringify(await events(runId))).toContain('The same agent writes and judges');
  expect(model.calls).toEqual([]);
  expect(await runs.replay(runId)).toMatchObject({ identical: true, history: 'replayed' });

  const history = await session.client.workflow.getHandle(runId).fetchHistory();
  expect(history.events.filter((event) => event.activityTaskScheduledEventAttributes)).toEqual([]);
  expect(history.events.filter((event) => event.timerFiredEventAttributes)).toEqual([]);
});

test('sends a directive that fails the self-check back, and holds the second as a proposal', async () => {
  const { task, finish } = await begin();
  const seen = [];
  const { roles, run } = await finish({ task }, (each) => {
    if (each.role !== 'writer') return replyTo(each);
    return seen.push(spansIn(each)[0]) === 1 ? replyTo(each, () => 'Never exceed 3 sentences') : replyTo(each);
  });
  expect(roles).toEqual(['reviewer', 'writer', 'writer', 'judge']);
  expect(JSON.stringify(seen[1].rejected)).toContain('negation');
  expect(run.result.output).toBe(PROMPT);
  expect(run.result.spans[0]).toMatchObject({ status: 'withheld', reason: expect.stringContaining('the same agent') });
});

test('keeps a task open after a reply that breaks its schema, and takes one answer of two', async () => {
  const { agent, runId, task, finish, pipeline } = await begin();
  await expect(agent.answer(task.id, { added: 'none' })).rejects.toMatchObject({
    status: 422,
    message: expect.stringMatching(/added: .*expected array.*still open/),
  });
  expect(await agent.turnOf(runId)).toEqual({ runId, task });

  const race = await Promise.allSettled([1, 2].map(() => agent.answer(task.id, replyTo(task))));
  expect(race.map(({ reason }) => reason?.code).sort()).toEqual(['already_answered', undefined]);
  await expect(agent.answer('task_0', {})).rejects.toMatchObject({ status: 404, message: 'there is no task "task_0"' });
  await finish(await agent.turnOf(runId));

  // The answers of one agent never stand in for another's.
  expect((await begin(PROMPT, {}, pipeline)).task.role).toBe('reviewer');
});

test('leaves the spans as they were when a task times out, and refuses a late answer', async () => {
  const { agent, runId, store, runs, task, session } = await begin();
  const { task: writer } = await agent.answer(task.id, replyTo(task));
  await store.database.db.updateTable('tasks').set('expires_at', 1).where('id', '=', writer.id).execute();
  await expect(agent.answer(writer.id, replyTo(writer))).rejects.toMatchObject({ code: 'expired' });
  await session.client.workflow.getHandle(runId).signal('answered');
  const { run } = await agent.turnOf(runId);
  expect(run).toMatchObject({ status: 'completed', result: { output: PROMPT } });
  expect(run.result.spans).toMatchObject([
    { status: 'unresolved', reason: 'no answer came before its task timed out' },
  ]);

  const unheard = await agent.start({ prompt: PROMPT, options: { reviewTimeout: '200ms' } }, 'tester');
  expect((await runs.wait(unheard, 90_000)).result.notes.at(-1)).toMatch(/^A task timed out/);
  expect(await runs.replay(unheard)).toMatchObject({ identical: true });
});

test('takes in an answer whose process died before it told Temporal', async () => {
  const { store, agent, runId, task } = await begin();
  await store.tasks.answer(await store.tasks.get(task.id), JSON.stringify(replyTo(task)));
  expect((await agent.turnOf(runId)).task.role).toBe('writer');
});

test('hands out the windows of a long prompt one after another', async () => {
  const filler = Array.from({ length: 900 }, (_, line) => `Platform ${line} serves the coast line.`).join('\n\n');
  const { task, finish } = await begin(`Don't ramble.\n\n${filler}`);
  const { roles, run } = await finish({ task });
  expect(roles.filter((role) => role === 'reviewer').length).toBeGreaterThan(1);
  expect(run.result.output).toBe(`Write at most 3 sentences.\n\n${filler}`);
});

test('refuses an answer for a cancelled run, and purges its tasks with it', async () => {
  const { agent, runs, runId, task, store, purge, session } = await begin();
  await agent.deliveries.save([runId], { path: '/prompts/trains.md' });
  await runs.cancel(runId, 'tester');
  await expect(agent.answer(task.id, replyTo(task))).rejects.toThrow(`belongs to ${runId}, which was cancelled`);
  await eventually(async () =>
    expect((await session.client.workflow.getHandle(runId).describe()).status.name).toBe('CANCELLED'),
  );
  await purge({ olderThan: 0 });
  expect([await store.tasks.get(task.id), await agent.deliveries.get(runId)]).toEqual([null, null]);
});

test('refuses the agent for a batch and for a caller who gets no tasks, before anything is stored', async () => {
  const { submit, startBatch, runs, batches } = await open({ idle: true });
  const options = { provider: 'agent' };
  const refusal = { status: 400, message: expect.stringContaining("can't use the agent provider") };
  await expect(submit(PROMPT, options)).rejects.toMatchObject(refusal);
  await expect(startBatch([PROMPT], { options })).rejects.toMatchObject(refusal);
  expect([(await runs.list({ limit: 1 })).items, (await batches.list({ limit: 1 })).items]).toEqual([[], []]);
});

test('names the cause and the way out when its workflow keeps failing, and carries on once that is mended', async () => {
  const { store, session } = await open({ idle: true });
  const { runs, tasks, dispatcher } = session.services;
  const runId = await runs.submit(
    { prompt: PROMPT, options: { provider: 'agent' } },
    { by: 'tester', answersTasks: true },
  );
  await expect(tasks.nextTurn(runId, 0)).rejects.toThrow(/is taking long.*sayso task .*sayso runs cancel/);

  const { workflowService, options } = session.client;
  const { namespace } = options;
  const taskQueue = { name: dispatcher.sharedQueue };
  const { taskToken } = await workflowService.pollWorkflowTaskQueue({ namespace, taskQueue });
  await workflowService.respondWorkflowTaskFailed({ namespace, taskToken, failure: { message: 'no such step' } });
  await expect(tasks.nextTurn(runId, 0)).rejects.toThrow(/is stuck.*: no such step\nInstall or build.*runs cancel/);
  expect((await agentRunsOn(store, async () => session).turnOf(runId)).task.role).toBe('reviewer');
});
