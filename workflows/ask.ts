import { condition, defineSignal, setHandler, sleep } from '@temporalio/workflow';
import type { RoleName } from '../activities/roles.js';
import { modelRoles, steps, TRIES_PER_CALL } from './activities.js';
import { ANSWERED_SIGNAL, type RefineInput } from './definitions.js';

/** Runs a role until it has all its replies. `open` counts what needs another attempt. */
export type Ask = (role: RoleName, attempt: number) => Promise<{ open: number }>;

const POLL_MS = { first: 1000, growth: 1.5, longest: 15 * 60_000 };

/** In economy the activity only hands its calls over, and is polled until the replies are in. */
export function askingModel(page: string, { economy = false }: RefineInput): Ask {
  return async (role, attempt) => {
    for (let pauseMs = POLL_MS.first; ; pauseMs = Math.min(Math.round(pauseMs * POLL_MS.growth), POLL_MS.longest)) {
      const progress = await modelRoles()[role]({ page, attempt, economy, tries: TRIES_PER_CALL });
      if (!progress.waiting) return progress;
      await sleep(pauseMs);
    }
  };
}

/** Each call becomes a task, and the workflow sleeps until one is answered or times out. */
export function askingAgent(page: string): Ask {
  let answered = false;
  setHandler(defineSignal(ANSWERED_SIGNAL), () => void (answered = true));
  return async (role, attempt) => {
    for (;;) {
      answered = false;
      const { open, waitMs } = await steps.askAgent(page, role, attempt);
      if (waitMs === null) return { open };
      await condition(() => answered, Math.max(1, waitMs));
    }
  };
}
