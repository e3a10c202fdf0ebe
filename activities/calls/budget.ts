import type { Request } from '../../store/budgets.js';
import { worstCostOf } from '../../models/pricing.js';
import { timeoutFor } from '../../models/timeouts.js';
import type { CallDetails } from './recorder.js';

/** The day that a provider's batch has, with a margin. */
export const ECONOMY_LEASE_MS = 25 * 3_600_000;
const MARGIN_MS = 60_000;

/** A call as the budget of its batch or trial sees it. */
export function budgetRequestOf(id: string, { request, rates }: CallDetails, economy: boolean): Request {
  return {
    call: id,
    worstUsd: worstCostOf(request, rates),
    leaseMs: economy ? ECONOMY_LEASE_MS : timeoutFor(request.maxTokens, undefined) + MARGIN_MS,
    paced: !economy,
  };
}
