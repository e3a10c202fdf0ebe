import {
  ActivityFailure,
  ApplicationFailure,
  CancellationScope,
  ContinueAsNew,
  isCancellation,
  patched,
  rootCause,
  TemporalFailure,
  workflowInfo,
} from '@temporalio/workflow';
import { BATCH_STOPPED, MAX_ATTEMPTS } from '../schemas/vocabulary.js';
import { modelRoles, steps } from './activities.js';
import { type Ask, askingAgent, askingModel } from './ask.js';
import type { RefineInput } from './definitions.js';
import { awaitDecisions, listenForDecisions } from './gate.js';

/**
 * Refines a page of prompts: one for a single run, many for a batch. The workflow's id names the page in the store.
 * Every stage skips the prompts that are past it, so the workflow can be started again on the same page.
 */
export async function refine(input: RefineInput): Promise<void> {
  const page = workflowInfo().workflowId;
  const inbox = listenForDecisions();
  const ask = input.agent && patched('agent-tasks') ? askingAgent(page) : askingModel(page, input);
  try {
    if (input.parentId && !input.usesModel && patched('compile-page')) await steps.compile(page);
    else if (!input.parked) {
      await steps.scan(page);
      if (input.usesModel) await review(ask);
      await steps.recall(page);
      await transformAndCheck(page, input, ask);
      await steps.gate(page);
    }
    const waitMs = await steps.backfill(page);
    await awaitDecisions(page, input, inbox, waitMs);
  } catch (error) {
    await giveUp(page, input, error);
  }
}

async function review(ask: Ask): Promise<void> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const { open } = await ask('review', attempt);
    if (open === 0) return;
  }
}

/** A directive that fails goes back to the writer with its reasons; those that passed are left as they are. */
async function transformAndCheck(page: string, input: RefineInput, ask: Ask): Promise<void> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    if (input.usesModel) await ask('write', attempt);
    else await steps.rewrite(page);

    const checked = await steps.selfCheck(page);
    const { open } = checked.toJudge > 0 ? await ask('judge', attempt) : checked;
    if (open === 0) return;
  }
}

async function giveUp(page: string, input: RefineInput, error: unknown): Promise<void> {
  // Any other error is a bug in this code: it fails only the workflow task, which a fixed worker takes up again.
  if (error instanceof ContinueAsNew || !(error instanceof TemporalFailure)) throw error;
  const cause = error instanceof ActivityFailure ? error.cause : error;
  // The page's runs stay as they are, for when the batch is resumed.
  if (cause instanceof ApplicationFailure && cause.type === BATCH_STOPPED) return;
  await CancellationScope.nonCancellable(async () => {
    await (isCancellation(error) ? steps.cancel(page) : steps.fail(page, rootCause(error) ?? error.message));
    if (input.economy) await modelRoles().withdraw(page);
  });
  throw error;
}
