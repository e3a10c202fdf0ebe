// Keeps heavy compiler work off the thread that serves requests and heartbeats.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { SmallFirstQueue } from './queue.js';
import { perform, type Task, type Tasks } from './tasks.js';

/** Less text than this is worked on in place: that takes milliseconds, and a thread takes far longer to start. */
const HEAVY_CHARACTERS = 16_384;
const IDLE_MS = 60_000;

export const isHeavy = (characters: number): boolean => characters >= HEAVY_CHARACTERS;

/** Somebody waits for a request's task. A batch's tasks have threads of their own, so neither holds up the other. */
export type Lane = 'request' | 'batch';

const LANES = {
  request: () => ({ maxThreads: availableParallelism() }),
  // A batch keeps a core busy with storing results. Meanwhile each thread has its next task in hand.
  batch: () => ({ maxThreads: Math.max(1, availableParallelism() - 1), concurrentTasksPerWorker: 2 }),
};

const pools: Partial<Record<Lane, Promise<Piscina<string, string>>>> = {};

/** A thread starts only when a task finds none free, and an idle one keeps no process alive. */
async function startPool(lane: Lane): Promise<Piscina<string, string>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    minThreads: 0,
    idleTimeout: IDLE_MS,
    taskQueue: new SmallFirstQueue(),
    recordTiming: false,
    // When every core is busy, the thread that answers requests goes first. On macOS, the whole process would yield.
    niceIncrement: process.platform === 'linux' ? 10 : 0,
    ...LANES[lane](),
  });
}

/** Calls a built file's default export on a thread. JSON crosses sooner than a structured clone of many small objects. */
export async function onThread<Result>(entry: string, input: unknown, lane: Lane = 'request'): Promise<Result> {
  const pool = await (pools[lane] ??= startPool(lane));
  const filename = createRequire(import.meta.url).resolve(entry);
  return JSON.parse(await pool.run(JSON.stringify(input), { filename })) as Result;
}

export const inPool = <Name extends keyof Tasks>(task: Task<Name>, lane?: Lane): Promise<ReturnType<Tasks[Name]>> =>
  onThread('#dist/pool-thread.js', task, lane);

/** Runs a task on this much text: in the pool if that is heavy, and otherwise in place. */
export async function compute<Name extends keyof Tasks>(
  characters: number,
  task: Task<Name>,
  lane?: Lane,
): Promise<ReturnType<Tasks[Name]>> {
  return isHeavy(characters) ? inPool(task, lane) : (perform(task) as ReturnType<Tasks[Name]>);
}
