import { createHash } from 'node:crypto';
import type { Catalog } from '../compiler/rewrite/catalog/types.js';
import { expireOverdue } from '../compiler/run/decide.js';
import { gateRun } from '../compiler/run/gate.js';
import { recallDecisions } from '../compiler/run/recall.js';
import { finishRun, outputOf } from '../compiler/run/result.js';
import { applyFindings, type Findings } from '../compiler/run/review.js';
import { rewriteFromCatalog, scanRun, selfCheckRun } from '../compiler/run/stages.js';
import { endRun, record } from '../compiler/run/state.js';
import { messageOf } from '../schemas/errors.js';
import type { Memory } from '../schemas/review.js';
import type { Draft } from '../schemas/run.js';

/** A run, with what its stages need from the store. */
export interface StagedRun extends Draft {
  submittedBy: string;
  /** The remembered decisions about its spans. */
  memories?: [text: string, memory: Memory][];
  /** What a model's review of its spans found. */
  findings?: Findings;
}

const STAGES = {
  scan: scanRun,
  review(run) {
    if (run.findings && run.state.stage === 'scanned') applyFindings(run, run.findings);
  },
  recall(run) {
    if (run.state.stage !== 'reviewed') return;
    const memories = new Map(run.memories);
    recallDecisions(run, (text) => memories.get(text));
  },
  rewrite: rewriteFromCatalog,
  selfCheck: selfCheckRun,
  gate: (run) => gateRun(run, run.submittedBy, Date.now()),
  backfill(run) {
    expireOverdue(run, Date.now());
    if (run.state.status !== 'running') return;
    finishRun(run);
    const outputSha256 = createHash('sha256').update(outputOf(run)).digest('hex');
    record(run, { type: 'completed', data: { outputSha256 } });
  },
} satisfies Record<string, (run: StagedRun, catalog: Catalog) => void>;

export type StageName = keyof typeof STAGES;

/** A prompt that the compiler can't handle fails alone, and the rest of its page goes on. */
export function runStages(run: StagedRun, names: StageName[], catalog: Catalog): void {
  try {
    for (const name of names) STAGES[name](run, catalog);
  } catch (error) {
    endRun(run, { type: 'failed', data: { code: 'internal', message: messageOf(error) } });
  }
}
