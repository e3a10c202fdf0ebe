import { setTimeout as sleep } from 'node:timers/promises';
import { cancellationSignal } from '@temporalio/activity';
import { probeCall } from '../../models/probe.js';
import type { RunError } from '../../schemas/audit.js';
import { MAX_ATTEMPTS } from '../../schemas/vocabulary.js';
import { CallRecorder, newRunCall, type RunCall } from './call-recorder.js';
import type { DirectCalls } from './direct.js';
import { FailureStreaks, streakOf } from './failure-streaks.js';

/** It doubles with each try, so that a probe outlasts a minute's trouble. */
const FIRST_PAUSE_MS = 500;

const failsAlways = ({ code, message }: RunError): RunError => ({
  code,
  message: `even a test call with no prompt in it failed: ${message}`,
});

/**
 * No status or wording says for sure whether a prompt made its call fail. So before a batch fails a prompt, or goes on
 * after a streak of failures, it makes a probe: a call with no prompt in it. If that fails too, the batch stops.
 */
export class ProbedCalls {
  readonly streaks = new FailureStreaks();
  /** The pages of a batch share a probe. Each gives the reason to stop the batch, if there is one. */
  private readonly underWay = new Map<string, Promise<RunError | null>>();

  constructor(
    private readonly direct: DirectCalls,
    private readonly draining: AbortSignal,
  ) {}

  async send(asks: RunCall[], recorder: CallRecorder): Promise<void> {
    for (let left = asks; left.length > 0;) {
      await this.direct.send(left, recorder);
      left = left.filter((ask) => !ask.parsed && !ask.error && recorder.needs(ask));
      await this.probe(
        recorder,
        left.find((ask) => this.streaks.holdsBack(ask)),
      );
    }
  }

  /** Fails the recorder's suspects and ends the streak, or else stops their batch. */
  async probe(recorder: CallRecorder, heldBack?: RunCall): Promise<void> {
    const like = recorder.suspects[0]?.ask ?? heldBack;
    if (!like?.run.batchId || recorder.stopReason) return;
    const key = streakOf(like);
    const verdict = this.underWay.get(key) ?? this.sendProbe(like, recorder).finally(() => this.underWay.delete(key));
    this.underWay.set(key, verdict);
    const reason = await verdict;
    if (reason) return recorder.stop(like.run.batchId, reason);
    this.streaks.end(like);
    await recorder.failSuspects();
  }

  private async sendProbe(like: RunCall, { store, policy, notify }: CallRecorder): Promise<RunError | null> {
    const recorder = new CallRecorder(store, { tries: policy.tries, economy: false }, notify);
    const signal = AbortSignal.any([cancellationSignal(), this.draining]);
    const fresh = { ...newRunCall(like.run, probeCall(like.call.request), like.attempt), probe: true };
    for (let failures = 0, unusable = 0; ;) {
      const ask: RunCall = { ...fresh, failures };
      await this.direct.send([ask], recorder);
      if (recorder.stopReason) return recorder.stopReason;
      if (recorder.suspects[0]) return failsAlways(recorder.suspects[0].failure);
      if (ask.parsed?.ok) return null;
      if (!ask.parsed) {
        const pauseMs = ask.error?.retryAfterMs || FIRST_PAUSE_MS * 2 ** failures;
        failures++;
        // The next try throws for whatever cut the pause short.
        await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
      } else if (++unusable === MAX_ATTEMPTS)
        return failsAlways({ code: 'model_unusable', message: ask.parsed.problem });
    }
  }
}
