import { AgentRuns } from '../../services/agent-runs.js';
import { openStore, type Store } from '../../store/index.js';
import { openSession, type Session } from '../session.js';
import type { Environment } from '../settings.js';
import { hint } from '../terminal.js';

/** The worker takes no model calls, so it spends nothing on the other runs that it finds on the shared queue. */
export const agentRunsOn = (store: Store, open: () => Promise<Session>): AgentRuns =>
  new AgentRuns(store, async () => {
    const session = await open();
    await session.work({ taskQueue: session.services.dispatcher.sharedQueue, model: null });
    return session.services;
  });

export async function withAgentRuns(environment: Environment, work: (runs: AgentRuns) => Promise<void>): Promise<void> {
  const store = await openStore(environment);
  let session: Promise<Session> | undefined;
  try {
    await work(agentRunsOn(store, () => (session ??= openSession(environment, { store, warn: hint }))));
  } finally {
    await (await session?.catch(() => undefined))?.close();
    await store.close();
  }
}
