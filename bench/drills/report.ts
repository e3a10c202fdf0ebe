import { table } from '../../cli/table.js';
import { median } from '../stats.js';
import type { Report } from './drills.js';
import type { Cost } from './rounds.js';

const PROBLEMS_SHOWN = 10;

const medianAndWorst = (values: number[]): string => `${median(values).toFixed(1)} / ${Math.max(...values).toFixed(1)}`;

function costRows({ name, costs }: Report): string[][] {
  return [...new Set(costs.map(({ fault }) => fault))].map((fault) => {
    const own = costs.filter((cost) => cost.fault === fault);
    const column = (field: Exclude<keyof Cost, 'fault'>): number[] => own.map((cost) => cost[field]);
    const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
    return [
      name,
      fault,
      String(own.length),
      medianAndWorst(column('downSeconds')),
      medianAndWorst(column('caughtUpSeconds')),
      `${total(column('repeatedCalls'))} / ${Math.max(...column('repeatedCalls'))}`,
      String(total(column('spoiledCalls'))),
    ];
  });
}

function verdictRow({ name, skipped, verified, requests = {}, problems }: Report): string[] {
  const verdict = skipped ? `skipped: needs ${skipped}` : problems.length > 0 ? 'FAILED' : 'passed';
  const counts = ['prompts', 'decisions', 'chains', 'replays'].map((count) => String(verified?.[count] ?? '-'));
  const outcomes = Object.entries(requests).map(([outcome, times]) => `${outcome}: ${times}`);
  return [name, verdict, ...counts, outcomes.join(', ')];
}

/** A long list keeps its last line, which says where the logs are. */
function problemLines({ name, problems }: Report): string[] {
  const left = problems.length - PROBLEMS_SHOWN - 1;
  const shown = left > 0 ? problems.toSpliced(PROBLEMS_SHOWN, left, `and ${left} more`) : problems;
  return shown.map((problem) => `${name}: ${problem}`);
}

export function render(reports: Report[]): string {
  const parts = [
    table(['Drill', 'Fault', 'Times', 'Down', 'Caught up', 'Repeated', 'Spoiled'], reports.flatMap(costRows)),
    'Down and Caught up are seconds from the fault (median / worst): until its cause was gone, and until all accepted\n' +
      'work had ended or awaited review. Repeated is model calls made again (in all / most after one fault), apart from\n' +
      'the Spoiled ones, which the model failed on purpose.',
    table(['Drill', 'Verdict', 'Prompts', 'Decisions', 'Chains', 'Replays', 'Requests'], reports.map(verdictRow)),
    reports.flatMap(problemLines).join('\n'),
  ];
  return parts.filter(Boolean).join('\n\n');
}
