import { NO_USAGE } from '../../compiler/run/result.js';
import { endRun } from '../../compiler/run/state.js';
import type { EventData, RunError } from '../../schemas/audit.js';
import type { ModelReply, ModelRequest } from '../../schemas/model.js';
import type { Usage } from '../../schemas/span.js';
import type { Store } from '../../store/index.js';
import type { CallRecord } from '../../store/model-calls.js';
import type { StoredRun } from '../../store/stored-run.js';
import { sha256 } from '../../store/sql.js';
import { cacheKeyOf } from '../../models/cache-key.js';
import type { ModelError } from '../../models/errors.js';
import { costOf, ratesOf } from '../../models/pricing.js';
import { type Connect, providerOf } from '../../models/providers.js';
import { PROMPTS_VERSION, type ParsedReply, type RoleCall } from '../../models/roles.js';
import type { FailureStreaks } from './failure-streaks.js';
import { type Call, type CallDetails, type Outcome, Recorder } from './recorder.js';

/** One call that a run needs an answer to. */
export interface RunCall<Value = unknown> extends Call {
  run: StoredRun;
  call: RoleCall<Value>;
  attempt: number;
  /** It is a valid id for an item of a batch. */
  id: string;
  parsed?: ParsedReply<Value>;
  /** What its reply is stored under, if not under its request's key. */
  key?: string;
  /** Why its latest try in this activity gave no reply. */
  error?: ModelError;
  /** A test of the model, which holds nothing of the run's prompt. */
  probe?: boolean;
}

export const callIdOf = (runId: string, attempt: number, key: string): string =>
  sha256(`${runId} ${attempt} ${key}`).slice(0, 40);

export function newRunCall<Value>(run: StoredRun, call: RoleCall<Value>, attempt: number): RunCall<Value> {
  // A run has one provider, and open submissions and reservations know their calls by this id.
  return { run, call, attempt, id: callIdOf(run.id, attempt, cacheKeyOf(call.request)), failures: 0 };
}

/**
 * Served as they come, a batch's pages all reach their few repairs together, and most places stand empty. So repairs go
 * first, which frees their page's slot, and then the calls that have the most still to follow them.
 */
const RANKS: Partial<Record<ModelRequest['role'], number>> = { reviewer: 1, writer: 2, judge: 3 };

export type CallOutcome = Outcome<RunCall>;

/** Records the calls of runs: what is answered and what was paid. A call that is given up on fails its run. */
export class CallRecorder extends Recorder<RunCall> {
  private readonly failedRuns = new Set<string>();
  /** Calls of a batch that have failed for good. Their prompts fail once a probe has shown that the model works. */
  readonly suspects: { ask: RunCall; failure: RunError }[] = [];

  constructor(
    readonly store: Store,
    readonly policy: { tries: number; economy: boolean },
    notify: (message: string) => void,
    private readonly serverOf: Connect['serverOf'] = () => null,
    private readonly streaks?: FailureStreaks,
  ) {
    super(store.budgets, policy.tries, notify);
  }

  /** Answers what it can from this run's earlier tries and from other runs' replies. Gives the asks that are left. */
  async answerFromStore(asks: RunCall[]): Promise<RunCall[]> {
    const keys = new Map(asks.map((ask) => [ask, this.keysOf(ask)]));
    const made = new Map<string, (ModelReply | null)[]>();
    const runIds = [...new Set(asks.map(({ run }) => run.id))];
    for (const { runId, attempt, key, reply } of await this.store.calls.made(
      runIds,
      new Set([...keys.values()].flatMap(({ own }) => own)),
    )) {
      const id = `${runId} ${attempt} ${key}`;
      made.set(id, [...(made.get(id) ?? []), reply]);
    }
    for (const ask of asks) {
      ask.key ??= keys.get(ask)!.own[0]!;
      const replies = keys.get(ask)!.own.flatMap((key) => made.get(`${ask.run.id} ${ask.attempt} ${key}`) ?? []);
      const reply = replies.find((candidate) => candidate !== null);
      if (reply) ask.parsed = ask.call.read(reply);
      else ask.failures = replies.length;
    }

    const reusers = asks.filter(({ parsed, run }) => !parsed && run.options.cache);
    const shared = await this.store.calls.shared(reusers.flatMap((ask) => keys.get(ask)!.shared));
    const reused: CallRecord[] = [];
    for (const ask of reusers) {
      const { reply, runId = null } =
        keys
          .get(ask)!
          .shared.map((key) => shared.get(key))
          .find(Boolean) ?? {};
      if (!reply) continue;
      ask.parsed = ask.call.read(reply);
      reused.push(await this.entryFor(ask, { reply, usage: NO_USAGE, reusedFrom: runId }));
    }
    await this.store.calls.record(reused);
    return asks.filter(({ parsed }) => !parsed);
  }

  detailsOf({ run, call: { request }, attempt }: RunCall): CallDetails {
    const rates = ratesOf(run.setup, this.policy.economy);
    const rank = attempt > 1 ? 0 : RANKS[request.role];
    return { provider: run.options.provider, request, rates, budgetId: run.batchId, payer: run.setup.payer, rank };
  }

  /** Whether the call's run still has a use for its reply. */
  needs(ask: RunCall): boolean {
    return super.wants(ask) && !this.failedRuns.has(ask.run.id);
  }

  override wants(ask: RunCall): boolean {
    return this.needs(ask) && !this.streaks?.holdsBack(ask);
  }

  async failSuspects(): Promise<void> {
    for (const { ask, failure } of this.suspects.splice(0)) {
      await this.store.runs.change({ ids: [ask.run.id] }, (run) => endRun(run, { type: 'failed', data: failure }));
    }
  }

  protected async save(outcomes: CallOutcome[]): Promise<void> {
    await this.store.calls.record(await Promise.all(outcomes.map((outcome) => this.recordOf(outcome))));
    for (const { ask } of outcomes) this.streaks?.note(ask);
  }

  protected async giveUp(ask: RunCall, failure: RunError): Promise<void> {
    const { id, batchId } = ask.run;
    if (batchId && ask.error?.scope === 'submission') return this.stop(batchId, failure);
    this.failedRuns.add(id);
    this.suspects.push({ ask, failure });
    if (!batchId) await this.failSuspects();
  }

  /** What a reply may be stored under, in its own run and in any. A new reply goes under the first of each. */
  private keysOf({ run: { options, setup }, call: { request } }: RunCall): { own: string[]; shared: string[] } {
    const { provider } = options;
    const unnamed = providerOf(provider).ownsUnnamedKeys ? [cacheKeyOf(request)] : [];
    const anywhere = [cacheKeyOf(request, provider), ...unnamed];
    const server = this.serverOf(provider, request.model);
    if (setup.team !== undefined) {
      // A reused reply is free, quick and names its first run, all of which would tell one team of another's prompts.
      const [key, elsewhere] = [server, null].map((at) =>
        cacheKeyOf(request, JSON.stringify([provider, at, setup.team])),
      );
      return { own: [...new Set([key!, elsewhere!])], shared: [key!] };
    }
    if (!server) return { own: anywhere, shared: anywhere };
    const key = cacheKeyOf(request, `${provider} ${server}`);
    return { own: [key, ...anywhere], shared: [key] };
  }

  private async recordOf(outcome: CallOutcome): Promise<CallRecord> {
    const { ask, reservation } = outcome;
    if ('error' in outcome) {
      const { message, mayBeBilled } = (ask.error = outcome.error);
      const entry = await this.entryFor(ask, { problem: message, usage: { ...NO_USAGE, calls: 1 } });
      return { ...entry, [mayBeBilled ? 'forfeit' : 'release']: reservation };
    }
    const { reply } = outcome;
    ask.parsed = ask.call.read(reply);
    return { release: reservation, ...(await this.entryFor(ask, { reply, usage: this.usageOf(ask, reply) })) };
  }

  private usageOf({ run }: RunCall, { tokens }: ModelReply): Usage {
    return {
      calls: 1,
      inputTokens: tokens.input + tokens.cacheWrite + tokens.cacheRead,
      outputTokens: tokens.output,
      costUsd: costOf(tokens, ratesOf(run.setup, this.policy.economy)),
      ...(!run.setup.price && { costUnknown: true }),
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
      request: { systemSha256: await this.store.calls.saveInstructions(system), ...request },
      reply: null,
      problem: ask.parsed?.ok === false ? ask.parsed.problem : null,
      reusedFrom: null,
      economy: this.policy.economy,
      ...(ask.probe && { probe: true as const }),
      ...details,
    };
    return { runId: ask.run.id, key: ask.key ?? this.keysOf(ask).own[0]!, data };
  }
}
