import { z } from 'zod';

export const Prompt = z.object({
  id: z.string(),
  repo: z.string(),
  path: z.string(),
  kind: z.string(),
  lang: z.string(),
  text: z.string(),
});
export type Prompt = z.infer<typeof Prompt>;

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Chinese prompts are full of English names, so a Chinese character counts for as much as an English word. */
export function languageOf(text: string): 'en' | 'zh' | 'other' {
  const han = countOf(/\p{sc=Han}/gu, text);
  const words = countOf(/[a-z]{2,}/gi, text);
  if (countOf(/[^\P{L}\p{sc=Han}a-zA-Z]/gu, text) > (han + words) / 20) return 'other';
  if (han > words / 2) return 'zh';
  return countOf(/\b(?:the|and|to|of|you|your|for|with|is|not|if|this|that)\b/gi, text) > words / 40 ? 'en' : 'other';
}
