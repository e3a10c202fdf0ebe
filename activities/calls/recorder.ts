import { ApplicationFailure, cancellationSignal } from '@temporalio/activity';
import pRetry from 'p-retry';
import type { ModelError } from '../../models/errors.js';
import type { Rates } from '../../models/provider.js';
import type { ProviderName } from '../../models/providers.js';
import type { RunError } from '../../schemas/audit.js';
import type { ModelReply, ModelRequest, TextRequest } from '../../schemas/model.js';
import { BATCH_STOPPED } from '../../schemas/vocabulary.js';
import type { Budgets } from '../../store/budgets.js';

/** One call that a run or a trial needs an answer to. */
export interface Call {
  /** Names the call across retries and crashes. */
  id: string;
  /** Its tries that gave no reply. */
  failures: number;
  /** Set once it is answered. */
  parsed?: unknown;
}

export interface CallDetails {
  provider: ProviderName;
  request: ModelRequest | TextRequest;
  rates: Rates;
  /** The batch or trial whose caps and pace it keeps to. */
  budgetId: string | null;
  /** Whose daily spend it counts in. */
  payer?: string | undefined;
  /** Of a batch's waiting calls, those of the lowest rank go first. */
  rank?: number;
}

export type Outcome<Ask> = { ask: Ask; reservation?: string | undefined } & (
  { reply: ModelReply } | { error: ModelError }
);

/** Records one activity's model calls, and works out what a failure leads to. */
export abstract class Recorder<Ask extends Call> {
  private retryable: ModelError | null = null;
  stopReason: RunError | null = null;

  constructor(
    readonly budgets: Budgets,
    /** How often one call may fail in a way that is worth retrying. */
    private readonly tries: number,
    readonly notify: (message: string) => void,
  ) {}

  /** Answers what it can from stored replies. Gives the asks that are left. */
  abstract answerFromStore(asks: Ask[]): Promise<Ask[]>;
  abstract detailsOf(ask: Ask): CallDetails;
  /** Stores all of the outcomes or none. */
  protected abstract save(outcomes: Outcome<Ask>[]): Promise<void>;
  protected abstract giveUp(ask: Ask, reason: RunError): Promise<void>;

  /** Whether the call is still worth making. */
  wants(ask: Ask): boolean {
    const toldToWait = this.retryable?.kind === 'rate_limit' && !this.detailsOf(ask).budgetId;
    return !this.stopReason && !toldToWait;
  }

  /** Stores replies and failures as they come, so that a retry of the activity pays for none of them again. */
  async record(outcomes: Outcome<Ask>[]): Promise<void> {
    // A reply is paid for: it is held here through an outage of the store, rather than asked for again.
    await pRetry(() => this.save(outcomes), {
      retries: Infinity,
      minTimeout: 100,
      maxTimeout: 2000,
      onFailedAttempt: ({ error }) => {
        cancellationSignal().throwIfAborted();
        this.notify(`can't store a model's reply yet: ${error.message}`);
      },
    });
    for (const outcome of outcomes) if ('error' in outcome) await this.react(outcome.ask, outcome.error);
  }

  async stop(budgetId: string, reason: RunError): Promise<void> {
    this.stopReason ??= reason;
    await this.budgets.stop(budgetId, reason);
  }

  /** For a call that a daily spend has no room for: stops its batch or trial, or fails its run. */
  refuse(ask: Ask, reason: RunError): Promise<void> {
    const { budgetId } = this.detailsOf(ask);
    return budgetId ? this.stop(budgetId, reason) : this.giveUp(ask, reason);
  }

  /** Hands the activity back to Temporal if calls are left over: to be retried, or to end its page. */
  throwIfInterrupted(): void {
    // The API's own words may quote the prompt, so they stay in the store and out of the history.
    if (this.stopReason) throw ApplicationFailure.nonRetryable(this.stopReason.code, BATCH_STOPPED);
    if (!this.retryable) return;
    const { kind, status, retryAfterMs } = this.retryable;
    const message = `a model call failed (${status ?? kind})`;
    this.notify(`${message}; trying again`);
    throw ApplicationFailure.create({ message, type: kind, nextRetryDelay: retryAfterMs || undefined });
  }

  /** Asked before the failure is counted. The remainder gives a call that was resumed after failing a new budget. */
  protected isLastTry({ failures }: Ask, error: ModelError): boolean {
    return !error.retryable || (failures + 1) % this.tries === 0;
  }

  private async react(ask: Ask, error: ModelError): Promise<void> {
    const { budgetId } = this.detailsOf(ask);
    const code = `model_${error.kind}`;
    if (budgetId && error.scope === 'account') return this.stop(budgetId, { code, message: error.message });
    if (budgetId && error.kind === 'rate_limit') await this.budgets.slowDown(budgetId, error.retryAfterMs ?? 1000);
    const isLast = this.isLastTry(ask, error);
    ask.failures++;
    if (isLast) {
      const message = error.retryable ? `gave up after ${ask.failures} tries: ${error.message}` : error.message;
      return this.giveUp(ask, { code, message });
    }
    if ((error.retryAfterMs ?? 0) >= (this.retryable?.retryAfterMs ?? 0)) this.retryable = error;
  }
}
