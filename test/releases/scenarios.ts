// A run or a batch down each path of the workflows.
import { Readable } from 'node:stream';
import pRetry from 'p-retry';
import { agentRunsOn } from '../../cli/agent/runs.js';
import { replyTo } from '../support/agent.js';
import { questions } from '../support/trials.js';

const BY = { by: 'recorder' };
const MODEL = { provider: 'anthropic' };
const ASK = { ...MODEL, gate: 'ask' };
const HELD = 'Never mention Bob.';

const CATALOG_HELD = { gate: 'ask', minConfidence: 1 };

/** Requests that were sent with an idempotency key. */
export const KEYED = {
  caller: { ...BY, idempotencyKey: 'once' },
  run: { prompt: "Describe a key. Don't be too long. Never open `vault.db`." },
  corpus: '{"prompt":"Describe a lock. Don\'t be too long. Never open `vault.db`. Be tasteful."}\n',
  upload: { corpus: {}, options: {}, caps: {}, economy: false },
};

/** Each span has a decision remembered for it. */
export const REMEMBERED = 'Describe a moth. Keep it brief. Do not use emojis. Avoid jargon.';
const DECISIONS = [
  { decision: 'edit', directive: 'Write at most 83 words' },
  { decision: 'edit', directive: 'Never draw little faces', override: 'the style guide words it so' },
  { decision: 'reject', note: 'the readers are experts' },
];

export const corpusOf = (text) => ({ name: 'prompts.jsonl', open: () => Readable.from([Buffer.from(text)]) });

let overloaded = false;

export function respond({ role, prompt, spans }) {
  if (prompt.includes('refused')) return { status: 400 };
  if (prompt.includes('endless')) return 'hang';
  if (prompt.includes('overloaded') && !overloaded) return ((overloaded = true), { status: 529 });
  if (prompt.includes('clumsy') && role === 'writer' && !spans[0].rejected) {
    return { json: { directives: [{ id: spans[0].id, directive: 'Never go on', reason: null }] } };
  }
}

const until = (holds) =>
  pRetry(
    async () => {
      if (!(await holds())) throw new Error(`it never came true: ${holds}`);
    },
    { retries: 600, minTimeout: 50, factor: 1 },
  );

/** Gives each run and batch as the service shows it at the end. */
export async function playScenarios(session, model) {
  const { client, store } = session;
  const { runs, reviews, batches, trials } = session.services;
  const submit = (prompt, options = {}) => runs.submit({ prompt, options }, BY);
  const refine = async (prompt, options = {}) => (await runs.wait(await submit(prompt, options), 60_000)).id;
  const reviewOf = async (runId) => (await reviews.list({ runId, limit: 1 })).items[0].id;

  const runIds = {
    catalog: await refine("🫖 Describe tea.\r\nDon't use emojis. 不要太长。"),
    secondAttempt: await refine("Describe a clumsy cat. Don't ramble.", MODEL),
    retried: await refine("Describe an overloaded mule. Don't ramble.", MODEL),
    failed: await refine("Describe a refused parcel. Don't ramble.", MODEL),
    timedOut: await refine(`Describe a clock. ${HELD}`, { ...ASK, reviewTimeout: '1s' }),
    decided: await refine(`Describe a judge. ${HELD}`, ASK),
    signalled: await refine(`Describe a flag. ${HELD}`, ASK),
    waiting: await refine(`Describe a queue. ${HELD}`, ASK),
    ownRule: await refine('Describe a shop. Never quote prices.'),
    kept: await refine("Describe a fence. Don't be too long.", { prohibitions: 'keep' }),
    withheld: await refine("Describe a dam. Don't be too long.", { minConfidence: 1 }),
    catalogWaiting: await refine("Describe a gate. Don't be too long.", CATALOG_HELD),
    keyed: (await runs.wait(await runs.submit(KEYED.run, KEYED.caller), 60_000)).id,
    remembered: await refine(REMEMBERED, CATALOG_HELD),
    cancelled: await submit('Describe an endless road.', MODEL),
  };
  await until(() => model.inFlight > 0);
  await runs.cancel(runIds.cancelled, BY.by);
  await reviews.decide(await reviewOf(runIds.decided), { decision: 'edit', directive: 'Name at most 1 person' }, BY.by);
  const signal = { reviewId: await reviewOf(runIds.signalled), decision: 'approve', ...BY };
  await client.workflow.getHandle(runIds.signalled).signal('decide', signal);
  for (const [index, { id }] of (await reviews.list({ runId: runIds.remembered, limit: 3 })).items.entries()) {
    await reviews.decide(id, { ...DECISIONS[index], remember: true }, BY.by);
  }
  for (const id of [runIds.timedOut, runIds.decided, runIds.signalled, runIds.remembered]) {
    await client.workflow.getHandle(id).result();
  }
  const recalled = await refine(REMEMBERED);

  const agent = agentRunsOn(store, async () => session);
  const awaitingAgent = await agent.start({ prompt: "Describe a spy. Don't ramble.", options: {} }, BY.by);
  const { task } = await agent.advance(awaitingAgent);
  await agent.answer(task.id, replyTo(task));

  const prompts = { prompt: 'Use at most 50 words.', against: 'Use at most 20 words.' };
  const trialId = await trials.submit({ ...MODEL, ...prompts, inputs: questions(2), samples: 1 }, BY);
  await client.workflow.getHandle(trialId).result();

  async function upload(text, request, caller) {
    const id = await batches.submit({ source: corpusOf(text), ...request }, caller);
    await client.workflow.getHandle(id).result();
    return batches.get(id);
  }
  function batch(topic, constraint, request) {
    const lines = [1, 2].map((n) => `${JSON.stringify({ prompt: `Describe ${topic} ${n}. ${constraint}` })}\n`);
    return upload(lines.join(''), request, BY);
  }
  return {
    runs: Object.fromEntries(
      await Promise.all(
        Object.entries({ ...runIds, recalled, awaitingAgent }).map(async ([scenario, id]) => [
          scenario,
          await runs.get(id),
        ]),
      ),
    ),
    trial: await trials.get(trialId),
    batches: {
      catalog: await batch('river', "Don't use emojis.", {}),
      waiting: await batch('hill', HELD, { options: ASK }),
      stopped: await batch('lake', "Don't ramble.", { options: MODEL, caps: { maxCalls: 3 } }),
      economy: await batch('wood', "Don't ramble.", { options: MODEL, economy: true }),
      keyed: await upload(KEYED.corpus, KEYED.upload, KEYED.caller),
    },
  };
}
