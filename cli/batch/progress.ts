import { setTimeout as sleep } from 'node:timers/promises';
import progress from 'cli-progress';
import type { Batch } from '../../schemas/batch.js';
import { costText } from '../refine/report.js';

const POLL_MS = { least: 50, most: 1000, perRun: 0.02 };
const PLAIN_LINE_EVERY_MS = 5000;

const doneOf = ({ runs }: Batch): number => runs.total - runs.running;

/** Shows a batch's progress on stderr until it stops running or `signal` fires, and gives it as it is then. */
export async function follow(get: () => Promise<Batch>, signal: AbortSignal): Promise<Batch> {
  let batch = await get();
  const started = { ms: Date.now(), done: doneOf(batch) };
  const bar = new progress.SingleBar({
    stream: process.stderr,
    noTTYOutput: true,
    notTTYSchedule: PLAIN_LINE_EVERY_MS,
    gracefulExit: false,
    linewrap: true,
    barsize: 20,
    format(options, { progress: share }) {
      const drawn = process.stderr.isTTY ? `[${progress.Format.BarFormat(share, options)}] ` : '';
      return drawn + lineOf(batch, (1000 * (doneOf(batch) - started.done)) / Math.max(1, Date.now() - started.ms));
    },
  });
  bar.start(batch.runs.total, doneOf(batch));
  try {
    while (batch.status === 'running' && !signal.aborted) {
      // Counting a batch's runs takes longer the more it has.
      const pauseMs = Math.min(POLL_MS.most, POLL_MS.least + POLL_MS.perRun * batch.runs.total);
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
      // The store or the service may be away for a while; the batch outlasts that, and so does this.
      batch = await get().catch(() => batch);
      bar.update(doneOf(batch));
    }
  } finally {
    bar.stop();
  }
  return batch;
}

function lineOf(batch: Batch, perSecond: number): string {
  const { runs, usage, options } = batch;
  const parts = [`${doneOf(batch)}/${runs.total} prompts`, `${perSecond.toFixed(perSecond < 10 ? 1 : 0)}/s`];
  if (options.model) parts.push(`${usage.calls} calls`, costText(usage, 2));
  if (runs.running > 0 && perSecond > 0)
    parts.push(`${progress.Format.TimeFormat(Math.ceil(runs.running / perSecond), { autopaddingChar: '' }, 1)} left`);
  return parts.join(', ');
}
