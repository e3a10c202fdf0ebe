import { readTextFile, writeTextFile } from '../../corpus/text-file.js';
import { InputError } from '../../schemas/errors.js';
import type { Result } from '../../schemas/span.js';
import type { PromptFlags } from '../flags.js';
import { type PromptInput, readPrompt } from '../input.js';
import { interruptible } from '../interrupt.js';
import { loadEnvironment, requireKey, type SettingFlags } from '../settings.js';
import { hint, print, printJson, printPrompt } from '../terminal.js';
import { refineLocally } from './local.js';
import { changesTable, summaryOf } from './report.js';

export type RefineFlags = PromptFlags & SettingFlags & { scanOnly?: boolean; diff?: boolean; write?: boolean };

export async function refineCommand(text: string | undefined, flags: RefineFlags): Promise<void> {
  if (flags.write && (!flags.file || flags.file === '-')) throw new InputError('--write needs a file, given with -f');
  const input = await readPrompt(text, flags.file, flags.encoding);
  const atTerminal = process.stdin.isTTY && process.stdout.isTTY;
  const environment = await loadEnvironment(flags, { gate: atTerminal ? 'ask' : 'skip' });
  requireKey(environment);

  await interruptible((interrupted) =>
    refineLocally(input.text, environment, interrupted, async (run) => {
      if (run.status === 'cancelled' && interrupted.aborted) return hint('Interrupted; nothing was changed.');
      if (!run.result) throw new Error(`run ${run.id} ${run.status}${run.error ? `: ${run.error.message}` : ''}`);
      await deliver(run.result, input, flags);
    }),
  );
}

async function deliver(result: Result, input: PromptInput, flags: RefineFlags): Promise<void> {
  if (flags.json) printJson(result);
  if (flags.diff) print(changesTable(result));
  if (!flags.json && !flags.write) printPrompt(result.output);
  summaryOf(result).forEach(hint);
  if (flags.write) await writeBack(result, input, flags.encoding);
}

async function writeBack(
  { output, runId }: Result,
  { text, name, file }: PromptInput,
  encoding?: string,
): Promise<void> {
  if (!file || output === text) return hint(`${name} is unchanged.`);
  // A run can wait minutes for a model or a person, and an edit made meanwhile must not be lost.
  if ((await readTextFile(name, { encoding })).text !== text) {
    throw new Error(`${name} changed while it was being refined, so it was left alone; the result is in run ${runId}`);
  }
  await writeTextFile(name, output, file);
  hint(`Wrote ${name}.`);
}
