import { NO_USAGE } from '../../compiler/run/result.js';
import { endingOf } from '../../compiler/verify/trial/score.js';
import { costOf, ratesAt } from '../../models/pricing.js';
import type { RunError } from '../../schemas/audit.js';
import type { ModelReply, ModelRequest, TextRequest } from '../../schemas/model.js';
import type { TrialCall, TrialModel } from '../../schemas/trial.js';
import { canonicalJson } from '../../store/chain.js';
import { sha256 } from '../../store/sql.js';
import type { TrialCallRecord } from '../../store/trial-events.js';
import type { Trials } from '../../store/trials.js';
import { type Call, type CallDetails, type Outcome, Recorder } from '../calls/recorder.js';

/** What sets a call apart within its trial. Samples of one input have equal requests, and are never told by those. */
export type CallPlace = Pick<TrialCall, 'input' | 'side' | 'sample' | 'constraint' | 'attempt'>;

export const callIdOf = (trialId: string, { input, side, sample, constraint, attempt }: CallPlace): string =>
  [trialId, input, side, sample, constraint ?? 'response', attempt].join(' ');

export interface TrialAsk extends Call {
  place: CallPlace;
  to: TrialModel;
  request: ModelRequest | TextRequest;
  /** Why a reply can't be used; null if it can. */
  problemOf?: (reply: ModelReply) => string | null;
  /** Its last try, once there will be no other. */
  parsed?: TrialCall;
}

export interface TrialPage {
  trialId: string;
  page: number;
  tries: number;
}

/** Records the calls of a trial's page. A call that is given up on stays in the trial as a failed one. */
export class TrialRecorder extends Recorder<TrialAsk> {
  constructor(
    private readonly trials: Trials,
    private readonly at: TrialPage,
    /** How many constraints a judge sees each complete response for. */
    private readonly judged: number,
    notify: (message: string) => void,
  ) {
    super(trials.budgets, at.tries, notify);
  }

  async answerFromStore(asks: TrialAsk[]): Promise<TrialAsk[]> {
    const { trialId, page } = this.at;
    const byId = new Map(asks.map((ask) => [ask.id, Object.assign(ask, { failures: 0 })]));
    for (const call of await this.trials.events.callsOf(trialId, page)) {
      const ask = byId.get(callIdOf(trialId, call));
      if (ask && call.final) ask.parsed ??= call;
      else if (ask) ask.failures++;
    }
    return asks.filter(({ parsed }) => !parsed);
  }

  detailsOf({ to: { provider, price, payer }, request }: TrialAsk): CallDetails {
    return { provider, request, rates: ratesAt(provider, price), budgetId: this.at.trialId, payer };
  }

  protected async save(outcomes: Outcome<TrialAsk>[]): Promise<void> {
    const records = await Promise.all(outcomes.map((outcome) => this.recordOf(outcome)));
    await this.trials.events.record(records);
    for (const [index, { data }] of records.entries()) if (data.final) outcomes[index]!.ask.parsed = data;
  }

  /** A call that is given up on, and yet not final, met a server that has never answered. */
  protected async giveUp({ parsed }: TrialAsk, reason: RunError): Promise<void> {
    if (!parsed) await this.stop(this.at.trialId, reason);
  }

  private async recordOf(outcome: Outcome<TrialAsk>): Promise<TrialCallRecord> {
    const { ask, reservation } = outcome;
    const data = {
      ...ask.place,
      model: ask.to.model,
      requestSha256: sha256(canonicalJson(ask.request)),
      ...(await this.resultOf(outcome)),
    };
    const isLost = 'error' in outcome && outcome.error.mayBeBilled;
    const { trialId, page } = this.at;
    return { trialId, page, data, settles: this.settledBy(data), [isLost ? 'forfeit' : 'release']: reservation };
  }

  private async resultOf(
    outcome: Outcome<TrialAsk>,
  ): Promise<Pick<TrialCall, 'reply' | 'problem' | 'final' | 'usage'>> {
    const { ask } = outcome;
    if ('reply' in outcome) {
      const { reply } = outcome;
      const { input, cacheWrite, cacheRead, output } = reply.tokens;
      const costUsd = costOf(reply.tokens, this.detailsOf(ask).rates);
      const usage = {
        calls: 1,
        inputTokens: input + cacheWrite + cacheRead,
        outputTokens: output,
        costUsd,
        ...(!ask.to.price && { costUnknown: true as const }),
      };
      return { reply, problem: ask.problemOf?.(reply) ?? null, final: true, usage };
    }
    const { error } = outcome;
    const isLast = error.scope === 'request' && this.isLastTry(ask, error);
    // A server that is down from the start says nothing about the prompts. The trial stops, and can be resumed.
    const isDown = isLast && error.retryable && !(await this.hasAnswered(ask));
    return { reply: null, problem: error.message, final: isLast && !isDown, usage: { ...NO_USAGE, calls: 1 } };
  }

  /** The judge may be another server than the one that responds. */
  private async hasAnswered({ place }: TrialAsk): Promise<boolean> {
    const { trialId, page } = this.at;
    if (place.constraint === null) return (await this.trials.find('id', trialId))?.progress.done !== 0;
    const calls = await Promise.all([0, page].map((each) => this.trials.events.callsOf(trialId, each)));
    return calls.flat().some(({ constraint, reply }) => constraint !== null && reply !== null);
  }

  /** A response that is not complete settles its judgements too, since no judge will see it. */
  private settledBy({ final, attempt, constraint, reply }: TrialCall): number {
    if (!final || attempt > 1) return 0;
    return constraint === null && endingOf(reply) !== 'complete' ? 1 + this.judged : 1;
  }
}
