import { expireOverdue } from '../compiler/run/decide.js';
import { gateRun } from '../compiler/run/gate.js';
import { recallDecisions } from '../compiler/run/recall.js';
import { finishRun, outputOf } from '../compiler/run/result.js';
import { rewriteFromCatalog, scanRun, selfCheckRun } from '../compiler/run/stages.js';
import { countSpans, endRun, record, spansIn } from '../compiler/run/state.js';
import { messageOf } from '../schemas/errors.js';
import { BEFORE_GATE, type Stage, UNFINISHED } from '../schemas/run.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import { sha256 } from '../store/sql.js';
import { catalogOf } from './catalogs.js';
import type { RoleName } from './roles.js';
import { addresseeOf, applySignal } from './signals.js';
import type { TaskProgress } from './tasks.js';
import { createTrialSteps, type TrialSteps } from './trial/steps.js';

/** The activities that need only the store. `page` is the id of the workflow whose runs they work on. */
export interface Steps extends TrialSteps {
  scan(page: string): Promise<void>;
  /** With the catalog: every stage from the scan on, so that each prompt is read, parsed and stored once. */
  compile(page: string): Promise<void>;
  /** Settles the spans for which a person's decision is remembered. */
  recall(page: string): Promise<void>;
  /** Transforms with the catalog. */
  rewrite(page: string): Promise<void>;
  /** Runs the mechanical rules. Counts the spans that go on to the judge, and those that go back to the writer. */
  selfCheck(page: string): Promise<{ toJudge: number; open: number }>;
  /** Plays a model role with the calling agent's answers, and opens the tasks that it still needs. */
  askAgent(page: string, role: RoleName, attempt: number): Promise<TaskProgress>;
  gate(page: string): Promise<void>;
  /** Applies the payloads of `decide` signals. */
  decide(page: string, payloads: unknown[]): Promise<void>;
  /** Completes the runs that wait for nothing. Gives the milliseconds to the next review timeout, or null for none. */
  backfill(page: string): Promise<number | null>;
  cancel(page: string): Promise<void>;
  fail(page: string, message: string): Promise<void>;
  /** The batch's next pages that have work left; none once it is stopped or cancelled. */
  nextPages(batchId: string, after: string, limit: number): Promise<string[]>;
  finishBatch(batchId: string): Promise<void>;
}

function completeIfDecided(run: StoredRun): void {
  if (run.state.status !== 'running') return;
  finishRun(run);
  record(run, { type: 'completed', data: { outputSha256: sha256(outputOf(run)) } });
}

export function createSteps(store: Store): Steps {
  /** A prompt that the compiler can't handle fails alone, and the rest of its page goes on. */
  const each = (page: string, stages: Stage[], work: (run: StoredRun, nowMs: number) => void): Promise<StoredRun[]> =>
    store.runs.change({ workflowId: page, stages }, (run, nowMs) => {
      try {
        work(run, nowMs);
      } catch (error) {
        endRun(run, { type: 'failed', data: { code: 'internal', message: messageOf(error) } });
      }
    });

  async function scan(page: string): Promise<void> {
    await each(page, ['submitted'], (run) => scanRun(run, catalogOf(run.setup)));
  }

  async function recall(page: string): Promise<void> {
    if (await store.memories.isEmpty()) return;
    const runs = await store.runs.load({ workflowId: page, stages: ['reviewed'] });
    const memoryOf = await store.memories.about(runs.flatMap((run) => spansIn(run, 'open').map(({ text }) => text)));
    await each(page, ['reviewed'], (run) => recallDecisions(run, memoryOf));
  }

  return {
    ...createTrialSteps(store),
    scan,
    recall,

    async compile(page) {
      // Remembered decisions are looked up by the spans' words, so the scan has to come first.
      if (!(await store.memories.isEmpty())) await scan(page).then(() => recall(page));
      await each(page, BEFORE_GATE, (run, nowMs) => {
        const catalog = catalogOf(run.setup);
        scanRun(run, catalog);
        rewriteFromCatalog(run, catalog);
        selfCheckRun(run);
        gateRun(run, run.submittedBy, nowMs);
        completeIfDecided(run);
      });
    },

    async rewrite(page) {
      await each(page, ['reviewed'], (run) => rewriteFromCatalog(run, catalogOf(run.setup)));
    },

    async selfCheck(page) {
      const runs = await each(page, ['reviewed'], selfCheckRun);
      return { toJudge: countSpans(runs, 'checked'), open: countSpans(runs, 'open') };
    },

    askAgent: async (page, role, attempt) => (await import('./tasks.js')).askAgent(store, role, page, attempt),

    async gate(page) {
      await each(page, ['reviewed'], (run, nowMs) => gateRun(run, run.submittedBy, nowMs));
    },

    async decide(page, payloads) {
      const runIds = (await store.workflows.get(page))?.runs.map(({ id }) => id).sort() ?? [];
      const addressees = payloads.map((payload) => addresseeOf(payload, runIds));
      await store.runs.change({ ids: runIds.filter((id) => addressees.includes(id)) }, (run, nowMs) => {
        expireOverdue(run, nowMs);
        for (const [index, payload] of payloads.entries()) if (addressees[index] === run.id) applySignal(run, payload);
      });
    },

    async backfill(page) {
      const runs = await each(page, ['gated'], (run, nowMs) => {
        expireOverdue(run, nowMs);
        completeIfDecided(run);
      });
      const waiting = runs.filter(({ state }) => state.status === 'awaiting_review');
      if (waiting.length === 0) return null;
      return Math.min(...waiting.map(({ state }) => Date.parse(state.expiresAt ?? ''))) - Date.now();
    },

    async cancel(page) {
      await each(page, UNFINISHED, (run) => endRun(run, { type: 'cancelled', data: { by: 'Temporal' } }));
    },

    async fail(page, message) {
      await each(page, UNFINISHED, (run) => endRun(run, { type: 'failed', data: { code: 'internal', message } }));
    },

    nextPages: (batchId, after, limit) => store.batches.takePages(batchId, after, limit),
    finishBatch: (batchId) => store.batches.finish(batchId),
  };
}
