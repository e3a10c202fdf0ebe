import { outputOf } from '../compiler/run/result.js';
import { isHeavy, onThread } from '../pool/index.js';
import type { Store } from '../store/index.js';
import { sha256 } from '../store/sql.js';
import { type StoredRun, UnreadableRun } from '../store/stored-run.js';
import { notFound } from './errors.js';
import { type Examination, examine, type Records } from './examine.js';

export interface Inspection extends Omit<Examination, 'instructionKeys'> {
  /** Null if its row can no longer be read. */
  run: StoredRun | null;
}

const READS = 4;

/** Verifies a run's trail, and compares all that is served about the run and its reviews with what the trail gives. */
export async function inspect(store: Store, id: string): Promise<Inspection> {
  for (let read = 1; ; read++) {
    const run = await store.runs.get(id).catch((error: unknown) => {
      if (error instanceof UnreadableRun) return null;
      throw error;
    });
    const reviews = await store.reviews.rowsOf(id);
    const trail = await store.audit.stored(id);
    if (!trail) throw notFound('run', id);
    const moved = run !== null && run.head.count !== trail.head.count;
    if (moved && read < READS) continue;

    const records: Records = { run: run && plainOf(run), reviews, trail, moved };
    const { instructionKeys, ...found } = isHeavy(run?.text.length ?? trail.rows[0]?.data.length ?? 0)
      ? await onThread<Examination>('#dist/examine-thread.js', records)
      : examine(records);
    for (const key of await store.audit.alteredInstructions(instructionKeys)) {
      const message = `the instructions ${key.slice(0, 12)}, which a model call names, were altered`;
      found.differences.push({ kind: 'altered', seq: null, message });
    }
    return { run, ...found };
  }
}

/** Whether a run's result can't be trusted. A batch asks this of many, so a packed one is held only to its output's hash. */
export async function isAltered(store: Store, run: StoredRun): Promise<boolean> {
  if (run.packedOutputSha256) return sha256(outputOf(run)) !== run.packedOutputSha256;
  return (await inspect(store, run.id)).differences.length > 0;
}

function plainOf(run: StoredRun): Records['run'] {
  const { id, workflowId, batchId, text, options, state } = run;
  return { ids: { id, workflowId, batchId }, stored: { text, options, state, fresh: [] }, served: run.summary() };
}
