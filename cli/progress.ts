import { setTimeout as sleep } from 'node:timers/promises';
import progress from 'cli-progress';
import type { Usage } from '../schemas/span.js';
import { costText } from './refine/report.js';

const POLL_MS = { least: 50, most: 1000, shareOfWait: 0.02 };
const PLAIN_LINE_EVERY_MS = 5000;

export interface Progress {
  done: number;
  total: number;
  /** What is counted. */
  noun: string;
  /** Null where no model is called. */
  usage: Usage | null;
}

/** Shows the progress of a batch or a trial on stderr until it stops running or `signal` fires, and gives it as it is then. */
export async function follow<Work extends { status: string }>(
  get: () => Promise<Work>,
  progressOf: (work: Work) => Progress,
  signal: AbortSignal,
): Promise<Work> {
  let work = await get();
  const { total } = progressOf(work);
  const started = { ms: Date.now(), done: progressOf(work).done };
  const bar = new progress.SingleBar({
    stream: process.stderr,
    noTTYOutput: true,
    notTTYSchedule: PLAIN_LINE_EVERY_MS,
    gracefulExit: false,
    linewrap: true,
    barsize: 20,
    format(options, { progress: share }) {
      const drawn = process.stderr.isTTY ? `[${progress.Format.BarFormat(share, options)}] ` : '';
      return (
        drawn +
        lineOf(progressOf(work), (1000 * (progressOf(work).done - started.done)) / Math.max(1, Date.now() - started.ms))
      );
    },
  });
  bar.start(total, progressOf(work).done);
  try {
    while (work.status === 'running' && !signal.aborted) {
      // Each look counts all the runs, so a long wait gets fewer.
      const pauseMs = Math.min(POLL_MS.most, POLL_MS.least + POLL_MS.shareOfWait * (Date.now() - started.ms));
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
      // The store or the service may be away for a while; the work outlasts that, and so does this.
      work = await get().catch(() => work);
      bar.update(progressOf(work).done);
    }
  } finally {
    bar.stop();
  }
  return work;
}

function lineOf({ done, total, noun, usage }: Progress, perSecond: number): string {
  const parts = [`${done}/${total} ${noun}`, `${perSecond.toFixed(perSecond < 10 ? 1 : 0)}/s`];
  if (usage) parts.push(`${usage.calls} calls`, costText(usage, 2));
  if (done < total && perSecond > 0)
    parts.push(`${progress.Format.TimeFormat(Math.ceil((total - done) / perSecond), { autopaddingChar: '' }, 1)} left`);
  return parts.join(', ');
}
