// Signs that a model wrote nonsense. They need no judge, who may be the same weak model, and no word lists.
import type { SpanState } from '../../schemas/run.js';
import type { Category } from '../../schemas/vocabulary.js';

/** A word, or one character of a script that has no spaces. */
const TERM = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}])[\p{L}\p{N}])+/gu;
const STEM_LENGTH = 4;
/** "The", "use" and their like are in any two instructions. */
const SHORT_WORD = /^[a-z]{1,3}$/;

/** A vague standard in these is made measurable by a number or a quoted example, in words that the span need not have. */
const STYLE: Category[] = ['A', 'C', 'D', 'F', 'G', 'I'];
const MEASURE = /["“\p{N}一两二三四五六七八九十]|\b(?:one|two|three|four|five|six|ten)\b/iu;

/** In terms. */
const LONGEST = { times: 2, plus: 20 };
/** In UTF-16 units. A shorter directive may be in the prompt by chance. */
const SHORTEST_COPY = 12;

const stemsOf = (text: string): string[] =>
  (text.toLowerCase().match(TERM) ?? []).map((term) => term.slice(0, STEM_LENGTH));

/** What is suspect about a model's directive; or null. */
export function suspicionOf({ text, type, category, directive }: SpanState, prompt: string): string | null {
  if (directive === null) return null;
  const [said, written] = [stemsOf(text), stemsOf(directive)];
  const known = new Set(said);
  if (type === 'N' && written.every((stem) => known.has(stem))) {
    return 'it only leaves words out of a prohibition, which may reverse it';
  }
  if (directive.length >= SHORTEST_COPY && prompt.includes(directive)) return 'it repeats words that the prompt has';
  if (written.length > LONGEST.times * said.length + LONGEST.plus) return 'it is far longer than its span';
  const isRelated =
    written.some((stem) => known.has(stem) && !SHORT_WORD.test(stem)) ||
    (STYLE.includes(category) && MEASURE.test(directive));
  return isRelated ? null : 'it shares no word with its span';
}
