import { QUOTATION } from '../../../document/quotations.js';
import { anyOf, wordSet } from '../../../patterns.js';

/** Finds any one of the words, whole, with one of the `endings` if there are any. */
export const anyWord = (words: string, endings = ''): RegExp => new RegExp(`\\b${anyOf(words)}${endings}\\b`, 'i');

/** Verbs that open an order. They tell a new clause from the next item of a list. */
export const VERBS =
  wordSet(`accept acknowledge act adapt add address adhere adjust adopt aim allow analyse analyze answer apply ask
  assume attach attribute avoid back base be begin behave break bring build call catch change check choose
  cite clean close comment commit communicate compare conduct configure confirm consider consult copy cover create
  credit cut declare decline define delegate deliver demonstrate describe design discuss display dispose do
  document draft drop edit eliminate employ encourage end enforce engage ensure evaluate explain expose
  express extract favor favour finish fix focus follow format generate get give go greet guide handle hash
  have help highlight hold implement include incorporate insert keep label lead leave let limit list load log
  look loosen maintain make manage mark mask match mention minimise minimize move name offer omit open
  optimize organise organize output pass pay perform pick place practice prefer present preserve prioritize
  proceed produce protect provide push put quote read recommend reduce release rely remain remember remove
  render replace reply report research respect respond retain return reuse review rewrite run safeguard
  sanitize say select send set share show sign skip sound spare speak spend split start state stay stick stop
  store strive structure suggest summarise summarize tailor take talk tell test thank think tone translate
  treat trim try uphold use utilize validate verify wait work wrap write`);

const SHORT_PARTICIPLES: Record<string, string> = { being: 'be', using: 'use', lying: 'lie', doing: 'do', going: 'go' };
/** These mean something other than the word that they are built on. */
const NOUNS = wordSet('numbering heading meaning listing lighting framing setting warning rating casting wording');
const DOUBLES_LAST_LETTER =
  /^(?:[^aeiou]*[aeiou][^aeiouwxy]|commit|omit|begin|format|prefer|refer|output|submit|admit)$/;

/**
 * One key for "use", "uses" and "using". Short words keep their final "e", so that "note" is never "not".
 * Past forms are left alone, because "used" and "repeated" are seldom orders.
 */
export function stem(word: string): string {
  if (word.length < 4) return word;
  let base = word;
  if (word.endsWith('s')) base = word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ss|[cs]h|x)es$|(?<![su])s$/, '');
  if (base.endsWith('ing') && !NOUNS.has(base)) base = SHORT_PARTICIPLES[base] ?? withoutIng(base);
  return base.length > 4 && base.endsWith('e') ? base.slice(0, -1) : base;
}

function withoutIng(word: string): string {
  const base = word.slice(0, -3);
  if (!/[aeiouy]/.test(base)) return word;
  if (/..([^aeioulsfz])\1$/.test(base)) return base.slice(0, -1);
  return /^[^aeiou][aeiouy][^aeiouwxy]$/.test(base) ? `${base}e` : base;
}

export function participleOf(verb: string): string {
  if (DOUBLES_LAST_LETTER.test(verb)) return `${verb}${verb.at(-1)}ing`;
  return `${verb === 'be' ? verb : verb.replace(/ie$/, 'y').replace(/(?<!e)e$/, '')}ing`;
}

export function thirdPersonOf(verb: string): string {
  if (verb === 'be' || verb === 'have') return verb === 'be' ? 'is' : 'has';
  return /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${verb.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

/** A directive's verbs are its first word and each word after ", and" or ", then". Quotations are passed over. */
const VERB_OR_QUOTATION = new RegExp(`${QUOTATION}|(?<=^|, (?:and|then) )([a-z]+)`, 'g');

export const inflect = (directive: string, formOf: (verb: string) => string): string =>
  directive.replace(VERB_OR_QUOTATION, (found, verb?: string) => (verb ? formOf(verb) : found));
