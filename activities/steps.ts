import { expireOverdue } from '../compiler/run/decide.js';
import { countSpans, endRun, spansIn } from '../compiler/run/state.js';
import { isHeavy } from '../pool/index.js';
import type { StageName } from '../pool/stages.js';
import type { Memory } from '../schemas/review.js';
import { BEFORE_GATE, type Stage, UNFINISHED } from '../schemas/run.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import { advance } from './advance.js';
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
  /** Transforms with the catalog. A large prompt goes through the later stages too, since each step reads and stores all its spans. */
  rewrite(page: string): Promise<void>;
  /** Runs the mechanical rules. Counts the spans that go on to the judge, and those that go back to the writer. */
  selfCheck(page: string): Promise<{ toJudge: number; open: number }>;
  /** Plays a model role with the calling agent's answers, and opens the tasks that it still needs. */
  askAgent(page: string, role: RoleName, attempt: number): Promise<TaskProgress>;
  /** A run that the gate holds for nobody completes at once, which spares reading it again. */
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

const CATALOG_STAGES: StageName[] = ['rewrite', 'selfCheck', 'gate', 'backfill'];

export function createSteps(store: Store): Steps {
  const each = (page: string, stages: Stage[], ...names: StageName[]): Promise<StoredRun[]> =>
    advance(store, { workflowId: page, stages }, names);

  async function end(page: string, event: Parameters<typeof endRun>[1]): Promise<void> {
    await store.runs.change({ workflowId: page, stages: UNFINISHED }, (run) => endRun(run, event));
  }

  async function scan(page: string): Promise<void> {
    await each(page, ['submitted'], 'scan');
  }

  async function recall(page: string): Promise<void> {
    if (await store.memories.isEmpty()) return;
    const runs = await store.runs.load({ workflowId: page, stages: ['reviewed'] });
    const textsOf = (run: StoredRun): string[] => spansIn(run, 'open').map(({ text }) => text);
    const memoryOf = await store.memories.about(runs.flatMap(textsOf), runs[0]?.setup.team);
    const memoriesOf = (run: StoredRun) =>
      textsOf(run).flatMap((text): [string, Memory][] => {
        const memory = memoryOf(text);
        return memory ? [[text, memory]] : [];
      });
    const ids = runs.filter((run) => memoriesOf(run).length > 0).map(({ id }) => id);
    if (ids.length > 0) await advance(store, { ids }, ['recall'], (run) => ({ memories: memoriesOf(run) }));
  }

  return {
    ...createTrialSteps(store),
    scan,
    recall,

    async compile(page) {
      // Remembered decisions are looked up by the spans' words, so the scan has to come first.
      if (!(await store.memories.isEmpty())) await scan(page).then(() => recall(page));
      await each(page, BEFORE_GATE, 'scan', ...CATALOG_STAGES);
    },

    async rewrite(page) {
      await advance(store, { workflowId: page, stages: ['reviewed'] }, ({ text }) =>
        isHeavy(text.length) ? CATALOG_STAGES : ['rewrite'],
      );
    },

    async selfCheck(page) {
      const runs = await each(page, ['reviewed'], 'selfCheck');
      return { toJudge: countSpans(runs, 'checked'), open: countSpans(runs, 'open') };
    },

    askAgent: async (page, role, attempt) => (await import('./tasks.js')).askAgent(store, role, page, attempt),

    async gate(page) {
      await each(page, ['reviewed'], 'gate', 'backfill');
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
      const runs = await each(page, ['gated'], 'backfill');
      const waiting = runs.filter(({ state }) => state.status === 'awaiting_review');
      if (waiting.length === 0) return null;
      return Math.min(...waiting.map(({ state }) => Date.parse(state.expiresAt ?? ''))) - Date.now();
    },

    cancel: (page) => end(page, { type: 'cancelled', data: { by: 'Temporal' } }),
    fail: (page, message) => end(page, { type: 'failed', data: { code: 'internal', message } }),

    nextPages: (batchId, after, limit) => store.batches.takePages(batchId, after, limit),
    finishBatch: (batchId) => store.batches.finish(batchId),
  };
}
