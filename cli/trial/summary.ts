import type { Trial, TrialEstimate, TriedReview } from '../../schemas/trial.js';
import { alteredText } from '../altered.js';
import { usageLine } from '../refine/report.js';
import { table } from '../table.js';
import { grouped, hint, oneLine, plural, print, printJson } from '../terminal.js';
import { changeOf, markOf, percent, verdictOf } from './words.js';

const WORDING_WIDTH = 60;

type Wordings = TrialEstimate['constraints'][number];

/** The words that responses were held to, and what became of them. */
function wordingOf(row: Wordings): string {
  const { original, directive, wording } = row;
  const lead = markOf(row) + oneLine(wording, WORDING_WIDTH);
  if (directive === null) return `${lead} (unchanged)`;
  if (original === null || directive === '') return `${lead} (${original === null ? 'added' : 'removed'})`;
  return wording === original
    ? `${lead} (now: ${oneLine(directive, WORDING_WIDTH)})`
    : `${lead} (was: ${oneLine(original, WORDING_WIDTH)})`;
}

export function printEstimate(found: TrialEstimate, json: boolean | undefined): void {
  if (json) return printJson(found);
  const { inputs, samples, responses, judgements, calls, costUsd, constraints } = found;
  print(
    table(
      ['Id', 'Checked by', 'Constraint'],
      constraints.map((row) => [row.id, row.checkedBy ?? 'not run', wordingOf(row)]),
    ),
  );
  print(
    `\n${plural(inputs, 'input')} × ${plural(samples, 'sample')} × 2 prompts: ${plural(responses, 'response')} and ${plural(judgements, 'judgement')}.`,
  );
  print(`About ${plural(calls, 'model call')}${costUsd === null ? '' : `, costing about $${costUsd.toFixed(2)}`}.`);
  if (costUsd === null) hint('For a cost, add the model under "prices" in sayso.config.yaml.');
}

function fateOf({ status, needsPerson }: TriedReview): string {
  if (status !== 'pending') return status;
  return needsPerson ? `waits for a person, as ${needsPerson}` : 'pending';
}

export function printTrial(trial: Trial, json: boolean | undefined): void {
  if (trial.altered) {
    process.exitCode = 1;
    hint(alteredText('this trial', trial.altered));
  }
  if (json) printJson(trial);
  const { trialId, status, progress, stopReason, constraints, reviews, notes, model, judgeModel } = trial;
  if (status !== 'completed') {
    const why = stopReason ? `: ${stopReason.message}` : '';
    return hint(
      `${trialId} is ${status} at ${grouped(progress.done)} of ${grouped(progress.total)} responses and judgements${why}.`,
    );
  }
  if (json) return;
  const rows = constraints.map((row) => [
    row.id,
    percent(row.before),
    percent(row.after),
    changeOf(row),
    row.verdict === 'worse' ? 'WORSE' : verdictOf(row),
    wordingOf(row) + (row.reason ? `: ${row.reason}` : ''),
  ]);
  print(table(['Id', 'Before', 'After', 'Change in points', 'Verdict', 'Constraint'], rows));
  if (reviews.length > 0) {
    const lines = reviews.map((review) => [
      review.id,
      review.verdict,
      oneLine(review.original, WORDING_WIDTH),
      fateOf(review),
    ]);
    print(`\n${table(['Review', 'Verdict', 'Span', 'Status'], lines)}`);
  }
  const judge =
    judgeModel !== model && constraints.some(({ checkedBy }) => checkedBy === 'judge')
      ? `, judged by ${judgeModel}`
      : '';
  print(
    `\n${trialId}: ${plural(trial.inputs, 'input')} × ${plural(trial.samples, 'sample')} on ${model}${judge}; ${usageLine(trial.usage)}.`,
  );
  for (const note of notes) print(note);
}
