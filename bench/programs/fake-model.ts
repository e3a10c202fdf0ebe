// The tests' fake model in a process of its own. Each message ends a round, gets its tally, and begins the next.
import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { startFakeModel } from '../../test/support/fake-model.js';

export interface Round {
  latencyMs: number;
  /** Where to save the round's request bodies when it ends, a line for each prompt. */
  saveTo?: string;
}

export interface Tally {
  calls: number;
  /** Calls that asked again for a directive that was rejected. */
  repairs: number;
  peakInFlight: number;
  /** From the first call's arrival to the last reply. */
  seconds: number;
}

const begin = (settings: Round) => ({ ...settings, calls: 0, repairs: 0, firstMs: 0, lastMs: 0, bodies: new Map() });
let round = begin({ latencyMs: 0 });

const model = await startFakeModel({
  async respond({ role, prompt, spans, body }) {
    model.calls.length = 0;
    if (round.calls++ === 0) round.firstMs = performance.now();
    if (spans.some(({ rejected }) => rejected)) round.repairs++;
    // A trial's calls each get a line, so the bare loop need not even wait for a response before it judges.
    const line = role === 'text' || role === 'rubric' ? round.calls : prompt;
    if (round.saveTo) round.bodies.set(line, [...(round.bodies.get(line) ?? []), body]);
    await sleep(round.latencyMs);
    round.lastMs = performance.now();
    return undefined;
  },
});

process.on('message', async (next: Round) => {
  const { calls, repairs, firstMs, lastMs, saveTo, bodies } = round;
  if (saveTo) await writeFile(saveTo, [...bodies.values()].map((own) => `${JSON.stringify(own)}\n`).join(''));
  const tally: Tally = { calls, repairs, peakInFlight: model.peakInFlight, seconds: (lastMs - firstMs) / 1000 };
  round = begin(next);
  model.peakInFlight = 0;
  process.send(tally);
});
process.on('disconnect', () => process.exit());
console.log(JSON.stringify(model.env));
