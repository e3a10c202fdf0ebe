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

let pool: Promise<Piscina<string, string>> | undefined;

/** A thread starts only when a task finds none free, and an idle one keeps no process alive. */
async function startPool(): Promise<Piscina<string, string>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: createRequire(import.meta.url).resolve('#dist/pool-thread.js'),
    minThreads: 0,
    maxThreads: availableParallelism(),
    idleTimeout: IDLE_MS,
    taskQueue: new SmallFirstQueue(),
    recordTiming: false,
  });
}

/** Runs a task on a thread of the pool. */
export async function inPool<Name extends keyof Tasks>(task: Task<Name>): Promise<ReturnType<Tasks[Name]>> {
  const result = await (await (pool ??= startPool())).run(JSON.stringify(task));
  return JSON.parse(result) as ReturnType<Tasks[Name]>;
}

/** Runs a task on this much text: in the pool if that is heavy, and otherwise in place. */
export async function compute<Name extends keyof Tasks>(
  characters: number,
  task: Task<Name>,
): Promise<ReturnType<Tasks[Name]>> {
  return isHeavy(characters) ? inPool(task) : (perform(task) as ReturnType<Tasks[Name]>);
}
