import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { historyFromJSON } from '@temporalio/common/proto-utils';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CallRecorder, newRunCall } from '../../activities/calls/call-recorder.js';
import { createCatalog } from '../../compiler/rewrite/catalog/index.js';
import { judgeCalls, reviewerCalls, writerCalls } from '../../models/roles.js';
import { getDocument } from '../../store/documents.js';
import { agentRunsOn } from '../../cli/agent/runs.js';
import { historyProblem } from '../../workers/replay.js';
import { installRuntime } from '../../workers/runtime.js';
import { replyTo } from '../support/agent.js';
import { sayso, scratch } from '../support/cli.js';
import { usePipeline } from '../support/pipeline.js';
import { configIn, ownRewrites, placed } from './project.js';
import { corpusOf, KEYED, REMEMBERED } from './scenarios.js';

installRuntime(() => undefined);
const open = usePipeline();
const RECORDINGS = new URL('recordings/', import.meta.url);

describe.each(readdirSync(RECORDINGS))('what release %s stored', (name) => {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, RECORDINGS));
  const shown = JSON.parse(read('shown.json').toString());
  const isFormat1 = !shown.trial;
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
    for (const run of Object.values<{ id: string; status: string }>(shown.runs)) {
      expect(await runs.get(run.id)).toMatchObject(run);
      if (run.status === 'running') continue;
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

  test("its model's replies answer the same requests today, with no call", async () => {
    const { store, refine, events } = await reopen();
    const { id, prompt } = shown.runs.retried;
    const stored = (await events(id)).filter(({ type, data }) => type === 'model_call' && data.reply);
    // A request holds its role's instructions, so each is put together again as that release sent it.
    const run = await store.runs.get((await refine(prompt, { provider: 'anthropic', cache: false })).id);
    const input = { text: run.text, provider: 'anthropic', model: run.options.model, spans: run.state.spans };
    const asks = [];
    for (const { systemSha256, ...sent } of stored.map(({ data }) => data.request)) {
      const [today] = { reviewer: reviewerCalls, writer: writerCalls, judge: judgeCalls }[sent.role](input);
      if (isFormat1) expect(sent).toMatchObject(today.inFormat1());
      const system = await getDocument(store.database.db, systemSha256);
      asks.push(
        newRunCall({ ...run, options: { ...run.options, cache: true } }, { ...today, request: { ...sent, system } }, 2),
      );
    }
    const recorder = new CallRecorder(store, { tries: 1, economy: false }, () => undefined);
    expect(await recorder.answerFromStore(asks)).toEqual([]);
    expect(asks.map(({ parsed }) => parsed.value)).toEqual([
      { added: [], dismissed: [], corrected: [] },
      [{ id: 0, directive: 'Write at most 3 sentences', reason: null }],
      [expect.objectContaining({ id: 0, pass: true, certain: true })],
    ]);
    expect(asks[2].parsed.value[0].doubt).toBeUndefined();
    const reworded = { ...asks[0].call, request: { ...asks[0].call.request, system: 'Other instructions.' } };
    expect(await recorder.answerFromStore([newRunCall(asks[0].run, reworded, 2)])).toHaveLength(1);
  });

  if (!isFormat1) {
    test('its trial reads as it did, and the run that waited for an agent goes on', async () => {
      const { trials, store, session } = await reopen();
      expect(await trials.get(shown.trial.trialId)).toMatchObject(shown.trial);
      const agent = agentRunsOn(store, async () => session);
      let turn = await agent.advance(shown.runs.awaitingAgent.id);
      while (turn.task) turn = await agent.answer(turn.task.id, replyTo(turn.task));
      expect(turn.run.result.output).toBe('Describe a spy. Write at most 3 sentences.');
    });
  }

  // The first recording is older than format version 1, and has no config file.
  if (!shown.project) return;
  describe('with a config file', () => {
    function checkOut() {
      const cwd = scratch();
      cpSync(new URL(`${name}/project`, RECORDINGS), cwd, { recursive: true });
      return cwd;
    }
    async function lint(cwd, ...args) {
      const { code, stdout, stderr } = await sayso(['lint', '--json', ...args], { cwd });
      expect(code, stderr).not.toBe(2);
      return { code, ...JSON.parse(stdout) };
    }

    test('the config opens whole, and its own rules write what they wrote', async () => {
      const config = await configIn(checkOut());
      expect(config).toMatchObject(shown.project.config);
      const { rewrites } = shown.project;
      expect(rewrites.map(({ prompt }) => ownRewrites(prompt, config))).toEqual(rewrites);
    });

    test('the rules that it disables stay off, in the file and in a stored run', async () => {
      const { store } = await reopen();
      const { setup } = await store.runs.get(shown.runs.ownRule.id);
      const { rules, disabledRules } = shown.project.config;
      expect(setup).toMatchObject({ rules, disabledRules });
      const ids = createCatalog(setup)
        .rules()
        .map(({ id }) => id);
      expect(ids).toEqual(expect.arrayContaining(rules.map(({ id }) => id)));
      expect(ids.filter((id) => disabledRules.includes(id))).toEqual([]);
    });

    test('its severities and ignores give the findings that they gave', async () => {
      const { findings } = await lint(checkOut(), '--no-baseline');
      const { severities } = shown.project.config.lint;
      // A rule for which the config sets none has today's default severity.
      const asSet = (finding) => (finding.rule in severities ? finding : { ...finding, severity: expect.any(String) });
      expect(findings.map(placed)).toEqual(shown.project.findings.map(asSet));
    });

    test('every finding has the severity that it had, which for format 1 is the strict preset', async () => {
      const cwd = checkOut();
      const path = join(cwd, 'sayso.config.yaml');
      const preset = isFormat1 ? 'strict' : 'default';
      writeFileSync(path, readFileSync(path, 'utf8').replace('\nlint:\n', `\nlint:\n  preset: ${preset}\n`));
      expect((await lint(cwd, '--no-baseline')).findings.map(placed)).toEqual(shown.project.findings);
    });

    test('its baseline covers those findings and no other', async () => {
      const cwd = checkOut();
      expect(await lint(cwd)).toMatchObject({ code: 0, findings: [], baselined: shown.project.findings.length });
      appendFileSync(join(cwd, 'prompts/coast.jsonl'), '{"prompt":"Describe the cove. Keep it brief."}\n');
      expect(await lint(cwd)).toMatchObject({ code: 1, findings: [{ line: 4, text: 'Keep it brief' }] });
    });

    test('a held directive is approved as it was worded then', async () => {
      const { runs, reviews, session, dispatcher } = await reopen();
      await session.work({ taskQueue: dispatcher.sharedQueue, model: null });
      const { id: runId, result } = shown.runs.catalogWaiting;
      const [review] = (await reviews.list({ runId, limit: 1 })).items;
      await reviews.decide(review.id, { decision: 'approve' }, 'tester');
      expect((await runs.wait(runId, 90_000)).result.output).toBe(`Describe a gate. ${result.spans[0].directive}.`);
    });

    test('its remembered decisions are reused, one that overrode the self-check included', async () => {
      const { refine } = await reopen();
      expect((await refine(REMEMBERED)).result.output).toBe(shown.runs.recalled.result.output);
    });

    test('a request that is repeated under its idempotency key gets the first answer', async () => {
      const { runs, batches } = await reopen();
      expect(await runs.submit(KEYED.run, KEYED.caller)).toBe(shown.runs.keyed.id);
      const upload = { ...KEYED.upload, source: corpusOf(KEYED.corpus) };
      expect(await batches.submit(upload, KEYED.caller)).toBe(shown.batches.keyed.id);
    });
  });
});
