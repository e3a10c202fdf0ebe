import { cancellationSignal } from '@temporalio/activity';
import pLimit, { type LimitFunction } from 'p-limit';
import type { ModelClient } from '../../models/client.js';
import { ModelError } from '../../models/errors.js';
import { budgetRequestOf } from './budget.js';
import type { Ask, Ledger, Outcome } from './ledger.js';
import { Turnstile } from './turnstile.js';

/** Makes model calls as they are needed, with one limit on calls in flight for the whole worker. */
export class DirectCalls {
  private readonly inFlight: LimitFunction;
  private readonly turnstiles = new Map<string, Turnstile>();
  /** By the id of each call that an activity of this worker has taken on: the end of that activity's calls. */
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly client: () => Promise<ModelClient>,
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
  async send(asks: Ask[], ledger: Ledger): Promise<void> {
    const earlier = new Set(asks.flatMap(({ id }) => this.underWay.get(id) ?? []));
    const sending = Promise.allSettled(earlier).then(async () =>
      this.sendAll(earlier.size > 0 ? await ledger.answerFromStore(asks) : asks, ledger),
    );
    for (const { id } of asks) this.underWay.set(id, sending);
    await sending.finally(() => {
      for (const { id } of asks) if (this.underWay.get(id) === sending) this.underWay.delete(id);
    });
  }

  private async sendAll(asks: Ask[], ledger: Ledger): Promise<void> {
    // Every call is seen through before an error is passed on, so that no reply is dropped.
    const results = await Promise.allSettled(asks.map((ask) => this.sendOne(ask, ledger)));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }

  private async sendOne(ask: Ask, ledger: Ledger): Promise<void> {
    const { batchId } = ask.run;
    const cancelled = cancellationSignal();
    const wanted = (): boolean => !cancelled.aborted && !this.draining.aborted && ledger.wants(ask);
    if (batchId) {
      const passage = await this.turnstileOf(batchId, ledger).pass(budgetRequestOf(ask, false), wanted);
      if (passage.kind === 'go') return this.call(ask, ledger, passage.reservation).finally(passage.leave);
      if (passage.kind === 'stop') return ledger.stop(batchId, passage.reason);
    } else {
      await this.inFlight(() => (wanted() ? this.call(ask, ledger) : undefined));
    }
    if (ask.reading) return;
    cancelled.throwIfAborted();
    if (this.draining.aborted) throw new Error('the worker is shutting down');
  }

  private turnstileOf(batchId: string, { store }: Ledger): Turnstile {
    const turnstile =
      this.turnstiles.get(batchId) ??
      new Turnstile(
        (requests) => store.budgets.admit(batchId, requests),
        this.inFlight,
        () => this.turnstiles.delete(batchId),
      );
    this.turnstiles.set(batchId, turnstile);
    return turnstile;
  }

  private async call(ask: Ask, ledger: Ledger, reservation?: string): Promise<void> {
    let outcome: Outcome;
    try {
      outcome = { ask, reservation, reply: await (await this.client()).send(ask.call.request, cancellationSignal()) };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      outcome = { ask, reservation, error };
    }
    await ledger.enter([outcome]);
  }
}
