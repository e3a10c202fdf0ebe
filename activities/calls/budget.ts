import type { Request } from '../../store/budgets.js';
import { ratesOf, worstCostOf } from '../../models/pricing.js';
import type { RunCall } from './call-recorder.js';

// The longest that a reply can take, with a margin: the client's timeout, and the day that a provider's batch has.
const LEASE_MS = { direct: 11 * 60_000, economy: 25 * 3_600_000 };

/** A call as its batch's budget sees it. */
export function budgetRequestOf({ id, run, call }: RunCall, economy: boolean): Request {
  return {
    call: id,
    worstUsd: worstCostOf(call.request, ratesOf(run.setup, economy)),
    leaseMs: economy ? LEASE_MS.economy : LEASE_MS.direct,
    paced: !economy,
  };
}
