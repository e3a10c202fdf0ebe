import { join } from 'node:path';
import { rounded } from '../figures.js';
import { program, scratch, start } from '../processes.js';
import { batch, type BatchOptions, serve, trial } from '../product.js';
import type { Round, Tally } from '../programs/fake-model.js';
import type { Row } from '../row.js';
import { interleave, median } from '../stats.js';

const LATENCY_MS = 1000;
/** A little under 3, because a prompt with no span takes one call. */
const CALLS_PER_PROMPT = 2.6;
const NO_SPAN = 'Translate the message below into French.';

async function startModel() {
  const args = ['--import', import.meta.resolve('tsx'), program('fake-model.ts')];
  const { printed, ask } = start(args, scratch(), { ipc: true });
  const env: Record<string, string> = JSON.parse(await printed(/^(\{.*\})\n/m));
  /** What the model saw during `work`, with what `work` gave. */
  async function watch<Result>(round: Round, work: () => Promise<Result>) {
    await ask(round);
    const result = await work();
    return { result, ...(await ask<Tally>({ latencyMs: 0 })) };
  }
  return { env, watch };
}

interface Command {
  name: string;
  run: (prompts: string[], options: BatchOptions) => Promise<{ seconds: number }>;
  callsPerPrompt: number;
}

/**
 * A command against a bare SDK loop in a process of its own, which sends the very bodies that the command just sent,
 * each prompt's in order, with as many in flight. The model is a third process, and times both sides from the first
 * call's arrival to its last reply. A sample is about 45 s of calls, after a short run of both with no latency.
 */
const againstBareLoop =
  ({ name, run, callsPerPrompt }: Command, inFlight: number, atLeast = 0.9): Row =>
  async ({ prompts, size, samples }) => {
    const { env, watch } = await startModel();
    const dir = scratch();
    const saveTo = join(dir, 'bodies.jsonl');
    const args = ['--provider', 'anthropic', '--concurrency', String(inFlight)];
    const loop = [program('bare-sdk-loop.js'), saveTo, String(inFlight)];
    const compare = (turns: number, count: number, latencyMs: number) =>
      interleave(
        turns,
        () => watch({ latencyMs, saveTo }, async () => (await run(prompts.take(count), { args, env })).seconds),
        () => watch({ latencyMs }, async () => (await start(loop, dir, { env }).done).ms / 1000),
      );

    await compare(1, size(100, 10), 0);
    const count = Math.round((size(45, 4) * inFlight) / callsPerPrompt);
    const { ours, baseline } = await compare(samples(3, 1), count, LATENCY_MS);
    const rates = (side: Tally[]) => side.map(({ calls, seconds }) => calls / seconds);
    const both = (key: 'calls' | 'peakInFlight' | 'result') =>
      [ours, baseline].map((side) => rounded(median(side.map((one) => one[key])))).join(' against ');
    const note =
      `${count} prompts; calls ${both('calls')}; most in flight ${both('peakInFlight')}; ` +
      `whole command ${both('result')} s`;
    const target = { atLeast };
    return [
      { name: `${name}-${inFlight}`, unit: 'calls/s', ours: rates(ours), baseline: rates(baseline), target, note },
    ];
  };

export const modelBatch = (inFlight: number, atLeast?: number): Row =>
  againstBareLoop({ name: 'model', run: batch, callsPerPrompt: CALLS_PER_PROMPT }, inFlight, atLeast);

/** Each text is an input: 3 samples under 2 prompts, and a judgement of each response. */
export const modelTrial = (inFlight: number): Row =>
  againstBareLoop({ name: 'trial', run: trial, callsPerPrompt: 12 }, inFlight);

/** The most calls that the model saw for any one prompt, sent through `sayso serve` alone, and then sent again. */
export const calls: Row = async ({ prompts, size }) => {
  const { env, watch } = await startModel();
  const { refine } = await serve(['--provider', 'anthropic'], env);
  const counts = { 'calls, passing at once': [], 'calls, no span': [], 'calls, repeat': [] };
  for (const prompt of [NO_SPAN, ...prompts.take(size(15, 4))]) {
    const send = () => watch({ latencyMs: 0 }, () => refine(prompt));
    const { result: run, calls, repairs } = await send();
    if (run.result.spans.length === 0) counts['calls, no span'].push(calls);
    else if (repairs === 0) counts['calls, passing at once'].push(calls);
    counts['calls, repeat'].push((await send()).calls);
  }
  const limits = [3, 1, 0];
  return Object.entries(counts).map(([name, seen], index) => {
    if (seen.length === 0) throw new Error(`no prompt fell under "${name}"`);
    return { name, unit: 'calls', ours: [Math.max(...seen)], baseline: null, target: { atMost: limits[index] } };
  });
};
