import type { Batch } from '../../schemas/batch.js';
import { plural } from '../terminal.js';

const at = (server: string | undefined): string => (server ? ` --server ${server}` : '');
const fetching = ({ id }: Batch, server: string | undefined): string =>
  `sayso batches output ${id} -o FILE${at(server)}`;
const resuming = ({ id, byCommand }: Batch, server: string | undefined): string =>
  `sayso batches resume ${id}${byCommand ? '' : at(server)}`;

/** The command that writes a batch's output once all is decided. */
export const finishingCommand = (batch: Batch, server: string | undefined): string =>
  (batch.byCommand && !server ? resuming : fetching)(batch, server);

/** What to type next. Each command works from any folder. */
export function nextSteps(
  { batch, waiting, written }: { batch: Batch; waiting: number; written: boolean },
  server: string | undefined,
): string[] {
  const { id, status, stopReason, runs, byCommand } = batch;
  const resume = resuming(batch, server);
  if (status === 'cancelled') return [];
  if (status === 'stopped') {
    const cap = /^max_(\w+)/.exec(stopReason?.code ?? '')?.[1];
    return [
      `Stopped: ${stopReason?.message.replace(/\.$/, '')}. To go on:`,
      `  ${resume}${cap ? ` --max-${cap} MORE` : ''}`,
    ];
  }
  if (status === 'running') return byCommand ? ['If its command has died, carry it on:', `  ${resume}`] : [];
  return [
    ...(runs.failed > 0 ? ['To retry the failed prompts alone:', `  ${resume}`] : []),
    ...(waiting > 0
      ? [
          `${id} waits for ${plural(waiting, 'decision')}. Make them here or in the console${server ? '' : ' of `sayso serve`'}, then write the final output:`,
          `  sayso review --batch ${id}${at(server)}`,
          `  ${finishingCommand(batch, server)}`,
        ]
      : []),
    ...(status === 'completed' && !written ? ['To fetch the output:', `  ${fetching(batch, server)}`] : []),
  ];
}
