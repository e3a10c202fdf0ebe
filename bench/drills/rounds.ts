import { setTimeout as sleep } from 'node:timers/promises';
import { randomOf } from './random.js';
import { CALLS_IN_FLIGHT } from './deployment.js';
import { type Fault, NOTHING } from './faults.js';
import { stopwatch, within } from './wait-until.js';
import type { Fixture } from './fixture.js';

/** The batch fills more than one page. */
const ROUND = { batch: 40, runs: 4, decisions: 16, pauseMs: 60 };
/** Every prompt takes a reviewer's call and most take two more, so a round never ends short of this. */
const SURE_CALLS = 2 * ROUND.batch;

/** What one fault cost. */
export interface Cost {
  fault: string;
  /** Until its cause was gone: a new process was ready, or the store had room. */
  downSeconds: number;
  /** From the fault until all accepted work had ended or awaited review. */
  caughtUpSeconds: number;
  repeatedCalls: number;
  spoiledCalls: number;
}

/** Gives each fault a round of new work to meet. The first round has none, and leaves reviews pending. */
export async function playRounds(fixture: Fixture, faults: Fault[]): Promise<Cost[]> {
  const costs: Cost[] = [];
  for (const [round, fault] of [NOTHING, ...faults].entries()) {
    const cost = await playRound(fixture, fault, round).catch((cause) => {
      throw new Error(`round ${round} (${fault.name}): ${cause.message}`, { cause });
    });
    costs.push(cost);
    const { caughtUpSeconds, repeatedCalls } = cost;
    fixture.tell(`${round}/${faults.length} ${fault.name}: ${caughtUpSeconds.toFixed(1)} s, ${repeatedCalls} repeated`);
  }
  return costs;
}

async function playRound(fixture: Fixture, fault: Fault, round: number): Promise<Cost> {
  const { model, users, problems } = fixture;
  const before = { ...model.counts };
  const random = randomOf(fixture.seed, fault.name, round);

  async function strike() {
    const release = await within('the moment of the fault', momentOf(fixture, fault, random));
    const seconds = stopwatch();
    await Promise.resolve(fault.strike({ ...fixture, random, release })).finally(release);
    return { seconds, downSeconds: seconds() };
  }
  const [{ seconds, downSeconds }] = await Promise.all([strike(), work(fixture)]);
  await users.caughtUp();
  model.behave();

  const rise = (count: keyof typeof before): number => model.counts[count] - before[count];
  const complain = (problem: string) => problems.push(`round ${round} (${fault.name}): ${problem}`);
  if (rise('repeated') > CALLS_IN_FLIGHT) {
    complain(`${rise('repeated')} model calls were repeated, with at most ${CALLS_IN_FLIGHT} in flight`);
  }
  if (fault.raises && rise(fault.raises) === 0) complain(`it missed, as no call was ${fault.raises}`);
  const calls = { repeatedCalls: rise('repeated'), spoiledCalls: rise('spoiled') };
  return { fault: fault.name, downSeconds, caughtUpSeconds: seconds(), ...calls };
}

/** Moments are counted in model calls, so that a seed means much the same on a fast machine as on a slow one. */
async function momentOf({ model }: Fixture, { moment }: Fault, { between }): Promise<() => void> {
  if (moment !== 'any') return model.holdAfter(moment === 'call' ? between(0, SURE_CALLS) : 0);
  const duringUpload = between(0, 4) === 0;
  if (!duringUpload) (await model.holdAfter(between(0, SURE_CALLS)))();
  await sleep(between(0, duringUpload ? 100 : 600));
  return () => {};
}

/** A batch, with single runs and decisions on earlier rounds spread over its course. */
async function work({ users }: Fixture): Promise<void> {
  const [batch, singles] = [users.newPrompts(ROUND.batch), users.newPrompts(ROUND.runs)];
  const reviews = (await users.undecided()).slice(0, ROUND.decisions);
  const spread = <Item>(items: Item[], send: (item: Item) => Promise<unknown>) =>
    items.map((item, index) => sleep((index * ROUND.pauseMs * ROUND.decisions) / items.length, item).then(send));
  await Promise.all([
    users.submitBatch(batch),
    ...spread(singles, (prompt) => users.submitRun(prompt)),
    ...spread(reviews, (review) => users.decide(review)),
  ]);
}
