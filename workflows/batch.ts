import {
  ChildWorkflowFailure,
  condition,
  continueAsNew,
  defineSignal,
  isCancellation,
  ParentClosePolicy,
  rootCause,
  setHandler,
  startChild,
  workflowInfo,
} from '@temporalio/workflow';
import { steps } from './activities.js';
import { type BatchInput, PARKED_SIGNAL, type RefineInput } from './definitions.js';
import { refine } from './refine.js';

/** A page adds about a dozen events, so one execution's history stays near 3,000 however large the corpus is. */
const PAGES_PER_EXECUTION = 250;

/** Works through a batch's pages, `window` at a time. The store says which pages are left. */
export async function refineBatch(input: BatchInput): Promise<void> {
  const { batchId, window, pagesPerExecution = PAGES_PER_EXECUTION } = input;
  const working = new Set<string>();
  // A page that only waits for people gives up its place, and outlives this workflow.
  setHandler(defineSignal<[string]>(PARKED_SIGNAL), (page) => void working.delete(page));

  let after = input.after ?? '';
  for (let started = 0; started < pagesPerExecution;) {
    await condition(() => working.size < window);
    const pages = await steps.nextPages(batchId, after, Math.min(window - working.size, pagesPerExecution - started));
    if (pages.length === 0) {
      await condition(() => working.size === 0);
      return steps.finishBatch(batchId);
    }
    for (const page of pages) {
      working.add(page);
      void runPage(page, input.page).finally(() => working.delete(page));
      after = page;
    }
    started += pages.length;
  }
  await condition(() => working.size === 0);
  await continueAsNew<typeof refineBatch>({ ...input, after });
}

/** Never rejects: a page that fails takes only its own prompts with it. */
async function runPage(page: string, input: RefineInput): Promise<void> {
  try {
    const child = await startChild(refine, {
      workflowId: page,
      args: [{ ...input, parentId: workflowInfo().workflowId }],
      parentClosePolicy: ParentClosePolicy.ABANDON,
      cancellationType: 'ABANDON',
    });
    await child.result();
  } catch (error) {
    // Anything else means that the page is still running, from an earlier execution of this workflow.
    if (!(error instanceof ChildWorkflowFailure) || isCancellation(error)) return;
    await steps.fail(page, rootCause(error) ?? error.message).catch(() => undefined);
  }
}
