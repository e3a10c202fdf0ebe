import { type Range, splice } from './piece.js';
import { toEdits } from './rewrite.js';
import { formatOfName } from './formats.js';
import { describeSize } from '../schemas/sizes.js';
import { decodeText, readTextFile, type TextFile } from './text-file.js';
import { InputError } from '../schemas/errors.js';
import type { Replacement } from '../schemas/span.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import type { Target } from './discover.js';
import { pathFrom } from './paths.js';

export interface ReadFlags {
  encoding?: string;
  field?: string;
}

/** A prompt within a file. */
export interface Prompt {
  /** What `rewrite` knows it by. */
  index: number;
  text: string;
  /** Where a stretch of the prompt stands in the file. */
  inFile: (range: Range) => Range;
}

export interface Contents {
  prompts: Prompt[];
  /** Why a record, or the whole of a data file, gave no prompt. */
  skipped: string[];
  note?: string;
  /** The file's text with each prompt's replacements in it. Null where the format is unknown, as in source code. */
  rewrite: ((replacementsOf: (index: number) => Replacement[]) => Promise<string> | string) | null;
}

export interface PromptFile extends Contents, Target {
  /** As it is shown: from the working folder. */
  name: string;
  file: TextFile;
}

const OTHER_PROSE = /(?:^|\/)\.?[^./]+$|\.(?:mdx|text|j2|jinja2?|hbs)$/i;
/** Cursor's rules are often JSON under a text file's name. */
const HOLDS_JSON = /^(?:---\n[^]*?\n---\n)?\s*(?:\{\s*"|\[\s*["{])/;

function contentsOfText({ text }: TextFile, name: string): Contents {
  if (Buffer.byteLength(text) > MAX_PROMPT_BYTES) {
    const limit = describeSize(MAX_PROMPT_BYTES);
    throw new InputError(`${name}: a prompt may have at most ${limit}; split it, or add the file to lint.ignores`);
  }
  // The parsers take a lone carriage return for text. A line feed in its place keeps every offset.
  const prompt = { index: 0, text: text.replace(/\r(?!\n)/g, '\n'), inFile: (range: Range) => range };
  const holdsJson = HOLDS_JSON.test(prompt.text.replaceAll('\r', ''));
  const isProse = !holdsJson && (formatOfName(name) ?? OTHER_PROSE.test(name));
  const note = holdsJson ? 'this is JSON, whose strings are read as prompts only in a .json file' : undefined;
  return { prompts: [prompt], skipped: [], note, rewrite: isProse ? (of) => splice(text, toEdits(text, of(0))) : null };
}

export async function promptFileOf(file: TextFile, target: Target, flags: ReadFlags): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const contents =
    (formatOfName(name) ?? 'text') === 'text'
      ? contentsOfText(file, name)
      : await (await import('./structured.js')).contentsOfData(file, name, flags);
  return { ...target, name, file, ...contents };
}

export async function readPromptFile(target: Target, flags: ReadFlags = {}): Promise<PromptFile> {
  const name = pathFrom('.', target.path);
  const { encoding } = flags;
  const file = target.blob
    ? decodeText((await import('./git.js')).readBlob(target.blob), name, { encoding })
    : await readTextFile(name, { encoding });
  return promptFileOf(file, target, flags);
}

/** A prompt folder may hold data that is no prompt, so a skipped record is an error only in a file that was named. */
export const skippedIn = (files: PromptFile[], named: boolean): string[] =>
  files.flatMap((file) => (Boolean(file.named) === named ? file.skipped : []));

/** Runs `use` on each item in turn. One that is bad input is set aside, so that it does not hide the others. */
export async function eachReadable<T, R>(
  items: T[],
  use: (item: T) => Promise<R>,
): Promise<{ results: R[]; errors: string[] }> {
  const results: R[] = [];
  const errors: string[] = [];
  for (const item of items) {
    try {
      results.push(await use(item));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error.message);
    }
  }
  return { results, errors };
}
