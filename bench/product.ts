// The built command, run as a user runs it.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createClient } from '../api/client.js';
import type { Run } from '../schemas/run.js';
import { residentMib } from './process-tree.js';
import { SAYSO, scratch, start } from './processes.js';

const SAMPLE_EVERY_MS = 250;

export interface BatchOptions {
  args?: string[];
  env?: Record<string, string>;
  /** Sampling costs a little time, so only the rows that report memory ask for it. */
  watchMemory?: boolean;
  /** Another build's `sayso.js`. */
  program?: string;
}

/** Runs `sayso batch` over JSON Lines, in a new home, so that nothing stored can stand in for work. */
export async function batch(prompts: string[], { args = [], env, watchMemory, program = SAYSO }: BatchOptions = {}) {
  const dir = scratch();
  await writeFile(join(dir, 'in.jsonl'), prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`).join(''));
  const { pid, done } = start([program, 'batch', 'in.jsonl', '-o', 'out.jsonl', '--json', ...args], dir, { env });
  const peakMib = { own: 0, tree: 0 };
  function sample(): void {
    for (const [part, size] of Object.entries(residentMib(pid))) peakMib[part] = Math.max(peakMib[part], size);
  }
  const timer = watchMemory ? setInterval(sample, SAMPLE_EVERY_MS) : undefined;
  const { ms, stdout } = await done.finally(() => clearInterval(timer));
  const { completed } = JSON.parse(stdout).runs;
  if (completed !== prompts.length) throw new Error(`the batch completed ${completed} of ${prompts.length} prompts`);
  const storeFiles = readdirSync(join(dir, 'home')).filter((name) => name.startsWith('sayso.db'));
  const storeBytes = storeFiles.reduce((sum, name) => sum + statSync(join(dir, 'home', name)).size, 0);
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  return { seconds: ms / 1000, peakMib, storeBytes };
}

/** Starts `sayso serve` with its defaults, logging included, but for the rate limit and a gate that never waits. */
export async function serve(args: string[] = [], env?: Record<string, string>) {
  const flags = ['--port', '0', '--rate-limit', '1000000000', '--gate', 'skip', ...args];
  const { pid, printed } = start([SAYSO, 'serve', ...flags], scratch(), { env });
  const url = await printed(/listening.*?(http:\S+)\n/);
  const client = createClient({ url });
  async function refine(prompt: string): Promise<Run> {
    const run = await client.runs.submit({ prompt }, { wait: 60 });
    if (run.status !== 'completed') throw new Error(`${run.id} is ${run.status}, and should be completed`);
    return run;
  }
  return { pid, url, refine };
}

/** Runs `sayso trial` in a new home: a prompt with a counted and a judged constraint, against another limit. */
export async function trial(inputs: string[], { args = [], env }: BatchOptions = {}) {
  const dir = scratch();
  const promptOf = (words: number) => `You review drafts. Use at most ${words} words. Never guess.`;
  await writeFile(join(dir, 'changed.md'), promptOf(5000));
  await writeFile(join(dir, 'in.jsonl'), inputs.map((input) => `${JSON.stringify({ input })}\n`).join(''));
  const command = [
    SAYSO,
    'trial',
    promptOf(4000),
    '--against',
    'changed.md',
    '--inputs',
    'in.jsonl',
    '--json',
    ...args,
  ];
  const { ms } = await start(command, dir, { env }).done;
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  return { seconds: ms / 1000 };
}
