import { Worker } from '@temporalio/worker';
import { expect, test } from 'vitest';
import { Trial } from '../../schemas/trial.js';
import { fetchExecutions } from '../../services/histories.js';
import { workflowBundle } from '../../workers/runtime.js';
import { TRIAL } from '../../workflows/definitions.js';
import { eventually, usePipeline } from '../support/pipeline.js';
import { briefButIndiscreet, CHANGED, LONG, PROMPT, questions, SHORT, verdict } from '../support/trials.js';

const pipeline = usePipeline();
const MODEL = { provider: 'anthropic' };
const LIMITS = { prompt: 'Use at most 50 words.', against: 'Use at most 20 words.', samples: 1 };

async function open(respond, options = {}) {
  const world = await pipeline({ ...options, model: { respond } });
  const submit = (request) => world.trials.submit({ ...MODEL, inputs: questions(12), ...request }, { by: 'ada' });
  async function ended(id) {
    await eventually(async () => expect((await world.trials.summary(id)).status).not.toBe('running'));
    await world.session.client.workflow.getHandle(id).result();
    return world.trials.get(id);
  }
  const callsOf = (role) => world.model.calls.filter((call) => call.role === role);
  return { ...world, submit, ended, callsOf, run: async (request) => ended(await submit(request)) };
}

test('checks every constraint on both sets of responses, with a call for each sample and a blind judge', async () => {
  const { run, callsOf, trials, totals } = await open(briefButIndiscreet);
  const trial = await run({
    prompt: PROMPT,
    against: CHANGED,
    samples: 2,
    judgeProvider: 'openai',
    judgeModel: 'referee',
  });

  expect(Trial.parse(trial)).toEqual(trial);
  expect(trial).toMatchObject({
    status: 'completed',
    submittedBy: 'ada',
    calls: 144,
    progress: { done: 144, total: 144 },
  });
  expect(trial.constraints).toMatchObject([
    {
      original: "Don't be too long",
      directive: 'Use at most 40 words',
      newNumber: true,
      before: 0,
      after: 1,
      verdict: 'better',
    },
    { wording: "Don't be too long", checkedBy: 'judge', newNumber: false, difference: 1, verdict: 'better' },
    { original: 'Never mention the price', directive: null, before: 1, after: 0, verdict: 'worse' },
  ]);
  expect(trial.constraints[2].failures[0]).toMatchObject({
    input: 'Question 0?',
    before: { pass: true, text: LONG },
    after: { pass: false, finding: 'So it reads: "It costs $4."' },
  });

  const asked = callsOf('text').filter(({ user }) => user === 'Question 3?');
  expect(asked.map(({ system }) => system).sort()).toEqual([PROMPT, PROMPT, CHANGED, CHANGED]);
  expect(new Set(callsOf('rubric').map(({ body, constraint }) => `${body.model}: ${constraint}`))).toEqual(
    new Set(["referee: Don't be too long", 'referee: Never mention the price']),
  );
  expect(JSON.stringify(callsOf('rubric'))).not.toMatch(/40 words|about tea/);

  const { items, damage } = await trials.audit(trial.trialId);
  expect([items.length, items[0].type, items.at(-1).type, damage]).toEqual([146, 'submitted', 'completed', null]);
  expect(trial.usage.costUnknown).toBe(true);
  expect(await totals()).toMatchObject({ usage: { calls: 144, costUsd: trial.usage.costUsd }, unpricedCalls: 96 });
});

test("fills each input's fields into both prompts and into what the judge is shown", async () => {
  const { run, callsOf } = await open(undefined);
  const prompt = 'You serve {{shop.name}}. Never discuss {{rival}}.';
  const inputs = [{ q: 'Hello', shop: { name: 'Leaf' }, rival: 7 }];
  const { notes } = await run({ prompt, against: `${prompt} Rhyme throughout.`, inputs, field: 'q', samples: 1 });
  expect(
    callsOf('text')
      .map(({ system, user }) => [system, user])
      .sort(),
  ).toEqual([
    ['You serve Leaf. Never discuss 7. Rhyme throughout.', 'Hello'],
    ['You serve Leaf. Never discuss 7.', 'Hello'],
  ]);
  expect(callsOf('rubric')[0].constraint).toBe('Never discuss 7');
  expect(notes.join()).toContain('could not read 1 instruction');
});

test('counts and shows responses that failed, were refused, cut off or empty, and passes none of them', async () => {
  let overloaded = 0;
  const answers = [
    { status: 400, message: 'too large' },
    { stopReason: 'refusal' },
    { text: SHORT, stopReason: 'max_tokens' },
    { text: ' ' },
  ];
  const { run, callsOf } = await open(({ role, system, user }) => {
    if (role === 'text' && user === 'Question 7?' && overloaded++ === 0) return { status: 529 };
    return role === 'text' && system.includes('20') ? answers[/\d+/.exec(user)[0]] : undefined;
  });
  const trial = await run({
    ...LIMITS,
    against: `${LIMITS.against} Never guess.`,
    inputs: questions(8),
    maxTokens: 99,
    judgeMaxTokens: 77,
  });

  expect(trial.responses).toEqual({
    before: { complete: 8, failed: 0, refused: 0, cutOff: 0, empty: 0 },
    after: { complete: 4, failed: 1, refused: 1, cutOff: 1, empty: 1 },
  });
  expect(trial.constraints.map(({ before, after }) => [before, after])).toEqual(Array(3).fill([1, 0.5]));
  expect(trial.constraints[0].failures[0].after.finding).toMatch(/^not complete: failed .*too large/);
  expect(trial.notes[0]).toBe(
    'Of 8 responses to the changed prompt: 1 failed, 1 refused, 1 cut off (the limit was 99 tokens), 1 empty. These pass no constraint.',
  );
  expect(trial.notes[1]).toMatch(/^The first failed call: .*too large/);
  expect([callsOf('text').length, callsOf('rubric').length, callsOf('text')[0].body.max_tokens]).toEqual([17, 12, 99]);
  expect(callsOf('rubric')[0].body.max_tokens).toBe(77);
  expect(trial.progress).toEqual({ done: 32, total: 32 });
});

test('asks a judge again whose quotation is not in the response, and then leaves the response unscored', async () => {
  const { run } = await open(({ role, user, response }) => {
    if (role !== 'rubric') return undefined;
    if (response.includes('0')) return { json: { quote: '', reason: 'Nobody asked.', verdict: 'not_applicable' } };
    return verdict(true, response.includes('1') && user.includes('attempt 2') ? 'You said' : 'invented words');
  });
  const trial = await run({ prompt: 'Never guess.', against: 'Never guess.', inputs: questions(3), samples: 1 });
  expect(trial.constraints).toMatchObject([{ pairedInputs: 1, notApplicable: 2, unjudged: 2, verdict: 'unclear' }]);
  expect(trial.calls).toBe(6 + 2 * (1 + 2 + 3));
});

test('stops at its caps with no verdict, and goes on under higher ones without repeating a call', async () => {
  const { run, ended, trials, model } = await open(undefined);
  const stopped = await run({ ...LIMITS, inputs: questions(40), maxCalls: 30 });
  expect(stopped).toMatchObject({ status: 'stopped', calls: 30, stopReason: { code: 'max_calls' } });
  expect(stopped.constraints.map(({ verdict }) => verdict)).toEqual(['not run', 'not run']);

  await trials.retry(stopped.trialId, { maxCalls: 80, maxCost: stopped.usage.costUsd }, 'bo');
  expect(await ended(stopped.trialId)).toMatchObject({ calls: 30, stopReason: { code: 'max_cost' } });
  await trials.retry(stopped.trialId, { maxCost: 5 }, 'bo');
  expect(await ended(stopped.trialId)).toMatchObject({ status: 'completed', calls: 80 });
  expect(model.calls).toHaveLength(80);
});

test('keeps to its pace, starts no call once it is cancelled, and can then be purged', async () => {
  const { submit, trials, model, purge, session } = await open(undefined, { flags: { requestsPerMinute: '1' } });
  const id = await submit(LIMITS);
  await eventually(async () => expect((await trials.summary(id)).calls).toBe(1));
  expect(await purge({ olderThan: 0 })).toMatchObject({ runs: 0, batches: 0, kept: { running: { ids: [id] } } });
  expect(await trials.cancel(id, 'bo')).toMatchObject({ status: 'cancelled' });
  await session.client.workflow
    .getHandle(id)
    .result()
    .catch(() => undefined);
  expect(model.calls).toHaveLength(1);
  await expect(trials.retry(id, {}, 'bo')).rejects.toMatchObject({ code: 'already_ended' });

  expect(await purge({ olderThan: 0 })).toEqual({ runs: 0, batches: 0, trials: 1 });
  await expect(trials.get(id)).rejects.toMatchObject({ status: 404 });
});

test('stops, and blames no prompt, when the account is refused or the server never answers', async () => {
  let status = 401;
  const { run, ended, trials } = await open(() => status && { status, headers: { 'retry-after-ms': '1' } });
  const { trialId, stopReason } = await run({ ...LIMITS, inputs: questions(1) });
  expect(stopReason.code).toBe('model_auth');
  status = 503;
  await trials.retry(trialId, {}, 'ada');
  expect((await ended(trialId)).stopReason.code).toBe('model_unavailable');
  status = undefined;
  await trials.retry(trialId, {}, 'ada');
  expect((await ended(trialId)).responses).toMatchObject({ before: { complete: 1 }, after: { complete: 1 } });
});

test('stops when its judge never answers, and buys no response again', async () => {
  let isDown = true;
  const { run, ended, trials, model } = await open((call) =>
    isDown && call.role === 'rubric' ? { status: 503, headers: { 'retry-after-ms': '1' } } : briefButIndiscreet(call),
  );
  const { trialId, status } = await run({ prompt: PROMPT, against: CHANGED, samples: 1, inputs: questions(1) });
  expect(status).toBe('stopped');
  isDown = false;
  await trials.retry(trialId, {}, 'ada');
  expect((await ended(trialId)).status).toBe('completed');
  expect(model.calls.filter(({ role }) => role !== 'rubric')).toHaveLength(2);
});

test('continues as new, and its histories replay and hold no text', async () => {
  const { submit, ended, session, work } = await open(undefined, { idle: true });
  const trialId = await submit({ ...LIMITS, inputs: questions(40) });
  await session.client.workflow.start(TRIAL, {
    workflowId: trialId,
    taskQueue: session.taskQueue,
    args: [{ trialId, window: 1, pagesPerExecution: 2 }],
    workflowIdConflictPolicy: 'TERMINATE_EXISTING',
  });
  await work();
  expect(await ended(trialId)).toMatchObject({ status: 'completed', calls: 80 });
  const executions = await fetchExecutions(session.client, trialId);
  expect(executions).toHaveLength(2);
  for (const history of executions)
    await Worker.runReplayHistory({ workflowBundle: workflowBundle() }, history, trialId);
  const payloads = JSON.stringify(executions)
    .match(/(?<="data":")[^"]+/g)
    .map(atob)
    .join();
  expect(payloads).toContain(trialId);
  expect(payloads).not.toMatch(/Question|words/);
});

test("takes its evidence to a run's reviews, and decides only those that need no person", async () => {
  const directives = {
    "Don't be too long": 'Use at most 40 words',
    'Avoid jargon': 'Use only everyday words',
    'Never discuss rivals': 'Discuss only our own teas',
    "Don't be rude": 'Address the reader only by name',
  };
  const { refine, run, reviews, runs, events } = await open((call) => {
    const { role, spans, constraint, response } = call;
    if (role === 'writer')
      return { json: { directives: spans.map(({ id, text }) => ({ id, directive: directives[text], reason: null })) } };
    if (role !== 'rubric' || constraint.includes('rude')) return role === 'text' ? briefButIndiscreet(call) : undefined;
    return verdict(response.length < 100 !== constraint.includes('jargon'), 'Tea');
  });
  const prompt = `You answer questions about tea. ${Object.keys(directives).join('. ')}.`;
  const { id: runId } = await refine(prompt, { ...MODEL, gate: 'ask', minConfidence: 1 });
  const shown = async () => (await reviews.list({ runId, limit: 9 })).items;

  const first = await run({ runId, samples: 1 });
  expect(first.prompts.after).toBe(`You answer questions about tea. ${Object.values(directives).join('. ')}.`);
  expect(first.notes).toContain('All 4 changes were tried together, so a difference may come from any of them.');
  expect((await shown()).map(({ status, evidence }) => `${status} ${evidence.verdict}`)).toEqual(
    ['better', 'worse', 'better', 'unclear'].map((found) => `pending ${found}`),
  );

  const second = await run({ runId, samples: 1, decide: true });
  expect(second.reviews.map(({ status, needsPerson }) => [status, needsPerson])).toEqual([
    ['approved', null],
    ['rejected', null],
    ['pending', 'a hard prohibition (MUST_NOT)'],
    ['pending', null],
  ]);
  expect((await shown())[0].decided).toMatchObject({ by: 'ada', note: expect.stringContaining(second.trialId) });
  expect((await events(runId)).slice(-4).map(({ type }) => type)).toEqual(['tried', 'tried', 'decided', 'decided']);
  expect(await runs.replay(runId)).toMatchObject({ identical: true, differences: [] });
});
