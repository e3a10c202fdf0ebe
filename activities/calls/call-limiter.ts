import { setTimeout as sleep } from 'node:timers/promises';
import type { LimitFunction } from 'p-limit';
import type { Admission, Budgets, Request } from '../../store/budgets.js';

const LONGEST_WAIT_MS = 1000;

/** A call that may start holds a place among the calls in flight, until `release`. */
export type CallPermit =
  | (Extract<Admission, { kind: 'go' }> & { release: () => void })
  | Extract<Admission, { kind: 'stop' }>
  | { kind: 'unwanted' };

interface QueuedCall {
  request: Request;
  wanted: () => boolean;
  rank: number;
  resolve: (permit: CallPermit) => void;
  reject: (error: unknown) => void;
}

/**
 * One batch's calls queue here for its budget and pace, so that a slowed batch holds no place that another run could
 * use. Admission is asked for only with places in hand: an admitted call counts as spent, so it must start at once.
 */
export class CallLimiter {
  private readonly queue: QueuedCall[] = [];
  private admitting = false;

  constructor(
    private readonly admit: (requests: Request[]) => ReturnType<Budgets['admit']>,
    private readonly inFlight: LimitFunction,
    private readonly onIdle: () => void,
  ) {}

  /** `wanted` is asked at the last moment before admission. A lower rank goes first. */
  acquire(request: Request, wanted: () => boolean, rank = 0): Promise<CallPermit> {
    return new Promise((resolve, reject) => {
      const place = this.queue.findLastIndex((other) => other.rank <= rank) + 1;
      this.queue.splice(place, 0, { request, wanted, rank, resolve, reject });
      if (!this.admitting) void this.admitQueued();
    });
  }

  private async admitQueued(): Promise<void> {
    this.admitting = true;
    while (this.queue.length > 0) {
      const places = await this.takePlaces();
      const waitMs = await this.admitNext(places);
      for (const release of places) release();
      if (waitMs > 0) await sleep(Math.min(Math.ceil(waitMs), LONGEST_WAIT_MS));
    }
    this.admitting = false;
    this.onIdle();
  }

  /** Waits for one place, and takes all that are free by then, so that one transaction admits many calls. */
  private async takePlaces(): Promise<(() => void)[]> {
    const { inFlight } = this;
    const take = (): Promise<() => void> => new Promise((taken) => void inFlight(() => new Promise<void>(taken)));
    const first = await take();
    // The replies of one commit free their places in one run of promise callbacks, which ends before the next tick.
    await new Promise((resolve) => process.nextTick(resolve));
    const free = inFlight.concurrency - inFlight.activeCount - inFlight.pendingCount;
    return [first, ...(await Promise.all(Array.from({ length: Math.min(free, this.queue.length - 1) }, take)))];
  }

  /** Hands out `places` in order, and leaves the unused ones in it. Gives how long the next call has to wait. */
  private async admitNext(places: (() => void)[]): Promise<number> {
    const next: QueuedCall[] = [];
    while (next.length < places.length && this.queue.length > 0) {
      const waiting = this.queue.shift()!;
      if (waiting.wanted()) next.push(waiting);
      else waiting.resolve({ kind: 'unwanted' });
    }
    if (next.length === 0) return 0;

    let waitMs = 0;
    try {
      for (const admission of await this.admit(next.map(({ request }) => request))) {
        if (admission.kind === 'go') next.shift()!.resolve({ release: places.pop()!, ...admission });
        else if (admission.kind === 'stop') next.shift()!.resolve(admission);
        else waitMs = admission.ms;
      }
      this.queue.unshift(...next);
    } catch (error) {
      for (const { reject } of next) reject(error);
    }
    return waitMs;
  }
}
