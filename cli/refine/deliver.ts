import type { Result } from '../../schemas/span.js';
import { readTextFile, writeTextFile } from '../../sources/text-file.js';
import type { PromptInput } from '../input.js';
import { hint, print, printJson, printPrompt } from '../terminal.js';
import { changesTable, summaryOf } from './report.js';

export interface DeliveryFlags {
  json?: boolean;
  diff?: boolean;
  write?: boolean;
  encoding?: string;
}

export async function deliver(result: Result, input: PromptInput, flags: DeliveryFlags): Promise<void> {
  if (flags.json) printJson(result);
  if (flags.diff) print(changesTable(result));
  if (!flags.json && !flags.write) printPrompt(result.output);
  summaryOf(result, flags.diff).forEach(hint);
  if (flags.write) await writeBack(result, input, flags.encoding);
}

async function writeBack(
  { output, runId, spans, provider }: Result,
  { text, name, file }: PromptInput,
  encoding?: string,
): Promise<void> {
  if (spans.some(({ status }) => status === 'pending')) {
    const next =
      provider === 'agent' ? `\`sayso task ${runId}\` writes it` : `\`sayso runs show ${runId}\` prints the result`;
    return hint(`${name} is unchanged. Once all is decided, ${next}.`);
  }
  if (!file || output === text) return hint(`${name} is unchanged.`);
  // A run can wait minutes for a model or a person, and an edit made meanwhile must not be lost.
  if ((await readTextFile(name, { encoding })).text !== text) {
    throw new Error(`${name} changed while it was being refined, so it was left alone; the result is in run ${runId}`);
  }
  await writeTextFile(name, output, file);
  hint(`Wrote ${name}.`);
}
