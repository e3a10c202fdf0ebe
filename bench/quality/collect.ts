import { languageOf, type Prompt } from './prompt.js';
import { promptsOfRepository, repoOf } from './repository.js';
import { idOf, shuffled } from './shuffle.js';

/** The text's longer lines, less their case, digits, spacing and marks. */
function linesOf(text: string): string[] {
  const plain = (part: string) => part.toLowerCase().replace(/\P{L}/gu, '');
  const lines = text.split(/\n|[.。] ?/).map(plain);
  const long = lines.filter((line) => Buffer.byteLength(line) >= 24);
  return long.length > 0 ? [...new Set(long)] : [plain(text)];
}

/**
 * Up to `perRepo` English and Chinese prompts from each repository, taken at random. One is a copy, and is dropped, when
 * more than half of its sentences stand in prompts taken before it or in `known`.
 */
export function collect(folders: string[], { seed = 1, perRepo = 120, known = [] as string[] } = {}): Prompt[] {
  const seen = new Set(known.flatMap(linesOf));
  return folders.flatMap((folder) => {
    const repo = repoOf(folder);
    const taken: Prompt[] = [];
    for (const { path, kind, text } of shuffled(promptsOfRepository(folder), seed, repo)) {
      if (taken.length === perRepo) break;
      const lang = languageOf(text);
      const lines = linesOf(text);
      if (lang === 'other' || lines.filter((line) => seen.has(line)).length > lines.length / 2) continue;
      for (const line of lines) seen.add(line);
      taken.push({ id: idOf(repo, path, text), repo, path, kind, lang, text });
    }
    return taken;
  });
}
