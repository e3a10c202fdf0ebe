import { setMaxListeners } from 'node:events';
import { cancellationSignal, heartbeat } from '@temporalio/activity';

const HEARTBEAT_MS = 1000;

/** Runs the body of an activity that calls models, and keeps telling Temporal that it is alive. */
export async function withHeartbeat<Result>(work: () => Promise<Result>): Promise<Result> {
  // Every call of the page listens for it.
  setMaxListeners(0, cancellationSignal());
  const pulse = setInterval(heartbeat, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(pulse);
  }
}
