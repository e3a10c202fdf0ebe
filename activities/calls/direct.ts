import { cancellationSignal } from '@temporalio/activity';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Connect } from '../../models/providers.js';
import { ModelError } from '../../models/errors.js';
import { budgetRequestOf } from './budget.js';
import type { RunCall, CallRecorder, CallOutcome } from './call-recorder.js';
import { CallLimiter } from './call-limiter.js';

/** Makes model calls as they are needed, with one limit on calls in flight for the whole worker. */
export class DirectCalls {
  private readonly inFlight: LimitFunction;
  private readonly limiters = new Map<string, CallLimiter>();
  /** By the id of each call that an activity of this worker has taken on: the end of that activity's calls. */
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly connect: Connect,
    concurrency: number,
    /** Once it fires, calls in flight finish and no more start. */
    private readonly draining: AbortSignal,
  ) {
    this.inFlight = pLimit(concurrency);
  }

  /**
   * After a stall, Temporal starts a second copy of an activity whose first goes on calling until it hears of that.
   * The second waits for the first, and sends only what that one left.
   */
  async send(asks: RunCall[], recorder: CallRecorder): Promise<void> {
    const earlier = new Set(asks.flatMap(({ id }) => this.underWay.get(id) ?? []));
    const sending = Promise.allSettled(earlier).then(async () =>
      this.sendAll(earlier.size > 0 ? await recorder.answerFromStore(asks) : asks, recorder),
    );
    for (const { id } of asks) this.underWay.set(id, sending);
    await sending.finally(() => {
      for (const { id } of asks) if (this.underWay.get(id) === sending) this.underWay.delete(id);
    });
  }

  private async sendAll(asks: RunCall[], recorder: CallRecorder): Promise<void> {
    // Every call is seen through before an error is passed on, so that no reply is dropped.
    const results = await Promise.allSettled(asks.map((ask) => this.sendOne(ask, recorder)));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }

  private async sendOne(ask: RunCall, recorder: CallRecorder): Promise<void> {
    const { batchId } = ask.run;
    const cancelled = cancellationSignal();
    const wanted = (): boolean => !cancelled.aborted && !this.draining.aborted && recorder.wants(ask);
    if (batchId) {
      const permit = await this.limiterOf(batchId, recorder).acquire(budgetRequestOf(ask, false), wanted);
      if (permit.kind === 'go') return this.call(ask, recorder, permit.reservation).finally(permit.release);
      if (permit.kind === 'stop') return recorder.stop(batchId, permit.reason);
    } else {
      await this.inFlight(() => (wanted() ? this.call(ask, recorder) : undefined));
    }
    if (ask.parsed) return;
    cancelled.throwIfAborted();
    if (this.draining.aborted) throw new Error('the worker is shutting down');
  }

  private limiterOf(batchId: string, { store }: CallRecorder): CallLimiter {
    const limiter =
      this.limiters.get(batchId) ??
      new CallLimiter(
        (requests) => store.budgets.admit(batchId, requests),
        this.inFlight,
        () => this.limiters.delete(batchId),
      );
    this.limiters.set(batchId, limiter);
    return limiter;
  }

  private async call(ask: RunCall, recorder: CallRecorder, reservation?: string): Promise<void> {
    let outcome: CallOutcome;
    try {
      const client = await this.connect(ask.run.options.provider);
      outcome = { ask, reservation, reply: await client.send(ask.call.request, cancellationSignal()) };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      outcome = { ask, reservation, error };
    }
    await recorder.record([outcome]);
  }
}
