import {
  ActivityFailure,
  ApplicationFailure,
  condition,
  continueAsNew,
  isCancellation,
  rootCause,
} from '@temporalio/workflow';
import { BATCH_STOPPED } from '../schemas/vocabulary.js';
import { modelRoles, steps, TRIES_PER_CALL } from './activities.js';
import type { TrialWorkflowInput } from './definitions.js';

/** A page adds about ten events, so one execution's history stays near 2,500 however many inputs there are. */
const PAGES_PER_EXECUTION = 250;

/**
 * Answers a trial's pages of inputs, `window` at a time, and then scores them. The store says which pages are left,
 * so the workflow can be started again on the same trial.
 */
export async function trial(input: TrialWorkflowInput): Promise<void> {
  const { trialId, window, pagesPerExecution = PAGES_PER_EXECUTION } = input;
  let working = 0;
  let after = input.after ?? -1;
  for (let started = 0; started < pagesPerExecution;) {
    await condition(() => working < window);
    const pages = await steps.nextTrialPages(trialId, after, Math.min(window - working, pagesPerExecution - started));
    if (pages.length === 0) {
      await condition(() => working === 0);
      return steps.finishTrial(trialId);
    }
    for (const page of pages) {
      working++;
      void answerPage(trialId, page).finally(() => working--);
      after = page;
    }
    started += pages.length;
  }
  await condition(() => working === 0);
  await continueAsNew<typeof trial>({ ...input, after });
}

/** Never rejects: a page that can't be answered stops the trial, which keeps its replies for when it is resumed. */
async function answerPage(trialId: string, page: number): Promise<void> {
  try {
    await modelRoles().answerTrialPage({ trialId, page, tries: TRIES_PER_CALL });
  } catch (error) {
    const cause = error instanceof ActivityFailure ? error.cause : error;
    if (isCancellation(error) || (cause instanceof ApplicationFailure && cause.type === BATCH_STOPPED)) return;
    await steps.stopTrial(trialId, rootCause(error) ?? 'a page failed').catch(() => undefined);
  }
}
