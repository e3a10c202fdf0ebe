import type { Run } from '../../schemas/run.js';
import { remoteClient, requestOptionsOf } from '../remote.js';
import { walkQueue } from '../review/walk.js';
import { defaultGate, type Environment } from '../settings.js';
import { atTerminal } from '../terminal.js';

export async function refineRemotely(
  server: string,
  prompt: string,
  environment: Environment,
  interrupted: AbortSignal,
): Promise<Run> {
  const client = remoteClient(server);
  const { id } = await client.runs.submit({
    prompt,
    options: { gate: defaultGate(), ...requestOptionsOf(environment) },
  });
  const run = await client.runs.wait(id, Infinity, interrupted);
  if (run.status === 'running') return client.runs.cancel(id);
  if (run.status !== 'awaiting_review' || !atTerminal()) return run;
  await walkQueue(client, { runId: id }, interrupted);
  return client.runs.wait(id, Infinity, interrupted);
}
