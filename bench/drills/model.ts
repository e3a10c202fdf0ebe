import { PROBE_MESSAGE } from '../../models/probe.js';
import { userTurnOf } from '../../test/support/fake-model-roles.js';
import { type FakeAnswer, type FakeCall, startFakeModel } from '../../test/support/fake-model.js';
import { answerTo } from './script.js';

/** Well under the tries after which sayso fails a run, as it should when a model stays down. */
const MOST_SPOILED_PER_REQUEST = 3;

type AnswerOverride = (call: FakeCall) => FakeAnswer | undefined;

export type Model = Awaited<ReturnType<typeof startModel>>;

/** The fake model, with a count of what it was asked twice, and ways to time a fault by its calls. */
export async function startModel(latencyMs: number) {
  const answered = new Set<string>();
  const spoiled = new Map<string, number>();
  let burst: { left: number; spoil: AnswerOverride } | undefined;
  let trap: { left: number; spring: (release: () => void) => void } | undefined;

  const counts = {
    calls: 0,
    spoiled: 0,
    /** Calls for a request that had been given a sound answer, or was being given one. */
    repeated: 0,
  };

  async function respond(call: FakeCall): Promise<FakeAnswer | undefined> {
    counts.calls++;
    if (trap && trap.left-- === 0) await new Promise<void>(trap.spring);
    const request = `${call.role} ${userTurnOf(call.body)}`;
    if (answered.has(request) && call.user !== PROBE_MESSAGE) counts.repeated++;

    const times = spoiled.get(request) ?? 0;
    const bad = burst?.left && times < MOST_SPOILED_PER_REQUEST ? burst.spoil(call) : undefined;
    if (!bad) return (answered.add(request), answerTo(call));
    spoiled.set(request, times + 1);
    burst.left--;
    counts.spoiled++;
    return bad;
  }

  const server = await startFakeModel({ latencyMs, respond });
  return {
    env: server.env,
    counts,
    close: server.close,
    /** Lets `calls` calls through, holds the next, and gives the function that lets it go. */
    holdAfter: (calls: number) => new Promise<() => void>((spring) => (trap = { left: calls, spring })),
    /** Gives bad answers to the next `calls` calls for which `spoil` has one. */
    spoil: (calls: number, spoil: AnswerOverride) => void (burst = { left: calls, spoil }),
    behave: () => void (burst = undefined),
  };
}
