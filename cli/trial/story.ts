import type { TrialAuditEvent, TrialCall, TrialEvent } from '../../schemas/trial.js';
import type { Backend } from '../backend.js';
import { shortTime } from '../listing.js';
import { oneLine, print, printJson } from '../terminal.js';

function tellCall({ input, side, sample, constraint, attempt, reply, problem, final }: TrialCall): string {
  const call =
    constraint === null ? 'response' : `judgement of ${constraint}${attempt > 1 ? `, attempt ${attempt}` : ''}`;
  const subject = `Input ${input + 1}, ${side}, sample ${sample + 1}, ${call}`;
  if (!reply) return `${subject}: no reply${final ? ', and no more tries' : ''}: ${problem}`;
  if (problem) return `${subject}: unusable, as ${problem}`;
  return `${subject}${reply.stopReason === 'end_turn' ? '' : ` (${reply.stopReason})`}: ${oneLine(reply.text, 100)}`;
}

function tell({ type, data }: TrialEvent): string {
  switch (type) {
    case 'submitted':
      return `${data.by} submitted it.`;
    case 'model_call':
      return tellCall(data);
    case 'resumed':
      return `${data.by} resumed it${data.stopReason ? `, after it had stopped as ${data.stopReason.message}` : ''}.`;
    case 'completed':
      return `Completed: ${data.verdicts.map(({ id, verdict }) => `${id} ${verdict}`).join(', ')}.`;
    case 'cancelled':
      return `Cancelled by ${data.by}.`;
  }
}

const lineOf = (event: TrialAuditEvent): string =>
  `${String(event.seq).padStart(3)}  ${shortTime(event.at)}  ${oneLine(tell(event))}`;

/** Prints a trial's trail, and exits 1 if it, or the stored plan or outcome, was altered. */
export async function auditTrial({ trials }: Backend, trialId: string, json: boolean | undefined): Promise<void> {
  const trail = await trials.audit(trialId);
  while (trail.nextCursor) {
    const { items, nextCursor, damage } = await trials.audit(trialId, { cursor: trail.nextCursor });
    trail.items.push(...items);
    Object.assign(trail, { nextCursor, damage: trail.damage ?? damage });
  }
  if (trail.damage) process.exitCode = 1;
  if (json) return printJson({ trialId, ...trail });
  if (trail.damage) print(`ALTERED: ${trail.damage.message}.\n`);
  print([`Trial ${trialId} (times in UTC)`, ...trail.items.map(lineOf)].join('\n'));
}
