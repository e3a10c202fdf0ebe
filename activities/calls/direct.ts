import { cancellationSignal } from '@temporalio/activity';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Connect } from '../../models/providers.js';
import { ModelError } from '../../models/errors.js';
import type { Budgets, Request } from '../../store/budgets.js';
import { budgetRequestOf } from './budget.js';
import { CallLimiter } from './call-limiter.js';
import { type ChargeQueue, finalCostOf } from './daily-spend.js';
import type { Call, Outcome, Recorder } from './recorder.js';

/** Makes model calls as they are needed, with one limit on calls in flight for the whole worker. */
export class DirectCalls {
  private readonly inFlight: LimitFunction;
  private readonly limiters = new Map<string, CallLimiter>();
  private readonly charged = new Map<string, { limit: LimitFunction; calls: number }>();
  /** By the id of each call that an activity of this worker has taken on: the end of that activity's calls. */
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly connect: Connect,
    concurrency: number,
    /** Once it fires, calls in flight finish and no more start. */
    private readonly draining: AbortSignal,
    private readonly charges: ChargeQueue,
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
    const results = await Promise.allSettled(asks.map((ask) => this.sendBounded(ask, recorder)));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }

  /** A charge outlives a crash, so no more of a payer's work is charged at once than could be in flight. */
  private async sendBounded<Ask extends Call>(ask: Ask, recorder: Recorder<Ask>): Promise<void> {
    const { payer, budgetId } = recorder.detailsOf(ask);
    if (payer === undefined) return this.sendOne(ask, recorder);
    const work = budgetId ?? payer;
    const bound = this.charged.get(work) ?? { limit: pLimit(this.inFlight.concurrency), calls: 0 };
    this.charged.set(work, bound);
    bound.calls++;
    await bound
      .limit(() => this.sendOne(ask, recorder))
      .finally(() => {
        if (--bound.calls === 0) this.charged.delete(work);
      });
  }

  private async sendOne<Ask extends Call>(ask: Ask, recorder: Recorder<Ask>): Promise<void> {
    const details = recorder.detailsOf(ask);
    const request = budgetRequestOf(ask.id, details, false);
    const cancelled = cancellationSignal();
    const wanted = (): boolean => !cancelled.aborted && !this.draining.aborted && recorder.wants(ask);
    const charging =
      details.payer === undefined ? undefined : await this.charges.charge(details.payer, request, wanted);
    if (charging?.kind === 'stop') return recorder.refuse(ask, charging.reason);
    // If this throws, the call may be out already, so its charge stands.
    const outcome = charging === null ? undefined : await this.callInTurn(ask, recorder, request, wanted);
    if (charging) await this.charges.spend.settle(charging.charge, finalCostOf(outcome, charging.charge, details));
    if (outcome || ask.parsed || recorder.stopReason) return;
    cancelled.throwIfAborted();
    if (this.draining.aborted) throw new Error('the worker is shutting down');
  }

  /** Gives nothing if the call was not made. */
  private async callInTurn<Ask extends Call>(
    ask: Ask,
    recorder: Recorder<Ask>,
    request: Request,
    wanted: () => boolean,
  ): Promise<Outcome<Ask> | undefined> {
    const { budgetId, rank } = recorder.detailsOf(ask);
    if (!budgetId) return this.inFlight(() => (wanted() ? this.call(ask, recorder) : undefined));
    const permit = await this.limiterOf(budgetId, recorder.budgets).acquire(request, wanted, rank);
    if (permit.kind === 'go') return this.call(ask, recorder, permit.reservation).finally(permit.release);
    if (permit.kind === 'stop') await recorder.stop(budgetId, permit.reason);
    return undefined;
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

  private async call<Ask extends Call>(ask: Ask, recorder: Recorder<Ask>, reservation?: string): Promise<Outcome<Ask>> {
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
    return outcome;
  }
}
