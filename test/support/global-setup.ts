import { temporalBinary } from '../../workers/embedded/binary.js';
import { providePostgres } from './postgres-programs.js';

/** Installs the servers before test files start side by side. */
export async function setup() {
  providePostgres();
  // Named, so that a test with its own HOME finds it too.
  process.env.SAYSO_TEMPORAL_BIN = await temporalBinary(process.env, console.error);
}
