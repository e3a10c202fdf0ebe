import { LocalBackend } from '../local-backend.js';
import type { Session } from '../session.js';
import type { QueueFilter } from './many.js';
import { walkQueue } from './walk.js';

/** Asks about a command's own reviews, and completes the runs that this settles. */
export async function askInPlace(session: Session, filter: QueueFilter, interrupted: AbortSignal): Promise<void> {
  const backend = new LocalBackend(session.store, () => Promise.resolve(session));
  await walkQueue(backend, filter, interrupted);
  await backend.finishChanges();
}
