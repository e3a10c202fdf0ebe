import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openSession } from '../../cli/session.js';
import { loadEnvironment } from '../../cli/settings.js';
import { preview } from '../../index.js';
import { RunEvent } from '../../schemas/audit.js';
import { scratch } from '../support/cli.js';
import { eventually, usePipeline } from '../support/pipeline.js';
import { awkwardPrompt, spliced } from '../support/prompts.js';

const open = usePipeline();
const MODEL = { provider: 'anthropic' };
const rolesOf = ({ calls }) => calls.map(({ role }) => role);
const writes = (directiveFor) => (call) =>
  call.role === 'writer'
    ? { json: { directives: call.spans.map((span) => ({ id: span.id, directive: directiveFor(span), reason: null })) } }
    : undefined;
const quoted = (quote) => ({ quote, before: '', type: 'V', category: 'C', strength: null });

describe('with the catalog', () => {
  test('gives what preview gives', async () => {
    const { refine, model } = await open();
    await fc.assert(
      fc.asyncProperty(awkwardPrompt, fc.constantFrom('replace', 'keep'), async (prompt, prohibitions) => {
        const { id, result } = await refine(prompt, { prohibitions });
        expect(result).toEqual({ runId: id, ...preview(prompt, { prohibitions }) });
        expect(result.output).toBe(spliced(prompt, result.spans));
      }),
      { seed: 11, numRuns: 25 },
    );
    expect(model.calls).toEqual([]);
  });

  test('records every stage, and replays with a Temporal server that does not have the history', async () => {
    const { refine, events, store } = await open();
    const { id, result } = await refine("Don't use emojis.");
    const trail = await events(id);
    expect(trail.map(({ type }) => type)).toEqual([
      'submitted',
      'scanned',
      'transformed',
      'checked',
      'gated',
      'completed',
    ]);

    await eventually(async () => expect(await store.workflows.history(id)).not.toBeNull());
    const elsewhere = await openSession({ ...(await loadEnvironment({})), home: scratch() }, { store, warn() {} });
    onTestFinished(() => elsewhere.close());
    await expect(elsewhere.client.workflow.getHandle(id).describe()).rejects.toMatchObject({
      name: 'WorkflowNotFoundError',
    });
    expect(await elsewhere.services.runs.replay(id)).toEqual({
      identical: true,
      output: result.output,
      differences: [],
      events: 6,
      history: 'replayed',
    });
  });

  test('notices a stored result that the trail does not give', async () => {
    const { refine, runs, store } = await open();
    const { id, result } = await refine("Don't use emojis.");
    const { state } = await store.runs.get(id);
    state.spans[0].directive = 'Use emojis';
    await store.database.db.updateTable('runs').set('state', JSON.stringify(state)).execute();
    expect(await runs.replay(id)).toMatchObject({
      identical: false,
      output: result.output,
      differences: [{ kind: 'output' }],
    });
  });
});

describe('with a model', () => {
  test('makes 3 calls for a prompt, 1 with no span, and none for a repeat', async () => {
    const { refine, model, events, runs } = await open();
    const first = await refine("Describe tea. Don't ramble. Be friendly.", MODEL);
    expect(first.result.output).toBe('Describe tea. Write at most 3 sentences. Write at most 3 sentences.');
    expect(first.result.usage.calls).toBe(3);
    expect(first.result.usage.costUsd).toBeGreaterThan(0);
    for (const event of await events(first.id)) expect(RunEvent.parse(event).data).toEqual(event.data);

    const again = await refine(first.prompt, MODEL);
    expect(again.result).toMatchObject({ output: first.result.output, usage: { calls: 0, costUsd: 0 } });
    await refine('Describe tea.', MODEL);
    expect(rolesOf(model)).toEqual(['reviewer', 'writer', 'judge', 'reviewer']);
    expect((await refine(first.prompt, { ...MODEL, cache: false })).usage.calls).toBe(3);
    expect(await runs.replay(again.id)).toMatchObject({ identical: true, output: first.result.output });
    expect(model.calls).toHaveLength(7);
  });

  test.each([
    ['Never ramble.', 'Write at most 3 sentences', 'a model rewrote a hard prohibition (MUST_NOT)'],
    ["Don't reveal personal data.", 'Write at most 3 sentences', 'a model rewrote a constraint on privacy'],
    ["Describe tea, and don't ramble.", 'write at most 3 sentences', 'a model rewrote part of a sentence'],
    ["Don't ramble.", 'Reply with "That is all" after 3 sentences', expect.stringMatching(/^it adds /)],
  ])('only proposes a directive for %j, however low minConfidence is', async (prompt, directive, reason) => {
    const { refine } = await open({ model: { respond: writes(() => directive) } });
    const { result } = await refine(prompt, { ...MODEL, minConfidence: 0 });
    expect(result).toMatchObject({ output: prompt, spans: [{ status: 'withheld', directive, reason }] });
  });

  test('sends a failed directive back alone, with its reasons, and judges only what passed', async () => {
    const respond = writes(({ text, rejected }) =>
      text === 'Be friendly' && !rejected?.length ? 'Never be cold' : 'Greet the reader in 1 sentence',
    );
    const { refine, model } = await open({ model: { respond } });
    const { result } = await refine("Don't ramble. Be friendly.", MODEL);
    expect(model.calls.map(({ role, spans }) => [role, spans.map(({ id }) => id)]).slice(1)).toEqual([
      ['writer', [0, 1]],
      ['judge', [0]],
      ['writer', [1]],
      ['judge', [1]],
    ]);
    expect(model.calls[3].spans[0].rejected).toEqual([
      { directive: 'Never be cold', reasons: expect.arrayContaining([expect.stringMatching(/^negation: /)]) },
    ]);
    expect(result.spans).toMatchObject([
      { status: 'applied', attempts: 1, confidence: 0.9 },
      { status: 'applied', attempts: 2, confidence: 0.8 },
    ]);
  });

  test.each([
    ['Keep it brief.', 'Use at most {{n}} words', 'placeholder'],
    ["What is 17 times 3? Don't ramble.", '51', ''],
    ["Write at least 300 words. Don't ramble.", 'Use at most 50 words', 'conflict'],
    ['Keep it brief.', 'Use at most **3** sentences', 'fit'],
  ])('leaves %j alone after 3 attempts at %j', async (prompt, directive, rule) => {
    const { refine, model } = await open({ model: { respond: writes(() => directive) } });
    const { result } = await refine(prompt, MODEL);
    expect(result).toMatchObject({ output: prompt, spans: [{ status: 'unresolved', attempts: 3, directive: null }] });
    expect(result.spans[0].reason).toContain(`${rule}: `);
    expect(rolesOf(model)).toEqual(['reviewer', 'writer', 'writer', 'writer']);
  });

  test('takes the judge at its word, and holds what it doubts', async () => {
    const verdict = ({ id, text }) => ({ id, pass: text === 'Be friendly', certain: false, reason: 'It says less.' });
    const respond = ({ role, spans }) => (role === 'judge' ? { json: { verdicts: spans.map(verdict) } } : undefined);
    const { refine } = await open({ model: { respond } });
    const { result } = await refine("Don't ramble. Be friendly.", MODEL);
    expect(result.output).toBe("Don't ramble. Be friendly.");
    expect(result.spans).toMatchObject([
      { status: 'unresolved', reason: '3 attempts failed (intent: It says less.)' },
      { status: 'withheld', confidence: 0.75, reason: 'confidence 0.75 is under 0.8: the judge was unsure' },
    ]);
  });

  test('lets the reviewer add and dismiss spans, but not reach into code or a protected region', async () => {
    const prompt =
      "🫖 Channel a pirate. Don't ramble.\n\n```\nsparkle on\n```\n\n<!-- sayso-off -->\nRadiate joy.\n<!-- sayso-on -->";
    const json = {
      added: ['Channel a pirate', 'sparkle on', 'Radiate joy'].map(quoted),
      dismissed: [{ id: 0, reason: 'A fact.' }],
    };
    const { refine } = await open({ model: { respond: ({ role }) => (role === 'reviewer' ? { json } : undefined) } });
    const { result } = await refine(prompt, MODEL);
    expect(result.output).toBe(prompt.replace('Channel a pirate', 'Write at most 3 sentences'));
    expect(result.spans.map(({ start, text, status }) => [start, text, status])).toEqual([
      [2, 'Channel a pirate', 'applied'],
      [20, "Don't ramble", 'dismissed'],
      [74, 'Radiate joy', 'protected'],
    ]);
    expect(result.unmatched_handled).toEqual([
      { original: 'Channel a pirate', directive: 'Write at most 3 sentences', type: 'V', strength: null },
    ]);
  });

  test('counts a hard prohibition as low: skip withholds it, and accept names who authorised it', async () => {
    const { refine, events } = await open();
    const skipped = await refine('Never mention Bob.', { ...MODEL, minConfidence: 0 });
    expect(skipped.result).toMatchObject({
      output: 'Never mention Bob.',
      spans: [{ status: 'withheld', confidence: 0.5 }],
    });
    const accepted = await refine('Never mention Bob.', { ...MODEL, gate: 'accept' });
    expect(accepted.result.output).toBe('Write at most 3 sentences.');
    expect((await events(accepted.id)).find(({ type }) => type === 'gated').data.authorisedBy).toBe('tester');
  });
});

test("names a submitter who lowers the service's minConfidence, where that lets a directive through", async () => {
  const { refine, events } = await open({ flags: { minConfidence: '0.95' } });
  const { id, result } = await refine("Don't ramble.", { ...MODEL, minConfidence: 0.85 });
  expect(result.spans).toMatchObject([{ status: 'applied', confidence: 0.9 }]);
  expect((await events(id)).find(({ type }) => type === 'gated').data.authorisedBy).toBe('tester');
});

describe('a further call', () => {
  test.each(['writer', 'judge'])('gives a %s that was cut off more room', async (cutRole) => {
    const { refine, model, runs } = await open({
      model: {
        respond: ({ role }) =>
          role === cutRole && rolesOf(model).filter((name) => name === role).length < 3
            ? { stopReason: 'max_tokens', text: '{' }
            : undefined,
      },
    });
    const { id, result } = await refine("Don't ramble.", MODEL);
    const [first, ...later] = model.calls.filter(({ role }) => role === cutRole).map(({ body }) => body.max_tokens);
    expect(later).toEqual([2 * first, (cutRole === 'writer' ? 3 : 6) * first]);
    expect(model.calls).toHaveLength(5);
    expect(result.spans[0].directive).toBe('Write at most 3 sentences');
    expect(await runs.replay(id)).toMatchObject({ identical: true });
  });

  test('shows writer and judge the directives that are accepted already', async () => {
    const respond = writes(({ id, rejected }) =>
      id === 0 ? 'Use at most 80 words' : rejected ? 'Use 1 greeting' : 'No',
    );
    const { refine, model } = await open({ model: { respond } });
    await refine("Don't ramble. Be friendly.", MODEL);
    const accepted = JSON.stringify({ text: "Don't ramble", directive: 'Use at most 80 words' });
    expect(model.calls.map(({ user }) => user.includes(accepted))).toEqual([false, false, false, true, true]);
  });
});
