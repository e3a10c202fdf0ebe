import { englishRewriting } from '../../languages/en/rewriting/index.js';
import { chineseRewriting } from '../../languages/zh/rewriting/index.js';
import type { RewritingPack } from './pack.js';

const MAKERS: Record<string, () => RewritingPack> = { en: englishRewriting, zh: chineseRewriting };
const made = new Map<string, RewritingPack>();

/** A language's pack, made on first use. */
export function packFor(language: string): RewritingPack | undefined {
  if (!made.has(language) && Object.hasOwn(MAKERS, language)) made.set(language, MAKERS[language]!());
  return made.get(language);
}
