import { text as readText } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import type { Run } from '../../schemas/run.js';
import { openStore } from '../../store/index.js';
import { randomOf } from './random.js';
import { withFixture, type Fixture } from './fixture.js';
import { atOnce, type Users } from './users.js';

const REPLAYED = 10;

export interface Verified {
  prompts: number;
  decisions: number;
  chains: number;
  replays: number;
}

/** Decides what is left, and checks all that sayso promises of the work that it accepted. */
export async function verify(fixture: Fixture): Promise<Verified> {
  const { users, problems } = fixture;
  await users.finish();
  const runs = await runsOf(users);
  const expected = await undisturbedRuns(users.prompts);
  problems.push(
    ...checkResults(users, runs, expected),
    ...(await checkOutputs(users, expected)),
    ...(await checkDecisions(users)),
    ...(await checkTrails(fixture, runs)),
  );
  const { pick } = randomOf(fixture.seed, 'replay');
  const sample = new Set(Array.from({ length: REPLAYED }, () => pick(runs).id));
  for (const id of sample) {
    const { identical, history, differences } = await users.ask((client) => client.runs.replay(id));
    if (!identical || history !== 'replayed')
      problems.push(`${id}: history ${history}, ${JSON.stringify(differences)}`);
  }
  for (const [outcome, times] of users.outcomes) {
    if (/^5(?!03)/.test(outcome)) problems.push(`${times} requests were answered ${outcome}`);
  }
  return { prompts: users.prompts.length, decisions: users.decisions.size, chains: runs.length, replays: sample.size };
}

/** Every run that the service shows, whether or not anyone was told of it. */
async function runsOf(users: Users): Promise<Run[]> {
  const batches = await users.all((client, paging) => client.batches.list(paging));
  const listed = await atOnce([undefined, ...batches.map(({ id }) => id)], (batchId) =>
    users.all((client, paging) => client.runs.list({ ...paging, batchId })),
  );
  return atOnce(listed.flat(), ({ id }) => users.ask((client) => client.runs.get(id)));
}

/** The same prompts and decisions, on a service of their own to which nothing happens. */
async function undisturbedRuns(prompts: string[]): Promise<Map<string, Run>> {
  let runs: Run[];
  const problems = await withFixture({ seed: 0, layout: {}, latencyMs: 0 }, async ({ users }) => {
    await users.submitBatch(prompts);
    await users.finish();
    runs = await runsOf(users);
  });
  if (problems.length > 0) throw new Error(`the undisturbed run failed: ${problems.join('\n')}`);
  return new Map(runs.map((run) => [run.prompt, run]));
}

/** A fault may add to a run's usage, and to nothing else. */
const outcomeOf = ({ status, error, result }: Run) => ({ status, error, ...result, runId: null, usage: null });

export function checkResults(
  accepted: Pick<Users, 'prompts' | 'runs'>,
  runs: Run[],
  expected: Map<string, Run>,
): string[] {
  const problems: string[] = [];
  const byPrompt = new Map<string, Run[]>(accepted.prompts.map((prompt) => [prompt, []]));
  for (const run of runs) {
    if (!byPrompt.get(run.prompt)?.push(run)) problems.push(`${run.id} is of a prompt that was never accepted`);
  }
  for (const [prompt, own] of byPrompt) {
    if (own.length !== 1) problems.push(`"${prompt}" has ${own.length} runs`);
    const wanted = outcomeOf(expected.get(prompt));
    for (const run of own) {
      if (run.status === 'completed' && isDeepStrictEqual(outcomeOf(run), wanted)) continue;
      problems.push(`${run.id} gave ${JSON.stringify(outcomeOf(run))}, and undisturbed ${JSON.stringify(wanted)}`);
    }
  }
  for (const [id, prompt] of accepted.runs) {
    if (!byPrompt.get(prompt).some((run) => run.id === id)) problems.push(`${id} was accepted, and is gone`);
  }
  return problems;
}

async function checkOutputs(users: Users, expected: Map<string, Run>): Promise<string[]> {
  const problems = await atOnce(users.batches, async ([id, prompts]) => {
    const output = await users.ask(async (client) => readText((await client.batches.output(id)).bytes));
    const lines = prompts.map((prompt) => `${JSON.stringify({ prompt: expected.get(prompt).result?.output })}\n`);
    return output === lines.join('') ? [] : [`${id}: its file is not the undisturbed one`];
  });
  return problems.flat();
}

async function checkDecisions(users: Users): Promise<string[]> {
  const reviews = await users.all((client, paging) => client.reviews.list(paging));
  const stored = new Map(reviews.map(({ id, decided }) => [id, decided]));
  return [...users.decisions].flatMap(([id, { decision, directive }]) => {
    const decided = stored.get(id);
    const kept = decided?.decision === decision && (decision !== 'edit' || decided.directive === directive);
    return kept ? [] : [`${id}: "${decision}" was acknowledged, and the review has ${JSON.stringify(decided)}`];
  });
}

async function checkTrails({ deployment, users }: Fixture, runs: Run[]): Promise<string[]> {
  const problems: string[] = [];
  const store = await openStore(deployment);
  let decisions = 0;
  try {
    for (const { id } of runs) {
      const { events, damage } = await store.audit.trail(id);
      const times = (wanted: string): number => events.filter(({ type }) => type === wanted).length;
      if (damage) problems.push(`${id}: ${damage.message}`);
      for (const type of ['submitted', 'scanned', 'gated', 'completed']) {
        if (times(type) !== 1) problems.push(`${id}: its trail has ${times(type)} "${type}" events`);
      }
      decisions += times('decided');
    }
  } finally {
    await store.close();
  }
  if (decisions !== users.decisions.size)
    problems.push(`the trails have ${decisions} of ${users.decisions.size} decisions`);
  return problems;
}
