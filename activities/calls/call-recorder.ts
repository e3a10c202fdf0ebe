import { ApplicationFailure, cancellationSignal } from '@temporalio/activity';
import pRetry from 'p-retry';
import { NO_USAGE } from '../../compiler/run/result.js';
import { endRun } from '../../compiler/run/state.js';
import type { EventData, RunError } from '../../schemas/audit.js';
import type { ModelReply, ModelRequest } from '../../schemas/model.js';
import type { Usage } from '../../schemas/span.js';
import { BATCH_STOPPED } from '../../schemas/vocabulary.js';
import type { Store } from '../../store/index.js';
import type { CallRecord } from '../../store/model-calls.js';
import type { StoredRun } from '../../store/stored-run.js';
import { sha256 } from '../../store/sql.js';
import type { ModelError } from '../../models/errors.js';
import { cacheKeyOf } from '../../models/cache-key.js';
import { costOf, ratesOf } from '../../models/pricing.js';
import { providerOf } from '../../models/providers.js';
import { PROMPTS_VERSION, type ParsedReply, type RoleCall } from '../../models/roles.js';

/** One call that a run needs an answer to. */
export interface RunCall<Value = unknown> {
  run: StoredRun;
  call: RoleCall<Value>;
  attempt: number;
  /** What its reply may be stored under. A new reply goes under the first. */
  keys: [string, ...string[]];
  /** Names the call across retries and crashes. It is a valid id for an item of a batch. */
  id: string;
  /** Its tries that gave no reply. */
  failures: number;
  parsed?: ParsedReply<Value>;
}

export function newRunCall<Value>(run: StoredRun, call: RoleCall<Value>, attempt: number): RunCall<Value> {
  const { provider } = run.options;
  const [key, unnamed] = [cacheKeyOf(call.request, provider), cacheKeyOf(call.request)];
  // A run has one provider, and open submissions and reservations know their calls by this id.
  const id = sha256(`${run.id} ${attempt} ${unnamed}`).slice(0, 40);
  return { run, call, attempt, keys: providerOf(provider).ownsUnnamedKeys ? [key, unnamed] : [key], id, failures: 0 };
}

export type CallOutcome = { ask: RunCall; reservation?: string | undefined } & (
  { reply: ModelReply } | { error: ModelError }
);

/** Records one activity's model calls: what is answered, what was paid, and what a failure leads to. */
export class CallRecorder {
  private readonly failedRuns = new Set<string>();
  private retryable: ModelError | null = null;
  private stopReason: RunError | null = null;

  constructor(
    readonly store: Store,
    private readonly policy: { tries: number; economy: boolean },
    private readonly notify: (message: string) => void,
  ) {}

  /** Answers what it can from this run's earlier tries and from other runs' replies. Gives the asks that are left. */
  async answerFromStore(asks: RunCall[]): Promise<RunCall[]> {
    const made = new Map<string, (ModelReply | null)[]>();
    const runIds = [...new Set(asks.map(({ run }) => run.id))];
    for (const { runId, attempt, key, reply } of await this.store.calls.made(
      runIds,
      new Set(asks.flatMap(({ keys }) => keys)),
    )) {
      const id = `${runId} ${attempt} ${key}`;
      made.set(id, [...(made.get(id) ?? []), reply]);
    }
    for (const ask of asks) {
      const replies = ask.keys.flatMap((key) => made.get(`${ask.run.id} ${ask.attempt} ${key}`) ?? []);
      const reply = replies.find((candidate) => candidate !== null);
      if (reply) ask.parsed = ask.call.read(reply);
      else ask.failures = replies.length;
    }

    const reusers = asks.filter(({ parsed, run }) => !parsed && run.options.cache);
    const shared = await this.store.calls.shared(reusers.flatMap(({ keys }) => keys));
    const reused: CallRecord[] = [];
    for (const ask of reusers) {
      const { reply, runId = null } = ask.keys.map((key) => shared.get(key)).find(Boolean) ?? {};
      if (!reply) continue;
      ask.parsed = ask.call.read(reply);
      reused.push(await this.entryFor(ask, { reply, usage: NO_USAGE, reusedFrom: runId }));
    }
    await this.store.calls.record(reused);
    return asks.filter(({ parsed }) => !parsed);
  }

  /** Whether the call is still worth making. */
  wants({ run }: RunCall): boolean {
    const toldToWait = this.retryable?.kind === 'rate_limit' && !run.batchId;
    return !this.stopReason && !toldToWait && !this.failedRuns.has(run.id);
  }

  /** Stores replies and failures as they come, so that a retry of the activity pays for none of them again. */
  async record(outcomes: CallOutcome[]): Promise<void> {
    // A reply is paid for: it is held here through an outage of the store, rather than asked for again.
    await pRetry(async () => this.store.calls.record(await Promise.all(outcomes.map((one) => this.recordOf(one)))), {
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

  async stop(batchId: string, reason: RunError): Promise<void> {
    this.stopReason ??= reason;
    await this.store.budgets.stop(batchId, reason);
  }

  /** Hands the activity back to Temporal if calls are left over: to be retried, or to end its page. */
  throwIfInterrupted(): void {
    if (this.stopReason) throw ApplicationFailure.nonRetryable(this.stopReason.message, BATCH_STOPPED);
    if (!this.retryable) return;
    const { kind, status, retryAfterMs } = this.retryable;
    // The API's own words may quote the prompt, so they stay in the store and out of the history.
    const message = `a model call failed (${status ?? kind})`;
    this.notify(`${message}; trying again`);
    throw ApplicationFailure.create({ message, type: kind, nextRetryDelay: retryAfterMs || undefined });
  }

  private async react(ask: RunCall, error: ModelError): Promise<void> {
    const { id, batchId } = ask.run;
    const code = `model_${error.kind}`;
    if (batchId && error.scope === 'account') return this.stop(batchId, { code, message: error.message });
    if (batchId && error.kind === 'rate_limit') await this.store.budgets.slowDown(batchId, error.retryAfterMs ?? 1000);
    // The remainder gives a run that was retried after failing a new budget.
    if (error.retryable && ++ask.failures % this.policy.tries !== 0) {
      if ((error.retryAfterMs ?? 0) >= (this.retryable?.retryAfterMs ?? 0)) this.retryable = error;
      return;
    }
    this.failedRuns.add(id);
    const message = error.retryable ? `gave up after ${ask.failures} tries: ${error.message}` : error.message;
    await this.store.runs.change({ ids: [id] }, (run) => endRun(run, { type: 'failed', data: { code, message } }));
  }

  private async recordOf(outcome: CallOutcome): Promise<CallRecord> {
    const { ask, reservation } = outcome;
    if ('error' in outcome) {
      const { message, mayBeBilled } = outcome.error;
      const entry = await this.entryFor(ask, { problem: message, usage: { ...NO_USAGE, calls: 1 } });
      return { ...entry, [mayBeBilled ? 'forfeit' : 'release']: reservation };
    }
    const { reply } = outcome;
    ask.parsed = ask.call.read(reply);
    return { ...(await this.entryFor(ask, { reply, usage: this.usageOf(ask, reply) })), release: reservation };
  }

  private usageOf({ run }: RunCall, { tokens }: ModelReply): Usage {
    return {
      calls: 1,
      inputTokens: tokens.input + tokens.cacheWrite + tokens.cacheRead,
      outputTokens: tokens.output,
      costUsd: costOf(tokens, ratesOf(run.setup, this.policy.economy)),
    };
  }

  private async entryFor(
    ask: RunCall,
    details: Partial<EventData<'model_call'>> & { usage: Usage },
  ): Promise<CallRecord> {
    const { system, ...request }: ModelRequest = ask.call.request;
    const data = {
      attempt: ask.attempt,
      promptsVersion: PROMPTS_VERSION,
      request: { ...request, systemSha256: await this.store.calls.saveInstructions(system) },
      reply: null,
      problem: ask.parsed?.ok === false ? ask.parsed.problem : null,
      reusedFrom: null,
      economy: this.policy.economy,
      ...details,
    };
    return { runId: ask.run.id, key: ask.keys[0], data };
  }
}
