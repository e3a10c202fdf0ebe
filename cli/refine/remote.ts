import type { Run } from '../../schemas/run.js';
import { remoteClient, requestOptionsOf } from '../remote.js';
import { walkQueue } from '../review/walk.js';
import { defaultGate, type Environment } from '../settings.js';
import { atTerminal } from '../terminal.js';
import { runEach } from './each.js';

export async function refineRemotely(
  server: string,
  prompts: string[],
  environment: Environment,
  interrupted: AbortSignal,
): Promise<Run[]> {
  const client = remoteClient(server);
  const options = { gate: defaultGate(), ...requestOptionsOf(environment) };
  const ended = await runEach(prompts, interrupted, async (prompt) => {
    const { id } = await client.runs.submit({ prompt, options });
    const run = await client.runs.wait(id, Infinity, interrupted);
    return run.status === 'running' ? client.runs.cancel(id) : run;
  });
  for (const [nth, { id, status }] of ended.entries()) {
    if (status !== 'awaiting_review' || !atTerminal() || interrupted.aborted) continue;
    await walkQueue(client, { runId: id }, interrupted);
    ended[nth] = await client.runs.wait(id, Infinity, interrupted);
  }
  return ended;
}
