import { expireOverdue } from '../../compiler/run/decide.js';
import { applyEvidence, type FinishedTrial } from '../../compiler/verify/trial/evidence.js';
import { notesOn } from '../../compiler/verify/trial/notes.js';
import { type AnsweredInput, type Sample, Scorer } from '../../compiler/verify/trial/score.js';
import { stakesOf } from '../../compiler/run/gate.js';
import { readRubric } from '../../models/rubric.js';
import { parseReviewId } from '../../schemas/review.js';
import type { TrialCall, TriedReview } from '../../schemas/trial.js';
import type { Store } from '../../store/index.js';
import type { NumberedInput } from '../../store/trials.js';

export interface TrialSteps {
  /** The trial's next pages that have calls left; none once it is stopped or cancelled. */
  nextTrialPages(trialId: string, after: number, limit: number): Promise<number[]>;
  stopTrial(trialId: string, message: string): Promise<void>;
  /** If no call is left: scores the responses, takes the evidence to the run, and completes the trial. */
  finishTrial(trialId: string): Promise<void>;
}

export function createTrialSteps(store: Store): TrialSteps {
  const { trials } = store;
  return {
    async nextTrialPages(id, after, limit) {
      return (await trials.find('id', id))?.status === 'running' ? trials.openPages(id, after, limit) : [];
    },

    stopTrial: (id, message) => trials.budgets.stop(id, { code: 'internal', message }),

    async finishTrial(id) {
      const [trial, contents] = [await trials.find('id', id), await trials.contents(id)];
      if (trial?.status !== 'running' || !contents || (await trials.openPages(id, -1, 1)).length > 0) return;
      const { plan } = contents;
      const scorer = new Scorer(plan.constraints);
      for (let page = 0, inputs; (inputs = await trials.inputsOf(id, page)).length > 0; page++) {
        for (const input of answered(inputs, await trials.events.callsOf(id, page))) scorer.add(input);
      }
      const scored = { constraints: scorer.rows(), responses: scorer.responses };
      const reviews = await takeToRun(store, { id, submittedBy: trial.submittedBy, plan, rows: scored.constraints });
      await trials.complete(id, { ...scored, reviews, notes: notesOn(plan, scored, scorer.firstFailure) });
    },
  };
}

/** Where two workers made one call, the first reply counts, as it did for the calls that followed from it. */
function answered(inputs: NumberedInput[], calls: TrialCall[]): AnsweredInput[] {
  const byIndex = new Map<number, AnsweredInput>(
    inputs.map(({ index, message }) => [index, { message, before: [], after: [] }]),
  );
  for (const { input, side, sample, constraint, reply, problem } of calls.filter(({ final }) => final)) {
    const samples: Sample[] = byIndex.get(input)![side];
    const response = (samples[sample] ??= { reply, problem, scores: new Map() });
    if (constraint === null || response.scores.get(constraint)?.unjudged === false) continue;
    const verdict = reply && readRubric(reply, response.reply?.text ?? '');
    const score = verdict?.ok ? verdict.value : { pass: null, finding: `not judged: ${problem}` };
    response.scores.set(constraint, { ...score, unjudged: !verdict?.ok });
  }
  return [...byIndex.values()];
}

/** Gives the reviews that the evidence reached. A step may be repeated, and the run's trail then has it already. */
async function takeToRun({ runs, audit, reviews }: Store, trial: FinishedTrial): Promise<TriedReview[]> {
  const { runId } = trial.plan;
  if (!runId) return [];
  const isRecorded = (await audit.events(runId)).some(
    ({ type, data }) => type === 'tried' && data.trialId === trial.id,
  );
  const [run] = await runs.change({ ids: [runId] }, (locked, nowMs) => {
    expireOverdue(locked, nowMs);
    if (!isRecorded) applyEvidence(locked, trial);
  });
  if (!run) return [];
  const { items } = await reviews.list({ runId, limit: run.state.spans.length });
  return items.flatMap(({ id, span, status, evidence }) => {
    if (evidence?.trialId !== trial.id) return [];
    const needsPerson = stakesOf(run.state.spans[parseReviewId(id)!.spanId]!);
    return { id, original: span.text, verdict: evidence.verdict, status, needsPerson };
  });
}
