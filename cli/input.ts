import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ChatRole } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { promptProblem } from '../schemas/prompt.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { formatOfName, isOtherSyntax, PROMPT_SOURCES } from '../sources/formats.js';
import { type Prompt, type PromptFile, promptFileOf, readUnpacked, requirePrompts } from '../sources/prompt-file.js';
import { decodeText, type TextFile } from '../sources/text-file.js';
import { type PromptFlags, readFlagsOf } from './flags.js';
import { hint, oneLine, plural } from './terminal.js';

/** What a command was given to work on. `named` is false for an argument or standard input, which are read as a file. */
export type Input = PromptFile;

// The limit is on UTF-8, and UTF-16 takes up to twice the bytes.
const MAX_STDIN_BYTES = 2 * MAX_PROMPT_BYTES + 2;
const PROMPTS_LISTED = 20;

function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

const looksLikePath = (word: string): boolean =>
  /^\S+$/.test(word) && (formatOfName(word) !== undefined || /^(?:\.{0,2}|~)\/|[\w-]\.[a-z][a-z\d]{1,7}$/i.test(word));

/** The file that the command is to read, whether that was given with -f or as the argument. */
export function pathOf(argument: string | undefined, { file, text }: PromptFlags): string | undefined {
  if (argument !== undefined && file !== undefined)
    throw new InputError('give the prompt as TEXT or with -f, not both');
  const path = argument !== undefined && !text && kindAt(argument) === 'file' ? argument : file;
  return path === '-' ? undefined : path;
}

function warnOfPath(argument: string): void {
  const remedy = 'so the argument is taken for the prompt itself. --text says that this is meant';
  if (kindAt(argument) === 'folder')
    hint(`Warning: ${argument} is a folder, which only batch and lint read, ${remedy}.`);
  else if (looksLikePath(argument)) hint(`Warning: there is no file ${argument}, ${remedy}.`);
}

async function readGiven(argument: string | undefined, flags: PromptFlags): Promise<[name: string, file: TextFile]> {
  if (argument !== undefined && argument !== '-') {
    if (!flags.text) warnOfPath(argument);
    return ['TEXT', { text: argument, encoding: 'utf-8', bom: false }];
  }
  if (process.stdin.isTTY) throw new InputError('no prompt: give it as TEXT, with -f FILE, or on standard input');
  const bytes = await readStdin(MAX_STDIN_BYTES, 'the prompt is over the limit of 1 MiB; split it into parts');
  return ['stdin', { ...decodeText(bytes, 'stdin', flags), encoding: 'utf-8' }];
}

/** The prompts in the argument, the file or standard input. Refuses input that is blank, binary or too large. */
export async function readInput(argument: string | undefined, given: PromptFlags): Promise<Input> {
  const flags = { ...readFlagsOf(given), isPrompt: true };
  const { format } = flags;
  const path = pathOf(argument, given);
  if (path !== undefined && !format && isOtherSyntax(path)) {
    throw new InputError(
      `${path}: sayso has no parser for this format; put the prompt in a file of its own, ` +
        'or read all of this one as prose with --input-format text',
    );
  }
  if (path === undefined && format === 'xlsx') throw new InputError('a workbook has to be a file, given with -f');
  const [name, file] = path === undefined ? await readGiven(argument, given) : [path, await readUnpacked(path, flags)];
  const isProse = PROMPT_SOURCES[format ?? formatOfName(name) ?? 'text'].kind === 'prose';
  const problem = isProse && promptProblem(file.text);
  if (problem) throw new InputError(`${name}: ${problem.message}`);
  return requirePrompts(await promptFileOf(file, { path: resolve(name), name, named: path !== undefined }, flags));
}

/** Whether the input is one prompt and nothing else, so that offsets in the one are offsets in the other. */
export const isWhole = ({ prompts, file }: PromptFile): boolean =>
  prompts.length === 1 && prompts[0]!.text.length === file.text.length;

/** `coach.py:3:17` */
export function whereIs({ name }: PromptFile, prompt: Prompt, range?: { from: number; to: number }): string {
  const { line, column } = prompt.placeOf(range);
  return `${name}:${line}:${column}`;
}

/** A prompt's place, as `--json` gives it. */
export function placeJson(
  { name }: PromptFile,
  prompt: Prompt,
): { file: string; line: number; column: number; place: string } {
  const { line, column } = prompt.placeOf();
  return { file: name, line, column, place: prompt.place };
}

/** Says what in the input was not read, and how to have it read. A record that could not be read fails the command. */
export async function reportUnread(input: Input): Promise<void> {
  const { name, file, flags, notes, skipped, prompts } = input;
  [...skipped, ...notes.map((note) => `${name}: ${note}`)].forEach(hint);
  if (skipped.length > 0) process.exitCode = 1;
  if (flags.roles || isWhole(input)) return;
  const more = (await promptFileOf(file, input, { ...flags, roles: ChatRole.options })).prompts.length - prompts.length;
  if (more > 0)
    hint(`${name}: ${plural(more, 'user message')} not read; --roles system,developer,user reads those too`);
}

export type ChosenPrompt = Prompt & { name: string; input: Input };

function choose(input: Input, index: number | undefined, fits?: (prompt: Prompt) => boolean): Prompt {
  const { name, prompts } = input;
  const chosen = index === undefined && prompts.length > 1 ? fits && prompts.find(fits) : prompts[(index ?? 1) - 1];
  if (chosen) return chosen;
  const listed = prompts
    .slice(0, PROMPTS_LISTED)
    .map((prompt, nth) => `  ${nth + 1}  ${whereIs(input, prompt)}  ${prompt.place}  ${oneLine(prompt.text, 50)}`);
  throw new InputError(
    [`${name} holds ${plural(prompts.length, 'prompt')}; choose one with --index:`, ...listed].join('\n'),
  );
}

/** For a command that works on one prompt. Of a file's several, `--index` chooses, or else the first that `fits`. */
export async function readPrompt(
  argument: string | undefined,
  flags: PromptFlags,
  fits?: (prompt: Prompt) => boolean,
): Promise<ChosenPrompt> {
  // These commands have a --field of their own.
  const reworded = (message: string): string => message.replaceAll('--field', '--prompt-field');
  const input = await readInput(argument, flags).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(reworded(error.message)) : error;
  });
  [...input.skipped, ...input.notes.map((note) => `${input.name}: ${note}`)].map(reworded).forEach(hint);
  return { ...choose(input, flags.index, fits), name: input.name, input };
}

export async function readStdin(maxBytes: number, tooLarge: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new InputError(`stdin: ${tooLarge}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
