import { type Evidence, Measurement, type TrialVerdict } from '../../../schemas/evidence.js';
import type { Draft } from '../../../schemas/run.js';
import type { TrialConstraint, TrialPlan } from '../../../schemas/trial.js';
import { decideSpan } from '../../run/decide.js';
import { stakesOf } from '../../run/gate.js';
import { record } from '../../run/state.js';

const PRECEDENCE: TrialVerdict[] = ['worse', 'better', 'unclear'];
const DECISIONS = { better: 'approve', worse: 'reject' } as const;

export interface FinishedTrial {
  id: string;
  submittedBy: string;
  plan: TrialPlan;
  /** One for each constraint of the plan. */
  rows: TrialConstraint[];
}

function evidenceBySpan({ id: trialId, plan, rows }: FinishedTrial): { id: number; evidence: Evidence }[] {
  const { inputs, changes, constraints, responder } = plan;
  const worseNeighbours = rows.flatMap(({ directive, verdict, wording }) =>
    directive === null && verdict === 'worse' ? wording : [],
  );
  return [...new Set(constraints.flatMap(({ spanIds }) => spanIds))].map((id) => {
    const measurements = rows
      .filter((_, index) => constraints[index]!.spanIds.includes(id))
      .map((row) => Measurement.parse(row));
    const verdict = PRECEDENCE.find((first) => measurements.some((one) => one.verdict === first)) ?? 'not run';
    return {
      id,
      evidence: { trialId, model: responder.model, inputs, changes, verdict, measurements, worseNeighbours },
    };
  });
}

/**
 * Puts a trial's findings in its run's trail and, if the trial was asked to, decides the pending reviews by them.
 * No measurement decides where a mistake would cost most.
 */
export function applyEvidence(run: Draft, trial: FinishedTrial): void {
  const { id: trialId, submittedBy: by, plan } = trial;
  const spans = evidenceBySpan(trial);
  record(run, { type: 'tried', data: { trialId, by, spans } });
  if (!plan.decide) return;
  for (const { id, evidence } of spans) {
    const { verdict } = evidence;
    if ((verdict !== 'better' && verdict !== 'worse') || stakesOf(run.state.spans[id]!)) continue;
    const note = `${verdict} in ${trialId}, on ${evidence.model}, with all changes tried together`;
    // A span that is not pending, or that somebody decided meanwhile, is refused and stays as it is.
    decideSpan(run, id, { decision: DECISIONS[verdict], note }, { by, via: 'request' });
  }
}
