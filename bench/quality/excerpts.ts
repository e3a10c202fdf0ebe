import type { Prompt } from './prompt.js';
import { fenced, type Item } from './sample.js';
import { idOf, shuffled } from './shuffle.js';

const [SHORTEST, USUAL, LONGEST] = [600, 900, 1200];
const FRONT_MATTER = /^---\n[^]*?\n---\n/;
const FENCED_CODE = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1.*|(?![^]))/gm;
/** Words of any instruction. None marks a negative or a vague one, which would favour what the scanner finds. */
const INSTRUCTS =
  /\b(?:your?|must|should|always|please|ensure|use|write|return|include)\b|[你请]|必须|需要|确保|使用|输出/gi;

const isInstruction = (text: string): boolean =>
  (text.match(INSTRUCTS)?.length ?? 0) >= 2 &&
  text.replace(/[^\p{L}]/gu, '').length > text.replace(/\s/g, '').length / 2;

/** Cuts at line ends only, and never inside a code block, which would then read as prose. */
function excerptsIn(text: string): string[] {
  const pieces = text.replace(FRONT_MATTER, '').match(new RegExp(`(?:${FENCED_CODE.source}|^.*)\\n?`, 'gm'));
  const excerpts = [''];
  for (const piece of pieces) {
    const { length } = excerpts.at(-1);
    if (length >= USUAL || length + piece.length > LONGEST) excerpts.push(piece);
    else excerpts[excerpts.length - 1] += piece;
  }
  return excerpts.filter(
    (excerpt) =>
      excerpt.length >= SHORTEST && excerpt.length <= LONGEST && isInstruction(excerpt.replace(FENCED_CODE, '')),
  );
}

/** One excerpt of the prompt at random, if it has any. The scanner has no part in the choice. */
export function excerptOf({ id, repo, path, lang, text: whole }: Prompt, seed: number): Item[] {
  return shuffled(excerptsIn(whole), seed, id)
    .slice(0, 1)
    .map((text) => ({
      key: { id: idOf(repo, path, text), sample: 'spans', repo, path, lang, text },
      identity: text,
      show: () => fenced('Excerpt', text),
    }));
}
