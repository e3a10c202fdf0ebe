import { cancellationSignal } from '@temporalio/activity';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Connect } from '../../models/providers.js';
import { ModelError } from '../../models/errors.js';
import type { Budgets } from '../../store/budgets.js';
import { budgetRequestOf } from './budget.js';
import { CallLimiter } from './call-limiter.js';
import type { Call, Outcome, Recorder } from './recorder.js';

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
  async send<Ask extends Call>(asks: Ask[], recorder: Recorder<Ask>): Promise<void> {
    const earlier = new Set(asks.flatMap(({ id }) => this.underWay.get(id) ?? []));
    const sending = Promise.allSettled(earlier).then(async () =>
      this.sendAll(earlier.size > 0 ? await recorder.answerFromStore(asks) : asks, recorder),
    );
    for (const { id } of asks) this.underWay.set(id, sending);
    await sending.finally(() => {
      for (const { id } of asks) if (this.underWay.get(id) === sending) this.underWay.delete(id);
    });
  }

  private async sendAll<Ask extends Call>(asks: Ask[], recorder: Recorder<Ask>): Promise<void> {
    // Every call is seen through before an error is passed on, so that no reply is dropped.
    const results = await Promise.allSettled(asks.map((ask) => this.sendOne(ask, recorder)));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }

  private async sendOne<Ask extends Call>(ask: Ask, recorder: Recorder<Ask>): Promise<void> {
    const details = recorder.detailsOf(ask);
    const { budgetId } = details;
    const cancelled = cancellationSignal();
    const wanted = (): boolean => !cancelled.aborted && !this.draining.aborted && recorder.wants(ask);
    if (budgetId) {
      const permit = await this.limiterOf(budgetId, recorder.budgets).acquire(
        budgetRequestOf(ask.id, details, false),
        wanted,
      );
      if (permit.kind === 'go') return this.call(ask, recorder, permit.reservation).finally(permit.release);
      if (permit.kind === 'stop') return recorder.stop(budgetId, permit.reason);
    } else {
      await this.inFlight(() => (wanted() ? this.call(ask, recorder) : undefined));
    }
    if (ask.parsed) return;
    cancelled.throwIfAborted();
    if (this.draining.aborted) throw new Error('the worker is shutting down');
  }

  private limiterOf(budgetId: string, budgets: Budgets): CallLimiter {
    const limiter =
      this.limiters.get(budgetId) ??
      new CallLimiter(
        (requests) => budgets.admit(budgetId, requests),
        this.inFlight,
        () => this.limiters.delete(budgetId),
      );
    this.limiters.set(budgetId, limiter);
    return limiter;
  }

  private async call<Ask extends Call>(ask: Ask, recorder: Recorder<Ask>, reservation?: string): Promise<void> {
    let outcome: Outcome<Ask>;
    try {
      const { provider, request } = recorder.detailsOf(ask);
      const [client, signal] = [await this.connect(provider), cancellationSignal()];
      const reply = await ('role' in request ? client.send(request, signal) : client.sendText(request, signal));
      outcome = { ask, reservation, reply };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      outcome = { ask, reservation, error };
    }
    await recorder.record([outcome]);
  }
}
