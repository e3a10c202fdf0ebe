import { hash } from 'node:crypto';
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
    const outputSha256 = hash('sha256', outputOf(run));
    record(run, { type: 'completed', data: { outputSha256 } });
  },
} satisfies Record<string, (run: StagedRun, catalog: Catalog) => void>;

export type StageName = keyof typeof STAGES;

/** Little enough for the runs' documents, and those of their outputs, to be kept from one stage to the next. */
const TOGETHER = { runs: 32, characters: 20_000 };

function* groupsOf(runs: StagedRun[]): Generator<Set<StagedRun>> {
  let [group, characters] = [new Set<StagedRun>(), 0];
  for (const run of runs) {
    if (group.size === TOGETHER.runs || characters + run.text.length > TOGETHER.characters) {
      yield group;
      [group, characters] = [new Set<StagedRun>(), 0];
    }
    group.add(run);
    characters += run.text.length;
  }
  yield group;
}

/**
 * Some runs pass each stage together, which is a fifth quicker than one by one: the compiler's code is larger than a
 * processor's cache. A prompt that the compiler can't handle fails alone, and the others go on.
 */
export function runStages(runs: StagedRun[], names: StageName[], catalog: Catalog): void {
  for (const group of groupsOf(runs)) {
    for (const name of names) {
      for (const run of group) {
        try {
          STAGES[name](run, catalog);
        } catch (error) {
          endRun(run, { type: 'failed', data: { code: 'internal', message: messageOf(error) } });
          group.delete(run);
        }
      }
    }
  }
}
