// The slow imports of a session, gathered so that they can load while the Temporal server boots.
export { Client } from '@temporalio/client';
export { NativeConnection } from '@temporalio/worker';
export { createServices } from '../services/index.js';
export { openStore } from '../store/index.js';
export { historyProblem } from '../workers/replay.js';
export { installRuntime } from '../workers/runtime.js';
export { startWorker } from '../workers/worker.js';
export { sharedQueueOf } from '../workflows/definitions.js';
