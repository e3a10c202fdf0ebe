import { InputError, messageOf } from '../../schemas/errors.js';
import type { Replacement, Result } from '../../schemas/span.js';
import { packingOf } from '../../sources/archives.js';
import { encodeText } from '../../sources/text-file.js';
import { savePrompts } from '../../sources/prompt-file.js';
import { pathFrom } from '../../sources/paths.js';
import { checkWritable } from '../../sources/write-atomically.js';
import { type Input, isWhole, placeJson, reportUnread, whereIs } from '../input.js';
import { unifiedDiff } from '../lint/diff.js';
import { fail, hint, print, printJson, printPrompt } from '../terminal.js';
import { printChanges, printWrapped } from './changes.js';
import { resultInFile } from './in-file.js';
import { summaryOf } from './report.js';

export interface DeliveryFlags {
  json?: boolean;
  diff?: boolean;
  patch?: boolean;
  write?: boolean;
}

/** The texts to run. A prompt that a file has twice is refined once. */
export const textsOf = ({ prompts }: Input): string[] => [...new Set(prompts.map(({ text }) => text))];

/** Refuses, before anything is spent, what could not be delivered at the end. */
export async function checkDelivery(
  { name, file, flags }: Input,
  { json, diff, patch, write }: DeliveryFlags,
): Promise<void> {
  const packing = packingOf(name, flags);
  if (patch && (packing || file.encoding.startsWith('utf-16'))) {
    throw new InputError(`${name}: git takes this file for binary, so no patch fits it; use --write`);
  }
  if (packing === '.xlsx' && !json && !diff && !write) {
    throw new InputError(`${name}: a workbook cannot be printed; add --write, --diff or --json, or use sayso batch`);
  }
  if (write) await checkWritable(name);
}

const replacementsIn = ({ spans }: Result): Replacement[] =>
  spans.flatMap(({ status, start, end, directive }) =>
    status === 'applied' ? { start, end, directive: directive! } : [],
  );

function patchOf({ name, file }: Input, output: string): Promise<string> {
  const [path, bom] = [pathFrom('.', name), file.bom ? '\ufeff' : ''];
  return unifiedDiff([`a/${path}`, `b/${path}`], bom + file.text, bom + output);
}

/** The lines are in the file's own encoding, or `git apply` would not find them. */
async function printPatch(input: Input, output: string): Promise<void> {
  const { file } = input;
  if (output === file.text) return;
  const patch = await patchOf(input, output);
  if (process.stdout.isTTY) return printPrompt(patch);
  const body = patch.indexOf('\n@@');
  process.stdout.write(
    Buffer.concat([Buffer.from(patch.slice(0, body)), encodeText(patch.slice(body), { ...file, bom: false })]),
  );
}

async function writeBack(input: Input, output: string, results: Result[], showDiff?: boolean): Promise<void> {
  const { name, file } = input;
  const waiting = results.find(({ spans }) => spans.some(({ status }) => status === 'pending'));
  if (waiting) {
    const { provider, runId } = waiting;
    const next =
      provider === 'agent' ? `\`sayso task ${runId}\` writes it` : `\`sayso runs show ${runId}\` prints the result`;
    return hint(`${name} is unchanged. Once all is decided, ${next}.`);
  }
  if (output === file.text) return hint(`${name} is unchanged.`);
  await savePrompts(input, output).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    const where = results.length === 1 ? `run ${results[0]!.runId}` : 'the runs that `sayso runs` lists';
    throw new Error(`${messageOf(error)}; the result is in ${where}`, { cause: error });
  });
  if (showDiff) printPrompt(await patchOf(input, output));
  hint(`Wrote ${name}.`);
}

/** `results` are those of `textsOf(input)`, in order. */
export async function deliver(results: Result[], input: Input, flags: DeliveryFlags): Promise<void> {
  const byText = new Map(textsOf(input).map((text, nth) => [text, results[nth]!]));
  const refined = input.prompts.map((prompt) => ({ prompt, result: byText.get(prompt.text)! }));
  const replacements = new Map(refined.map(({ prompt, result }) => [prompt.index, replacementsIn(result)]));
  const { text: output, refused } = await input.rewrite!((index) => replacements.get(index) ?? []);
  const isText = input.format !== 'xlsx';

  if (flags.json && refined.length === 1) {
    const { prompt, result } = refined[0]!;
    printJson(isText && !isWhole(input) ? resultInFile(result, prompt, input.file.text, output) : result);
  } else if (flags.json) {
    const prompts = refined.map(({ prompt, result }) => ({ ...placeJson(input, prompt), ...result }));
    printJson({ file: input.name, output: isText ? output : null, prompts });
  }
  for (const { prompt, result } of flags.diff ? refined : []) {
    if (refined.length > 1 && result.spans.length === 0) continue;
    if (refined.length > 1) print(`${whereIs(input, prompt)} ${prompt.place}`);
    printChanges(result);
  }
  if (flags.patch) await printPatch(input, output);
  else if (!flags.json && !flags.write && isText) (flags.diff ? printWrapped : printPrompt)(output);

  summaryOf(
    refined.map(({ result }) => result),
    flags.diff,
  ).forEach(hint);
  await reportUnread(input);
  refused.forEach((problem) => fail(`${problem}, so this prompt stays as it was`));
  if (refused.length > 0) process.exitCode = 1;
  if (flags.write) await writeBack(input, output, results, flags.diff && isText);
}
