import { setTimeout as sleep } from 'node:timers/promises';

/** Far beyond any recovery on a slow machine, and short of the ten minutes after which a sweep would hide a stall. */
export const DEADLINE_MS = 5 * 60_000;
const POLL_MS = 100;

export async function within<Result>(what: string, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`gave up waiting for ${what}`)), DEADLINE_MS).unref();
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

export async function until(what: string, holds: () => unknown): Promise<void> {
  const deadline = Date.now() + DEADLINE_MS;
  while (!(await within(what, Promise.resolve(holds())))) {
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${what}`);
    await sleep(POLL_MS);
  }
}

/** Gives a function that tells the seconds since now. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}
