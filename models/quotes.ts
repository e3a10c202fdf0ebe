import type { Range } from '../compiler/offsets.js';
import { excerpt, unusable, usable, type ParsedReply } from './parse-reply.js';
import { partsOf } from './windows.js';

const HALF_CHARACTER = /\p{Surrogate}/u;
const INSIDE_WORD = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d]{2}$|^.\p{Mark}$/u;

const splitsWord = (text: string, index: number): boolean =>
  index > 0 && INSIDE_WORD.test(text.slice(index - 1, index + 1));

/** Where `quote` stands in `text` as whole words: "short" is not found in "shortcut". */
function placesOf(text: string, quote: string): Range[] {
  const places: Range[] = [];
  for (let from = text.indexOf(quote); from >= 0; from = text.indexOf(quote, from + 1)) {
    const to = from + quote.length;
    if (!splitsWord(text, from) && !splitsWord(text, to)) places.push({ from, to });
  }
  return places;
}

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/** An empty `before` stands for the start of the text. White space is ignored, since models copy it loosely. */
function follows(text: string, place: Range, before: string): boolean {
  const wanted = withoutSpace(before);
  const ahead = withoutSpace(text.slice(Math.max(0, place.from - 2 * before.length - 200), place.from));
  return wanted === '' ? ahead === '' : ahead.endsWith(wanted);
}

/**
 * The places in the window that a reviewer's quote can mean, in UTF-16 units of the whole text. There are none when
 * it quotes the context around the window, which is another call's work.
 */
export function locateQuote(text: string, window: Range, quoted: string, before: string): ParsedReply<Range[]> {
  const { prompt, ...context } = partsOf(text, window);
  const trimmed = quoted.trim();
  const quote = prompt.includes(trimmed) ? trimmed : trimmed.replace(/\r?\n/g, '\r\n');
  const places = HALF_CHARACTER.test(quote) ? [] : placesOf(prompt, quote);
  if (places.length === 0) {
    const shown = [context.opening, context.before + prompt + context.after];
    const nearby = !prompt.includes(quote) && shown.some((part) => part.includes(quote));
    return nearby ? usable([]) : unusable(`the quote ${excerpt(quoted)} is not in the prompt`);
  }
  const meant = places.length === 1 ? places : places.filter((place) => follows(prompt, place, before));
  if (meant.length === 0) {
    return unusable(`the quote ${excerpt(quoted)} occurs ${places.length} times, and "before" picks none of them`);
  }
  return usable(meant.map(({ from, to }) => ({ from: window.from + from, to: window.from + to })));
}
