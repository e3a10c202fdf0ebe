import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packExecutions } from '../../services/histories.js';
import { defaultJson } from '../support/fake-model.js';
import { eventually, usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const MODEL = { provider: 'anthropic' };
const PROMPT = "Describe the zebrafish. Don't ramble.";
const UNUSABLE = {
  'a refusal': { stopReason: 'refusal', text: '' },
  'a cut-off reply': { stopReason: 'max_tokens', text: '{"directives":[{"id":0,"directive":"Use 9 wor' },
  'bad JSON': { text: 'Use 9 words' },
  'an unknown span id': { json: { directives: [{ id: 7, directive: 'Use 9 words', reason: null }] } },
};

test.each(Object.keys(UNUSABLE))('%s costs an attempt and never reaches the output', async (kind) => {
  const { refine } = await open({ model: { respond: ({ index }) => (index === 1 ? UNUSABLE[kind] : undefined) } });
  const { result } = await refine(PROMPT, MODEL);
  expect(result).toMatchObject({
    output: 'Describe the zebrafish. Write at most 3 sentences.',
    spans: [{ attempts: 2 }],
    usage: { calls: 4 },
  });
});

test("a quote that isn't in the prompt costs the reviewer its attempts, and the scan stands", async () => {
  const json = {
    added: [{ quote: 'be jolly', before: '', type: 'V', category: 'C', strength: null }],
    dismissed: [{ id: 0, reason: 'No.' }],
  };
  const { refine, model } = await open({
    model: { respond: ({ role }) => (role === 'reviewer' ? { json } : undefined) },
  });
  const { result } = await refine(PROMPT, MODEL);
  expect(model.calls.map(({ role }) => role)).toEqual(['reviewer', 'reviewer', 'reviewer', 'writer', 'judge']);
  expect(result).toMatchObject({
    spans: [{ status: 'applied' }],
    notes: [expect.stringContaining('review was unusable')],
  });
});

test('an unusable verdict passes nothing', async () => {
  const { refine } = await open({ model: { respond: ({ role }) => (role === 'judge' ? { text: 'yes' } : undefined) } });
  expect((await refine(PROMPT, MODEL)).result).toMatchObject({
    output: PROMPT,
    spans: [{ status: 'unresolved', attempts: 3 }],
  });
});

test('backs off through a 429, a 529, a timeout, a dropped reply and garbage', async () => {
  const script = [
    { status: 429, headers: { 'retry-after': '2' } },
    undefined,
    { status: 529 },
    'hang',
    undefined,
    'drop',
    'garbage',
  ];
  const arrivals = [];
  const respond = ({ index }) => (arrivals.push(Date.now()), script[index]);
  const { refine, events } = await open({ model: { respond }, timeoutMs: 4000 });
  const { id, result } = await refine(PROMPT, MODEL);
  expect(result).toMatchObject({ spans: [{ status: 'applied', attempts: 1 }], usage: { calls: 8 } });
  expect(arrivals[1] - arrivals[0]).toBeGreaterThanOrEqual(2000);
  const calls = (await events(id)).filter(({ type }) => type === 'model_call');
  expect(calls.map(({ data }) => data.reply !== null)).toEqual([false, true, false, false, true, false, false, true]);
});

test('gives up when the budget of tries is spent', async () => {
  const { refine, model } = await open({
    model: { respond: () => ({ status: 503, headers: { 'retry-after-ms': '1' } }) },
  });
  const run = await refine(PROMPT, MODEL);
  expect(run).toMatchObject({
    status: 'failed',
    error: { code: 'model_unavailable', message: expect.stringContaining('gave up after 8 tries') },
  });
  expect(run.result).toBeUndefined();
  expect(model.calls).toHaveLength(8);
});

test.each([
  [{ status: 400, message: 'too odd' }, 'model_bad_request', /too odd/],
  [{ status: 401 }, 'model_auth', /ANTHROPIC_API_KEY/],
  [{ status: 403 }, 'model_auth', /key/],
  [{ status: 429, errorCode: 'enforced_spend_limit_reached' }, 'model_spend_cap', /limit/],
])('fails at once on %j', async (answer, code, remedy) => {
  const { refine, model } = await open({ model: { respond: () => answer } });
  expect(await refine(PROMPT, MODEL)).toMatchObject({
    status: 'failed',
    error: { code, message: expect.stringMatching(remedy) },
  });
  expect(model.calls).toHaveLength(1);
});

test('keeps the key out of the trail, the log and the history, and the prompt out of the last two', async () => {
  const key = 'sk-ant-dummy-echoed-back';
  const respond = (call) =>
    call.index === 0 ? { status: 500, message: `${key} sent ${PROMPT}` } : { json: defaultJson(call) };
  const { refine, events, warnings, session, dispatcher } = await open({ model: { key, respond } });
  const { id } = await refine(PROMPT, MODEL);
  await session.client.workflow.getHandle(id).result();
  const history = gunzipSync(packExecutions(await dispatcher.executionsOf(id))).toString();
  expect(history).toContain('usesModel');
  expect(warnings).toEqual(['a model call failed (500); trying again']);
  expect(history).not.toMatch(/zebrafish|ramble|sk-ant/);
  expect(JSON.stringify(await events(id))).not.toContain(key);
});

test('cancelling a run drops its call in flight', async () => {
  const { submit, runs, model } = await open({ model: { respond: () => 'hang' } });
  const id = await submit(PROMPT, MODEL);
  await eventually(() => expect(model.inFlight).toBe(1));
  expect((await runs.cancel(id, 'tester')).status).toBe('cancelled');
  await eventually(() => expect(model.inFlight).toBe(0));
  expect(model.calls).toHaveLength(1);
});
