import type { Backend } from './backend.js';
import { loadEnvironment, type SettingFlags } from './settings.js';
import { hint } from './terminal.js';

export interface BackendFlags extends SettingFlags {
  server?: string;
  json?: boolean;
}

export async function withBackend<Outcome>(
  flags: BackendFlags,
  work: (backend: Backend) => Promise<Outcome>,
): Promise<Outcome> {
  if (flags.server) return work((await import('./remote.js')).remoteClient(flags.server));
  const environment = await loadEnvironment(flags);
  const [{ openStore }, { LocalBackend }] = await Promise.all([
    import('../store/index.js'),
    import('./local-backend.js'),
  ]);
  const store = await openStore(environment);
  const backend = new LocalBackend(store, async () => {
    const { openSession } = await import('./session.js');
    return openSession(environment, { store, warn: hint });
  });
  try {
    const outcome = await work(backend);
    await backend.finishChanges();
    return outcome;
  } finally {
    await backend.closeSession();
    await store.close();
  }
}
