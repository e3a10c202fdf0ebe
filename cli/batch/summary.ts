import type { Batch, Origin } from '../../schemas/batch.js';
import { CATEGORIES, CATEGORY_NAMES, SPAN_STATUSES } from '../../schemas/vocabulary.js';
import type { Backend } from '../backend.js';
import { preciseLine } from '../compile/scan.js';
import { usageLine } from '../refine/report.js';
import { table } from '../table.js';
import { grouped, hint, oneLine, plural, print, printJson } from '../terminal.js';
import type { BatchFlags, BatchTarget } from './job.js';
import { nextSteps } from './next-steps.js';

export interface BatchOutcome {
  batch: Batch;
  /** Its pending reviews. */
  waiting: number;
  written: boolean;
  /** The records that pass through unchanged because something went wrong. */
  problems: Origin[];
}

/** Changing the input while decisions are open would make the next run a new batch, and leave those behind. */
export const hasOutput = ({ status }: Batch, { inPlace }: BatchTarget): boolean =>
  status === 'completed' || (status === 'awaiting_review' && !inPlace);

export const isAtRest = ({ status }: Batch): boolean => status === 'completed' || status === 'awaiting_review';

export const waitingIn = async ({ id, runs }: Batch, reviews: Pick<Backend['reviews'], 'list'>): Promise<number> =>
  runs.awaiting_review > 0 ? (await reviews.list({ batchId: id, status: 'pending', limit: 1 })).total : 0;

const PROBLEMS_SHOWN = 100;

/** Says how the batch ended. False if anything went wrong. */
export function report(
  { batch, waiting, written, problems }: BatchOutcome,
  { output, report: spanReport }: BatchTarget,
  { json, server }: BatchFlags,
): boolean {
  for (const { file, line, place, problem } of problems.slice(0, PROBLEMS_SHOWN)) {
    hint(oneLine(`${file}:${line}: ${place ? `${place}: ` : ''}${problem}`));
  }
  if (problems.length > PROBLEMS_SHOWN)
    hint(`… and ${problems.length - PROBLEMS_SHOWN} more; --report lists them all.`);
  if (json) printJson({ ...batch, output: written ? output : null, problems });
  else print(summaryOf(batch, waiting).join('\n'));
  hint(
    written
      ? `Wrote ${output}${waiting > 0 ? ', with the spans that wait left as they were' : ''}.`
      : `${output} was not written.`,
  );
  if (countOf(batch.spans, 'withheld') > 0) {
    const see = spanReport ? `${spanReport.path} lists` : '--report FILE lists';
    hint(`${see} each proposal with its reason. To approve, edit or reject them, run the batch with --gate ask.`);
  }
  if (batch.options.provider === 'catalog' && countOf(batch.spans, 'unresolved') > 0)
    hint(
      'For a model to rewrite the unresolved spans, add --provider anthropic, or openai, which needs no key for a local server.',
    );
  nextSteps({ batch, waiting, written }, server).forEach(hint);
  return problems.length === 0 && isAtRest(batch);
}

export function summaryOf(batch: Batch, waiting: number): string[] {
  const { id, status, prompts, badRecords, runs, spans, failures, usage, options } = batch;
  const { total, running, awaiting_review, ...ended } = runs;
  const counts = Object.entries({ ...ended, 'awaiting review': awaiting_review, unfinished: running }).filter(
    ([, count]) => count > 0,
  );
  return [
    `${id} ${status.replace('_', ' ')}: ${plural(prompts, 'prompt')}, ${grouped(total)} distinct` +
      (counts.length > 0 ? ` (${counts.map(([name, count]) => `${grouped(count)} ${name}`).join(', ')}).` : '.'),
    ...(spans.length > 0 ? ['', spansTable(spans), '', tiersOf(spans)] : []),
    ...(waiting > 0
      ? [`Not counted yet: the ${plural(awaiting_review, 'prompt')} with ${plural(waiting, 'span')} to decide on.`]
      : []),
    ...(badRecords > 0 ? [`${plural(badRecords, 'record')} could not be read.`] : []),
    ...failures.map(({ code, count, message }) => `${count} failed with ${code}: ${oneLine(message)}`),
    ...(options.model ? [`${usageLine(usage)}.`] : []),
  ];
}

const COLUMNS = [...SPAN_STATUSES, 'precise'] as const;

/** Precise prohibitions have a column of their own, and are left out of `unresolved`. */
const countOf = (tallies: Batch['spans'], column: (typeof COLUMNS)[number]): number =>
  tallies.reduce((sum, { status, count, precise = 0 }) => {
    if (column === 'precise') return sum + precise;
    return status === column ? sum + count - precise : sum;
  }, 0);

function tiersOf(spans: Batch['spans']): string {
  const [proposed, precise] = [countOf(spans, 'withheld'), countOf(spans, 'precise')];
  return (
    `Applied ${plural(countOf(spans, 'applied'), 'rewrite')}${proposed > 0 ? ` and withheld ${plural(proposed, 'proposal')}` : ''}.` +
    (precise > 0 ? ` Left ${preciseLine(precise)}.` : '')
  );
}

function spansTable(spans: Batch['spans']): string {
  const columns = COLUMNS.filter((column) => countOf(spans, column) > 0);
  const row = (name: string, tallies: Batch['spans']): string[] => [
    name,
    ...columns.map((column) => String(countOf(tallies, column))),
  ];
  const rows = CATEGORIES.flatMap((category) => {
    const own = spans.filter((tally) => tally.category === category);
    return own.length > 0 ? [row(`${category} ${CATEGORY_NAMES[category]}`, own)] : [];
  });
  return table(['Spans', ...columns], [...rows, row('All', spans)]);
}
