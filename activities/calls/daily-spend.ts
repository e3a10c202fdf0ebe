import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { costOf } from '../../models/pricing.js';
import type { Request } from '../../store/budgets.js';
import type { Charge, Charging, Spend } from '../../store/spend.js';
import type { CallDetails, Outcome } from './recorder.js';

const LOOK_AGAIN_MS = 100;

/** What a charged call turns out to cost. One that may have been billed without a reply stays at its worst. */
export function finalCostOf(outcome: Outcome<unknown> | undefined, charge: Charge, { rates }: CallDetails): number {
  if (!outcome) return 0;
  if ('reply' in outcome) return costOf(outcome.reply.tokens, rates);
  return outcome.error.mayBeBilled ? charge.usd : 0;
}

/** Each payer's calls queue here for its daily spend, so that only the first of them asks the store again and again. */
export class ChargeQueue {
  private readonly queues = new Map<string, LimitFunction>();

  constructor(readonly spend: Spend) {}

  /** Null if the call stops being wanted while it waits. */
  charge(payer: string, request: Request, wanted: () => boolean): Promise<Exclude<Charging, { kind: 'wait' }> | null> {
    const inTurn = this.queues.get(payer) ?? pLimit(1);
    this.queues.set(payer, inTurn);
    return inTurn(async () => {
      for (; wanted(); await sleep(LOOK_AGAIN_MS)) {
        const charging = await this.spend.charge(payer, request);
        if (charging.kind !== 'wait') return charging;
      }
      return null;
    });
  }
}
