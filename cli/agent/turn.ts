import { relative } from 'node:path';
import type { Run } from '../../schemas/run.js';
import type { AgentRuns } from '../../services/agent-runs.js';
import type { Turn } from '../../services/tasks.js';
import { promptFileOf } from '../../sources/prompt-file.js';
import { type Input, isWhole } from '../input.js';
import { deliver, type DeliveryFlags, textsOf } from '../refine/deliver.js';
import { requireResult } from '../refine/report.js';
import { type Environment, localUser } from '../settings.js';
import { hint, printJson, printPrompt } from '../terminal.js';
import { withAgentRuns } from './runs.js';
import { taskText } from './task-text.js';

/** It is stored as JSON: add to it, and change nothing. */
interface Delivery extends Omit<DeliveryFlags, 'json'>, Pick<Input, 'file' | 'flags' | 'named'> {
  /** Absolute, as the last answer may come from another folder. */
  path: string;
  /** One for each of the file's prompts. */
  runIds: string[];
}

/** `sayso refine --provider agent`: starts a run for each prompt, and prints the first task. */
export const refineByAgent = (input: Input, environment: Environment, flags: DeliveryFlags): Promise<void> =>
  withAgentRuns(environment, async (runs) => {
    const { diff, patch, write, json } = flags;
    const runIds: string[] = [];
    for (const prompt of textsOf(input)) runIds.push(await runs.start({ prompt }, localUser()));
    if (diff || patch || write || !isWhole(input)) {
      const { path, file, named, format } = input;
      const delivery: Delivery = { diff, patch, write, path, file, named, flags: { ...input.flags, format }, runIds };
      await runs.deliveries.save(runIds, delivery);
    }
    if (runIds.length > 1)
      hint(`${input.name} holds ${runIds.length} prompts. Each has a run, and their tasks come in turn.`);
    await showTurn(runs, await runs.advance(runIds[0]!), json);
  });

const printTask = (turn: Extract<Turn, { task: unknown }>, json: boolean): void =>
  json ? printJson(turn) : printPrompt(taskText(turn.runId, turn.task));

/** Prints the next task of this run or of its file's other runs, or else ends them as `refine` was asked to. */
export async function showTurn(runs: AgentRuns, turn: Turn, json = false): Promise<void> {
  if ('task' in turn) return printTask(turn, json);
  const file = { text: turn.run.prompt ?? '', encoding: 'utf-8', bom: false };
  const bare: Delivery = { path: 'TEXT', file, flags: { format: 'text' }, runIds: [turn.runId] };
  const { path, named, flags, runIds, diff, patch, ...delivery } =
    (await runs.deliveries.get<Delivery>(turn.runId)) ?? bare;
  const ended: Run[] = [];
  for (const runId of runIds) {
    const next = runId === turn.runId ? turn : await runs.turnOf(runId);
    if ('task' in next) return printTask(next, json);
    ended.push(next.run);
  }
  const input = await promptFileOf(delivery.file, { path, name: relative('.', path), named }, flags);
  await deliver(ended.map(requireResult), input, {
    write: delivery.write,
    json,
    diff: diff && !json,
    patch: patch && !json,
  });
  if (ended.every(({ status }) => status === 'completed')) await runs.deliveries.forget(runIds);
}
