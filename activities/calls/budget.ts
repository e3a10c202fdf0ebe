import type { Request } from '../../store/budgets.js';
import { worstCostOf } from '../../models/pricing.js';
import type { CallDetails } from './recorder.js';

// The longest that a reply can take, with a margin: the client's timeout, and the day that a provider's batch has.
const LEASE_MS = { direct: 11 * 60_000, economy: 25 * 3_600_000 };

/** A call as the budget of its batch or trial sees it. */
export function budgetRequestOf(id: string, { request, rates }: CallDetails, economy: boolean): Request {
  return {
    call: id,
    worstUsd: worstCostOf(request, rates),
    leaseMs: economy ? LEASE_MS.economy : LEASE_MS.direct,
    paced: !economy,
  };
}
