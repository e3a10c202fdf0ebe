import type { Ending, TrialOutcome, TrialPlan } from '../../../schemas/trial.js';
import { unreadInstructions } from '../../constraints/checks/unread.js';
import { ENDING_WORDS, SIDES } from './score.js';

const PROMPT_NAMES = { before: 'original', after: 'changed' };

function incompleteNotes({ responses }: Pick<TrialOutcome, 'responses'>, maxTokens: number): string[] {
  return SIDES.flatMap((side) => {
    const counts = responses[side];
    const kinds = Object.entries(ENDING_WORDS).flatMap(([ending, words]) => {
      const count = counts[ending as Ending];
      return count > 0 ? `${count} ${words}${ending === 'cutOff' ? ` (the limit was ${maxTokens} tokens)` : ''}` : [];
    });
    if (kinds.length === 0) return [];
    const total = Object.values(counts).reduce((sum, count) => sum + count);
    return `Of ${total} responses to the ${PROMPT_NAMES[side]} prompt: ${kinds.join(', ')}. These pass no constraint.`;
  });
}

/** What a reader must know in order to weigh a finished trial's verdicts, in sentences. */
export function notesOn(
  plan: TrialPlan,
  outcome: Pick<TrialOutcome, 'constraints' | 'responses'>,
  firstFailure: string | null,
): string[] {
  const { constraints } = outcome;
  const sum = (field: 'unjudged' | 'notApplicable'): number =>
    constraints.reduce((total, row) => total + row[field], 0);
  const [unjudged, notApplicable] = [sum('unjudged'), sum('notApplicable')];
  const unread = new Set(SIDES.flatMap((side) => unreadInstructions(plan.prompts[side]).map(({ text }) => text))).size;
  const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);
  return [
    ...incompleteNotes(outcome, plan.maxTokens),
    firstFailure !== null && `The first failed call: ${firstFailure}`,
    unjudged > 0 &&
      `The judge gave no usable verdict ${times(unjudged)}. Those responses are left out of that constraint's shares.`,
    notApplicable > 0 &&
      `A constraint did not apply ${times(notApplicable)}. Those responses are left out of its shares.`,
    constraints.some(({ newNumber }) => newNumber) &&
      'A row marked "new number" counts against a number that the original prompt never asked for, so it favours the changed prompt. Read it with the row for the original wording.',
    unread > 0 &&
      `sayso could not read ${unread === 1 ? '1 instruction' : `${unread} instructions`} in full, and did not check what it left out; sayso verify lists them.`,
    plan.changes > 1 && `All ${plan.changes} changes were tried together, so a difference may come from any of them.`,
  ].filter((note) => note !== false);
}
