// Many files at once, for lint and map.
import { InputError } from '../schemas/errors.js';
import type { Target } from './discover.js';
import { kindOfName } from './formats.js';
import type { PassedOver } from './passed-over.js';
import { type PromptFile, type ReadFlags, readPromptFile } from './prompt-file.js';

export interface Readings<Result> {
  results: Result[];
  /** What was not read, though that is no mistake. */
  notes: string[];
  errors: string[];
}

/**
 * Reads each file and runs `use` on it. One that is bad input is set aside, so that it does not hide the others. A
 * prompt folder may hold data that is no prompt, so a skipped record is an error only in a file that was named. Most
 * source code holds no prompt, so that is never an error.
 */
export async function eachPromptFile<Result>(
  targets: Target[],
  flags: ReadFlags,
  use: (source: PromptFile) => Result | Promise<Result>,
  passedOver?: PassedOver,
): Promise<Readings<Result>> {
  const read: Readings<Result> = { results: [], notes: [], errors: [] };
  for (const target of targets) {
    const isCode = !flags.format && kindOfName(target.path) === 'code';
    let isRead = false;
    try {
      const source = await readPromptFile(target, flags);
      const { prompts, skipped, isEmpty } = source;
      isRead = true;
      if (isCode && isEmpty) read.notes.push(...(target.named ? skipped : []));
      else skipped.forEach((problem) => read[target.named ? 'errors' : 'notes'].push(problem));
      if (isCode && !target.named && prompts.length === 0)
        passedOver?.set(target.path, isEmpty ? 'noPrompt' : 'unreadable');
      else read.results.push(await use(source));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isPassed = isCode && !target.named && !isRead;
      if (isPassed) passedOver?.set(target.path, 'unreadable');
      read[isPassed ? 'notes' : 'errors'].push(error.message);
    }
  }
  return read;
}
