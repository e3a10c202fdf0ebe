import type { Kept } from '../../schemas/http.js';
import { grouped, plural } from '../terminal.js';

const named = ({ count, ids }: Kept['running']): string =>
  ids.join(', ') + (count > ids.length ? ` and ${grouped(count - ids.length)} more` : '');

/** What a purge leaves, and how to be rid of it. */
export function keptLines({ running, awaitingReview, loading, memories }: Kept, server: string | undefined): string[] {
  const command = (words: string): string => `\`sayso ${words}${server ? ` --server ${server}` : ''}\``;
  const cancel = `${command('runs cancel ID')}, then purge again.`;
  const lines: [count: number, text: string][] = [
    [running.count, `still running, or whose command was killed: ${named(running)}. End each with ${cancel}`],
    [awaitingReview.count, `awaiting review: ${named(awaitingReview)}. Decide, or end each with ${cancel}`],
  ];
  return [
    ...lines.flatMap(([count, text]) => (count > 0 ? `Kept ${grouped(count)} ${text}` : [])),
    ...(loading > 0
      ? [`Kept ${plural(loading, 'batch', 'batches')} being read in. If that was cut short, purge again in an hour.`]
      : []),
    ...(memories > 0
      ? [
          `Kept ${plural(memories, 'remembered decision')}, each with its span, directive and note. ` +
            `List them with ${command('review remembered')}, remove each with ${command('review forget ID')}, then purge again.`,
        ]
      : []),
  ];
}
