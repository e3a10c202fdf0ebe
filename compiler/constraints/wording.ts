import { withoutHtml } from '../document/html.js';
import { languageOf } from '../languages/index.js';
import type { Wording } from '../languages/lint-wording.js';

export const wordingOf = (text: string): Wording => languageOf(text).lint();

const UNPLAIN = /[’*<&]|__|[^\S ]| {2}/;

/** Lower case, with straight apostrophes and no emphasis marks: the form that a `Wording` reads. */
export const plain = (text: string): string =>
  UNPLAIN.test(text)
    ? withoutHtml(text)
        .toLowerCase()
        .replaceAll('’', "'")
        .replace(/\*+|__/g, '')
        .replace(/\s+/g, ' ')
        .trim()
    : text.toLowerCase().trim();

// White space, ASCII and CJK punctuation, symbols and emoji. Unicode classes would be slower to compile.
const NOT_WORDS = /(?:[\s!-/:-@[-`{-~\u2000-\u2bff\u3000-\u303f！（），：；？]|\ufe0f|[\ud83c-\ud83e].)+/g;

/** Only the words, so that two spellings of one sentence are equal. */
export const wordsOf = (text: string): string => text.replace(NOT_WORDS, ' ').trim();
