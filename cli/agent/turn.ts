import { relative, resolve } from 'node:path';
import type { AgentRuns } from '../../services/agent-runs.js';
import type { Turn } from '../../services/tasks.js';
import type { PromptInput } from '../input.js';
import { deliver, type DeliveryFlags } from '../refine/deliver.js';
import { requireResult } from '../refine/report.js';
import { type Environment, localUser } from '../settings.js';
import { printJson, printPrompt } from '../terminal.js';
import { withAgentRuns } from './runs.js';
import { taskText } from './task-text.js';

/** It is stored as JSON: add to it, and change nothing. */
interface Delivery extends Omit<DeliveryFlags, 'json'> {
  /** Absolute, as the last answer may come from another folder. */
  path: string;
  file: Pick<NonNullable<PromptInput['file']>, 'encoding' | 'bom'> | null;
}

/** `sayso refine --provider agent`: starts the run, and prints its first task. */
export const refineByAgent = (input: PromptInput, environment: Environment, flags: DeliveryFlags): Promise<void> =>
  withAgentRuns(environment, async (runs) => {
    const { diff, write, encoding, json } = flags;
    const runId = await runs.start({ prompt: input.text }, localUser());
    const file = input.file && { encoding: input.file.encoding, bom: input.file.bom };
    if (diff || write)
      await runs.deliveries.save([runId], {
        diff,
        write,
        encoding,
        file,
        path: resolve(input.name),
      } satisfies Delivery);
    await showTurn(runs, await runs.advance(runId), json);
  });

/** Prints the task, or else ends the run as `refine` was asked to. */
export async function showTurn(runs: AgentRuns, turn: Turn, json = false): Promise<void> {
  if ('task' in turn) return json ? printJson(turn) : printPrompt(taskText(turn.runId, turn.task));
  const { runId, run } = turn;
  const { path = '', file, diff, ...flags } = (await runs.deliveries.get<Delivery>(runId)) ?? ({} as Partial<Delivery>);
  const text = run.prompt ?? '';
  const input = { text, name: relative('.', path), file: file ? { ...file, text } : null };
  await deliver(requireResult(run), input, { ...flags, json, diff: diff && !json });
  if (run.status === 'completed') await runs.deliveries.forget([runId]);
}
