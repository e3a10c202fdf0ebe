import type { Run } from '../../schemas/run.js';
import type { Input } from '../input.js';
import { remoteClient, requestOptionsOf } from '../remote.js';
import { originsOf } from '../review/origins.js';
import { walkQueue } from '../review/walk.js';
import { defaultGate, type Environment } from '../settings.js';
import { atTerminal } from '../terminal.js';
import { textsOf } from './deliver.js';
import { runEach } from './each.js';

export async function refineRemotely(
  server: string,
  input: Input,
  environment: Environment,
  interrupted: AbortSignal,
): Promise<Run[]> {
  const client = remoteClient(server);
  const options = { gate: defaultGate(), ...requestOptionsOf(environment) };
  const ended = await runEach(textsOf(input), interrupted, async (prompt) => {
    const { id } = await client.runs.submit({ prompt, options });
    const run = await client.runs.wait(id, Infinity, interrupted);
    return run.status === 'running' ? client.runs.cancel(id) : run;
  });
  for (const [nth, { id, status }] of ended.entries()) {
    if (status !== 'awaiting_review' || !atTerminal() || interrupted.aborted) continue;
    await walkQueue(client, { runId: id }, interrupted, await originsOf(ended[nth]!, input, client.reviews));
    ended[nth] = await client.runs.wait(id, Infinity, interrupted);
  }
  return ended;
}
