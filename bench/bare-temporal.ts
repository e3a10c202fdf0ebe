// Temporal with nothing of sayso's: the same binary and flags, the SDK's defaults, and a prebuilt bundle.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../workers/embedded/sockets.js';
import { program, scratch, start } from './processes.js';

/** A folder with the bundle in it, for `programs/bare-temporal.js` to run in. */
export async function bareFolder(): Promise<string> {
  const dir = scratch();
  const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
  const workflowsPath = program('bare-workflows.js');
  const { code } = await bundleWorkflowCode({ workflowsPath, logger: new DefaultLogger('WARN') });
  writeFileSync(join(dir, 'bundle.js'), code);
  return dir;
}

/** Runs the server and a worker in processes of their own. `use` gets a call that runs the six-activity workflow. */
export async function withBareTemporal<Result>(
  use: (runWorkflow: () => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  const dir = await bareFolder();
  const { printed } = start([program('bare-temporal.js'), 'serve', String(await freePort())], dir);
  const { Client, Connection } = await import('@temporalio/client');
  const connection = await Connection.connect({ address: await printed(/^serving (\S+)\n/m) });
  const { workflow } = new Client({ connection });
  const options = { taskQueue: 'bare', args: [6], workflowExecutionTimeout: 120_000 };
  try {
    return await use(() => workflow.execute('emptyActivities', { ...options, workflowId: randomUUID() }));
  } finally {
    await connection.close();
  }
}
