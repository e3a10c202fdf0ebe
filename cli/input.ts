import { decodeText, readTextFile, type TextFile } from '../sources/text-file.js';
import { InputError } from '../schemas/errors.js';
import { promptProblem } from '../schemas/prompt.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';

export interface PromptInput {
  text: string;
  /** How messages refer to it. */
  name: string;
  /** How it was encoded; null for an argument. */
  file: TextFile | null;
}

// The limit is on UTF-8, and UTF-16 takes up to twice the bytes.
const MAX_FILE_BYTES = 2 * MAX_PROMPT_BYTES + 2;

/** The prompt from the argument, the file or standard input. Refuses one that is blank, binary or too large. */
export async function readPrompt(
  text: string | undefined,
  path: string | undefined,
  encoding?: string,
): Promise<PromptInput> {
  if (text !== undefined && path !== undefined) throw new InputError('give the prompt as TEXT or with -f, not both');
  const input = text !== undefined && text !== '-' ? { text, name: 'TEXT', file: null } : await read(path, encoding);
  const problem = promptProblem(input.text);
  if (problem) throw new InputError(`${input.name}: ${problem.message}`);
  return input;
}

async function read(path: string | undefined, encoding?: string): Promise<PromptInput> {
  if (path !== undefined && path !== '-') {
    const file = await readTextFile(path, { encoding, maxBytes: MAX_FILE_BYTES });
    return { text: file.text, name: path, file };
  }
  if (process.stdin.isTTY) throw new InputError('no prompt: give it as TEXT, with -f FILE, or on standard input');
  const bytes = await readStdin(MAX_FILE_BYTES, 'the prompt is over the limit of 1 MiB; split it into parts');
  const file = decodeText(bytes, 'stdin', { encoding });
  return { text: file.text, name: 'stdin', file };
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
