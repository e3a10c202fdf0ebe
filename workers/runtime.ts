import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { DefaultLogger, makeTelemetryFilterString, Runtime, type WorkflowBundle } from '@temporalio/worker';

export type Warn = (message: string) => void;

let warn: Warn | undefined;

/** Sets up Temporal's runtime for this process. Its errors go to `onError`, and the process's signals stay ours. */
export function installRuntime(onError: Warn): void {
  const installed = warn !== undefined;
  warn = onError;
  if (installed) return;
  Runtime.install({
    shutdownSignals: [],
    logger: new DefaultLogger('ERROR', ({ message }) => warn?.(`Temporal: ${message}`)),
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' }), forward: {} },
    },
  });
}

/** The workflow code, as the build bundled it. */
export function workflowBundle(): WorkflowBundle {
  return { code: readFileSync(createRequire(import.meta.url).resolve('#dist/workflow-bundle.js'), 'utf8') };
}
