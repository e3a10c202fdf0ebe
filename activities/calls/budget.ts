import type { Request } from '../../store/budgets.js';
import { worstCostOf } from '../../models/pricing.js';
import type { Ask } from './ledger.js';

// The longest that a reply can take, with a margin: the client's timeout, and the day that a message batch has.
const LEASE_MS = { direct: 11 * 60_000, economy: 25 * 3_600_000 };

/** A call as its batch's budget sees it. */
export function budgetRequestOf({ id, run, call }: Ask, economy: boolean): Request {
  const { price } = run.setup;
  return {
    call: id,
    worstUsd: price ? worstCostOf(call.request, price, economy) : 0,
    leaseMs: economy ? LEASE_MS.economy : LEASE_MS.direct,
    paced: !economy,
  };
}
