import type { ModelReply } from '../../../schemas/model.js';
import type { Ending, PlannedConstraint, Side, TrialConstraint, TrialOutcome } from '../../../schemas/trial.js';
import { runChecks } from '../run.js';
import { compareAll, isPaired, NOT_RUN, type PairedInput } from './statistics.js';

export const SIDES: Side[] = ['before', 'after'];
export const ENDING_WORDS: Record<Exclude<Ending, 'complete'>, string> = {
  failed: 'failed',
  refused: 'refused',
  cutOff: 'cut off',
  empty: 'empty',
};

const FAILURES_SHOWN = 3;
const LONGEST_SHOWN = 2000;

/** `pass` is null where the constraint does not apply, or where no judge gave a usable verdict. */
export interface Score {
  pass: boolean | null;
  finding: string;
  unjudged?: boolean;
}

export interface Sample {
  /** Null if the call failed, for the reason in `problem`. */
  reply: ModelReply | null;
  problem: string | null;
  /** The judge's, by the id of the constraint. */
  scores: Map<string, Score>;
}

export type AnsweredInput = Record<Side, Sample[]> & { message: string };

export function endingOf(reply: ModelReply | null): Ending {
  if (!reply) return 'failed';
  if (reply.stopReason === 'end_turn') return reply.text.trim() === '' ? 'empty' : 'complete';
  if (reply.stopReason === 'refusal') return 'refused';
  return ['max_tokens', 'model_context_window_exceeded'].includes(reply.stopReason) ? 'cutOff' : 'failed';
}

/** A response that is not complete passes nothing: leaving it out would flatter the prompt that causes more of them. */
function scoreOf({ id, check }: PlannedConstraint, { reply, problem, scores }: Sample): Score {
  const ending = endingOf(reply);
  if (ending !== 'complete') {
    const cause = problem ?? reply?.stopDetail;
    return { pass: false, finding: `not complete: ${ENDING_WORDS[ending]}${cause ? ` (${cause})` : ''}` };
  }
  if (check) return runChecks([check], reply!.text)[0]!;
  return scores.get(id) ?? { pass: null, finding: 'not judged', unjudged: true };
}

const clipped = (text: string): string =>
  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN).replace(/\p{Surrogate}$/u, '')}…` : text;

const noEndings = (): Record<Ending, number> => ({ complete: 0, failed: 0, refused: 0, cutOff: 0, empty: 0 });

export const noResponses = (): TrialOutcome['responses'] => ({ before: noEndings(), after: noEndings() });

/** A row with no figures. */
export function notRun({ check, sentence, spanIds, ...wordings }: PlannedConstraint, reason: string): TrialConstraint {
  return { ...wordings, ...NOT_RUN, pairedInputs: 0, notApplicable: 0, unjudged: 0, reason, failures: [] };
}

interface Tally extends Pick<TrialConstraint, 'notApplicable' | 'unjudged'> {
  inputs: PairedInput[];
  /** Each with how far apart the two prompts were on its input. */
  failures: { gap: number; shown: TrialConstraint['failures'][number] }[];
}

/** Scores inputs one at a time, and keeps only a few of their texts, so that a large trial fits in memory. */
export class Scorer {
  readonly responses = noResponses();
  /** Why the first call for a response failed, if any did. */
  firstFailure: string | null = null;
  private readonly tallies: Tally[];

  constructor(private readonly constraints: PlannedConstraint[]) {
    this.tallies = constraints.map(() => ({ inputs: [], failures: [], notApplicable: 0, unjudged: 0 }));
  }

  add(input: AnsweredInput): void {
    for (const side of SIDES) {
      for (const { reply, problem } of input[side]) {
        this.responses[side][endingOf(reply)]++;
        this.firstFailure ??= problem;
      }
    }
    for (const [index, constraint] of this.constraints.entries()) {
      if (constraint.checkedBy) tally(this.tallies[index]!, constraint, input);
    }
  }

  rows(): TrialConstraint[] {
    const comparisons = compareAll(this.tallies.map(({ inputs }) => inputs));
    const isSilent = SIDES.every((side) => this.responses[side].complete === 0);
    return this.constraints.map((constraint, index) => {
      const { inputs, failures, ...left } = this.tallies[index]!;
      if (!constraint.checkedBy) return notRun(constraint, 'it sets no standard to measure by');
      const seen = { ...left, failures: failures.map(({ shown }) => shown) };
      if (isSilent) return { ...notRun(constraint, 'no response was complete'), ...seen };
      const why = left.unjudged > 0 ? 'the judge gave too few usable verdicts' : 'it applied to too few responses';
      const pairedInputs = inputs.filter(isPaired).length;
      const row = { ...notRun(constraint, why), ...seen };
      return pairedInputs === 0 ? row : { ...row, ...comparisons[index]!, pairedInputs, reason: null };
    });
  }
}

function tally(into: Tally, constraint: PlannedConstraint, input: AnsweredInput): void {
  const scored = (side: Side): (Score & { text: string })[] =>
    input[side].map((sample) => ({ ...scoreOf(constraint, sample), text: sample.reply?.text ?? '' }));
  const [before, after] = [scored('before'), scored('after')];
  for (const { pass, unjudged } of [...before, ...after])
    if (pass === null) into[unjudged ? 'unjudged' : 'notApplicable']++;
  const passes = (scores: Score[]): boolean[] => scores.flatMap(({ pass }) => pass ?? []);
  into.inputs.push({ before: passes(before), after: passes(after) });

  const failed = (scores: Score[]): number => scores.filter(({ pass }) => pass === false).length;
  const [failedBefore, failedAfter] = [failed(before), failed(after)];
  if (failedBefore + failedAfter === 0) return;
  // The prompt that failed more shows a failure, and the other a pass if it has one.
  const shownOf = (scores: typeof before, wanted: boolean): (typeof before)[number] => {
    const { text, pass, finding } = scores.find((score) => score.pass === wanted) ?? scores[0]!;
    return { text: clipped(text), pass, finding: clipped(finding) };
  };
  const shown = {
    input: clipped(input.message),
    before: shownOf(before, failedBefore < failedAfter),
    after: shownOf(after, failedAfter < failedBefore),
  };
  const ranked = [...into.failures, { gap: Math.abs(failedBefore - failedAfter), shown }].sort((a, b) => b.gap - a.gap);
  into.failures = ranked.slice(0, FAILURES_SHOWN);
}
