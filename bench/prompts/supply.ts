import { fileSource, readCorpus } from '../../sources/index.js';
import { InputError } from '../../schemas/errors.js';
import { generatePrompt } from './generate.js';

/** More than any row takes at once. */
const MOST_READ = 200_000;

/** An endless supply that never gives a prompt twice, and always gives them in the same order. */
export interface Prompts {
  next(): string;
  take(count: number): string[];
}

function supplyOf(promptAt: (index: number) => string): Prompts {
  let index = 0;
  const next = () => promptAt(index++);
  return { next, take: (count) => Array.from({ length: count }, next) };
}

export const generatedPrompts = (): Prompts => supplyOf(generatePrompt);

/** Reads a corpus's distinct prompts. When they run out, they come round again with a numbered line added. */
export async function corpusPrompts(path: string, field?: string): Promise<() => Prompts> {
  const distinct = new Set<string>();
  for await (const entry of readCorpus(fileSource(path), { field })) {
    if (entry.kind === 'prompt' && entry.text.trim()) distinct.add(entry.text);
    if (distinct.size === MOST_READ) break;
  }
  const texts = [...distinct];
  if (texts.length === 0) throw new InputError(`${path}: there is no prompt in it`);
  return () => supplyOf((index) => texts[index] ?? `${texts[index % texts.length]}\n\nReference ${index}.`);
}
