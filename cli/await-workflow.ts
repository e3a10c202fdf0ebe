import { once } from 'node:events';
import type { Session } from './session.js';

/** Waits until a workflow ends, well or badly, or `signal` fires. Stopped work may still have paid calls in flight. */
export async function awaitWorkflow({ client }: Session, id: string, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  const ended = client.workflow.getHandle(id).result();
  await Promise.race([ended.catch(() => undefined), once(signal, 'abort')]);
}
