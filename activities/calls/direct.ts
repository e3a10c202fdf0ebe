import { cancellationSignal, sleep } from '@temporalio/activity';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Admission } from '../../store/budgets.js';
import type { ModelClient } from '../model/client.js';
import { ModelError } from '../model/errors.js';
import { budgetRequestOf } from './budget.js';
import type { Ask, Ledger, Outcome } from './ledger.js';

const LONGEST_NAP_MS = 1000;

/** Makes model calls as they are needed, with one limit on calls in flight for the whole worker. */
export class DirectCalls {
  private readonly inFlight: LimitFunction;
  /** Calls queue here for their batch's pace, so that a slowed batch holds no place that another run could use. */
  private readonly turnstiles = new Map<string, LimitFunction>();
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
    if (!batchId) return this.inFlight(() => (this.mayStart(ask, ledger) ? this.call(ask, ledger) : undefined));

    const turnstile = this.turnstiles.get(batchId) ?? pLimit(1);
    this.turnstiles.set(batchId, turnstile);
    const { finished } = await turnstile(() => this.startWhenAdmitted(batchId, ask, ledger));
    await finished;
    if (turnstile.activeCount + turnstile.pendingCount === 0) this.turnstiles.delete(batchId);
  }

  /** Admission is asked for only with a place in hand: an admitted call counts as spent, so it must start at once. */
  private async startWhenAdmitted(batchId: string, ask: Ask, ledger: Ledger): Promise<{ finished?: Promise<void> }> {
    for (;;) {
      const free = await this.takePlace();
      let admission: Admission | undefined;
      try {
        if (this.mayStart(ask, ledger))
          [admission] = await ledger.store.budgets.admit(batchId, [budgetRequestOf(ask, false)]);
      } finally {
        if (admission?.kind !== 'go') free();
      }
      if (admission?.kind === 'go') return { finished: this.call(ask, ledger, admission.reservation).finally(free) };
      if (admission?.kind === 'stop') await ledger.stop(batchId, admission.reason);
      if (admission?.kind !== 'wait') return {};
      await sleep(Math.min(Math.ceil(admission.ms), LONGEST_NAP_MS));
    }
  }

  /** Gives the function that frees the place. */
  private takePlace(): Promise<() => void> {
    return new Promise((taken) => void this.inFlight(() => new Promise<void>(taken)));
  }

  private mayStart(ask: Ask, ledger: Ledger): boolean {
    cancellationSignal().throwIfAborted();
    if (this.draining.aborted) throw new Error('the worker is shutting down');
    return ledger.wants(ask);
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
