import { readTextFile, writeTextFile } from '../../sources/text-file.js';
import { InputError } from '../../schemas/errors.js';
import type { Run } from '../../schemas/run.js';
import type { Result } from '../../schemas/span.js';
import type { BackendFlags } from '../open-backend.js';
import type { PromptFlags } from '../flags.js';
import { type PromptInput, readPrompt } from '../input.js';
import { interruptible } from '../interrupt.js';
import { defaultGate, loadEnvironment, requireKey } from '../settings.js';
import { hint, print, printJson, printPrompt } from '../terminal.js';
import { refineLocally } from './local.js';
import { changesTable, requireResult, summaryOf } from './report.js';

export type RefineFlags = PromptFlags & BackendFlags & { scanOnly?: boolean; diff?: boolean; write?: boolean };

export async function refineCommand(text: string | undefined, flags: RefineFlags): Promise<void> {
  if (flags.write && (!flags.file || flags.file === '-')) throw new InputError('--write needs a file, given with -f');
  const input = await readPrompt(text, flags.file, flags.encoding);
  const environment = await loadEnvironment(flags, defaultGate);
  const { server } = flags;
  if (!server) requireKey(environment);

  await interruptible(async (interrupted) => {
    const take = async (run: Run): Promise<void> => {
      if (!interrupted.aborted) return deliver(requireResult(run), input, flags);
      hint(`Interrupted; nothing was changed, and ${run.id} is ${run.status.replace('_', ' ')}.`);
    };
    if (!server) return refineLocally(input.text, environment, interrupted, take);
    await take(await (await import('./remote.js')).refineRemotely(server, input.text, environment, interrupted));
  });
}

async function deliver(result: Result, input: PromptInput, flags: RefineFlags): Promise<void> {
  if (flags.json) printJson(result);
  if (flags.diff) print(changesTable(result));
  if (!flags.json && !flags.write) printPrompt(result.output);
  summaryOf(result, flags.diff).forEach(hint);
  if (flags.write) await writeBack(result, input, flags.encoding);
}

async function writeBack(
  { output, runId, spans }: Result,
  { text, name, file }: PromptInput,
  encoding?: string,
): Promise<void> {
  if (spans.some(({ status }) => status === 'pending')) {
    return hint(`${name} is unchanged. Once all is decided, \`sayso runs show ${runId}\` prints the result.`);
  }
  if (!file || output === text) return hint(`${name} is unchanged.`);
  // A run can wait minutes for a model or a person, and an edit made meanwhile must not be lost.
  if ((await readTextFile(name, { encoding })).text !== text) {
    throw new Error(`${name} changed while it was being refined, so it was left alone; the result is in run ${runId}`);
  }
  await writeTextFile(name, output, file);
  hint(`Wrote ${name}.`);
}
