import { type Offsets, offsetsOf } from '../../compiler/offsets.js';
import { encodeText } from '../../sources/text-file.js';
import { InputError, messageOf } from '../../schemas/errors.js';
import type { Replacement } from '../../schemas/span.js';
import { unifiedDiff } from './diff.js';
import { type Prompt, type PromptFile, promptFileOf } from '../../sources/prompt-file.js';
import type { Found } from './findings.js';

function replacementsByPrompt(fixes: Found[]): Map<number, Replacement[]> {
  const byPrompt = new Map<number, Replacement[]>();
  const offsets = new Map<Prompt, Offsets>();
  for (const { origin, suggestion } of fixes) {
    const { prompt, range } = origin;
    if (!offsets.has(prompt)) {
      offsets.set(prompt, offsetsOf(prompt.text));
      byPrompt.set(prompt.index, []);
    }
    const [start, end] = [range.from, range.to].map((at) => offsets.get(prompt)!.toPoint(at)) as [number, number];
    byPrompt.get(prompt.index)!.push({ start, end, directive: suggestion! });
  }
  return byPrompt;
}

/** The file as it would stand with the findings' suggestions in place. Nothing is saved. */
export async function withFixes(source: PromptFile, fixes: Found[]): Promise<PromptFile> {
  const replacements = replacementsByPrompt(fixes);
  const { text, refused } = await source.rewrite!((index) => replacements.get(index) ?? []);
  const after = await promptFileOf({ ...source.file, text }, source, source.flags);
  const unfixed = refused.map(
    (problem) => `line ${problem.slice(source.name.length + 1)}, so this prompt was not fixed`,
  );
  return { ...after, notes: [...after.notes, ...unfixed] };
}

/** What saving `after` would change, as a patch. It fails, as saving would, if the encoding cannot hold the text. */
export function patchOf(before: PromptFile, after: PromptFile): Promise<string> {
  const { name, file } = after;
  try {
    encodeText(file.text, file);
  } catch (cause) {
    throw new InputError(`cannot write ${name}: ${messageOf(cause)}`, { cause });
  }
  const bom = file.bom ? '\ufeff' : '';
  return unifiedDiff([`a/${name}`, `b/${name}`], bom + before.file.text, bom + file.text);
}
