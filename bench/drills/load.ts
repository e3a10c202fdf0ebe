// The drills that are about numbers: many runs waiting at once, and many clients at once.
import { randomOf } from './random.js';
import { CALLS_IN_FLIGHT } from './deployment.js';
import { stopwatch } from './wait-until.js';
import type { Cost } from './rounds.js';
import type { Fixture } from './fixture.js';
import { atOnce } from './users.js';

const WAIT_SECONDS = 60;

/** Each run has a workflow of its own, which has to wake after the restart. */
export async function holdAcrossRestart(
  { deployment, model, users, problems }: Fixture,
  runs: number,
): Promise<Cost[]> {
  await atOnce(users.newPrompts(runs, { held: true }), (prompt) => users.submitRun(prompt, WAIT_SECONDS));
  await users.caughtUp();
  const waiting = () => users.all((client, paging) => client.runs.list({ ...paging, status: 'awaiting_review' }));
  const before = { waiting: (await waiting()).length, calls: model.counts.calls };

  const seconds = stopwatch();
  deployment.killTemporal();
  await deployment.crash('serve');
  const downSeconds = seconds();
  const after = (await waiting()).length;
  if (before.waiting !== runs || after !== runs) {
    problems.push(`of ${runs} runs, ${before.waiting} waited for review before the restart and ${after} after it`);
  }

  await users.finish();
  const repeatedCalls = model.counts.calls - before.calls;
  if (repeatedCalls > 0) problems.push(`${repeatedCalls} model calls were made for runs that only awaited review`);
  const fault = `kill -9 serve and Temporal, then decide ${runs} held runs`;
  return [{ fault, downSeconds, caughtUpSeconds: seconds(), repeatedCalls, spoiledCalls: 0 }];
}

/** Each client sends its next request as soon as it has an answer. */
export async function crowd(fixture: Fixture, clients: number, durationSeconds: number): Promise<Cost[]> {
  const { model, users, problems } = fixture;
  const seconds = stopwatch();
  await Promise.all(
    Array.from({ length: clients }, async (_, client) => {
      const random = randomOf(fixture.seed, 'client', client);
      do await visit(fixture, random.between(0, 19));
      while (seconds() < durationSeconds);
    }),
  );
  await users.caughtUp();

  for (const [outcome, times] of users.outcomes) {
    if (outcome !== 'ok') problems.push(`${times} requests of the crowd ended as: ${outcome}`);
  }
  const repeatedCalls = model.counts.repeated;
  if (repeatedCalls > CALLS_IN_FLIGHT) problems.push(`${repeatedCalls} model calls were repeated`);
  const fault = `${clients} clients for ${durationSeconds} s`;
  return [{ fault, downSeconds: 0, caughtUpSeconds: seconds(), repeatedCalls, spoiledCalls: 0 }];
}

/** Most visits refine a prompt and see it through. One in twenty uploads a batch, and two send their request twice. */
async function visit({ users }: Fixture, kind: number): Promise<void> {
  if (kind === 0) return users.submitBatch(users.newPrompts(5));
  const [prompt] = users.newPrompts(1);
  await users.ask((client) => client.scan(prompt));
  const copies = kind <= 2 ? [prompt, prompt] : [prompt];
  const [id] = await Promise.all(copies.map((copy) => users.submitRun(copy)));
  await users.ask((client) => client.runs.list());
  await users.ask((client) => client.runs.wait(id));
  for (const review of await users.undecided(id)) await users.decide(review);
  await users.ask((client) => client.runs.audit(id));
}
