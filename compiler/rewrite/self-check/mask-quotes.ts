import { QUOTATION } from '../../document/quotations.js';
import { VARIABLE_SYNTAX } from './placeholders.js';

// Private-use characters, which stand where text was taken out. No word list can match across one.
export const VARIABLE = '\ue000';
export const LITERAL = '\ue001';

// Each form stops at its own opening mark or after a bounded stretch, which keeps the search linear.
const LITERALS = new RegExp(
  [
    QUOTATION,
    '【[^【】\\n]+】',
    'https?://[!-~]+',
    '\\[[\\p{Lu}\\p{Script=Han}][\\p{Lu}\\p{Script=Han}\\d _-]{0,40}\\]',
    '</?[A-Za-z][\\w-]{0,40}>',
  ].join('|'),
  'gu',
);
const EMPHASIS = /\*+|(?<![A-Za-z\d_])_+|_(?![A-Za-z\d])|[\u00ad\u200b-\u200d\u2060]/g;

/** Lower case, with plain digits, apostrophes and spaces, and without emphasis marks. */
function plain(text: string): string {
  return text.replace(/[’ʼ´]/g, "'").normalize('NFKC').replace(EMPHASIS, '').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** All the text's words, quoted ones included, with a mark in place of each template variable. */
export function wordsOf(text: string): string {
  return plain(text.replace(VARIABLE_SYNTAX, VARIABLE));
}

/** The text's quotations, pieces of code and tags, each with its marks. */
export const literalsOf = (text: string): string[] => text.match(LITERALS) ?? [];

/** What the text says in its own voice: a mark stands in place of each quotation, piece of code and variable. */
export function ownVoiceOf(text: string): string {
  return plain(text.replace(VARIABLE_SYNTAX, VARIABLE).replace(LITERALS, LITERAL));
}
