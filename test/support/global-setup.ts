import { temporalBinary } from '../../workers/embedded/binary.js';

/** Installs Temporal's CLI before any test needs it, and names it, so that a test with its own HOME finds it too. */
export async function setup() {
  process.env.SAYSO_TEMPORAL_BIN = await temporalBinary(process.env, console.error);
}
