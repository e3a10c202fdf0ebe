import { countWhile } from '../../offsets.js';
import type { Lexicon } from './lexicon.js';

/** How far around a number to look for a word that qualifies it. */
const REACH = 32;
/** An estimate may become a band whose ends lie within this share of it. */
const TOLERANCE = 0.5;
const NO_UNIT = -1;
const CURRENCIES = '$€£¥₹';

// Digits inside a name (H1, utf8) are no number. A time or a version is one number, compared as it is written.
const DIGITS =
  /(?<![a-z\d_.])(?:(?<![^\s(\p{Script=Han}])[-−])?\d{1,15}(?:[.:]\d{1,15}){0,3}(?!\d|(?:st|nd|rd|th)-(?:party|person))|(?<=[a-z]\.|\dx)\d{1,15}/gu;
const GROUP_MARK = /(?<=\d),(?=\d{3}(?!\d))/g;

/** The text with its numbers in plain digits: "two hundred", "0.2k" and 两百 all become 200. */
export function inDigits(text: string, lexicon: Lexicon | null, weak: 'all' | 'limits'): string {
  const ungrouped = text.replace(GROUP_MARK, '');
  if (!lexicon) return ungrouped;
  const scaled = ungrouped.replace(lexicon.scaled, (_, digits: string, scale: string) =>
    String(Math.round(Number(digits) * lexicon.words.scales[scale]!)),
  );
  let result = '';
  let done = 0;
  for (const word of lexicon.words.numberWords(scaled)) {
    if (word.weak && weak === 'limits' && !lexicon.limitBefore.test(before(scaled, word.from))) continue;
    result += scaled.slice(done, word.from) + String(word.value);
    done = word.to;
  }
  return result + scaled.slice(done);
}

const before = (text: string, index: number) => text.slice(Math.max(0, index - REACH), index);

function canonical(digits: string): string {
  const value = Number(digits.replace('−', '-'));
  return Number.isNaN(value) ? digits : String(value);
}

export const hasNumber = (text: string): boolean => text.search(DIGITS) >= 0;

/** Which unit the number between `from` and `to` has: a currency sign before it, or a word after it. */
function unitOf(text: string, from: number, to: number, lexicon: Lexicon | null): number {
  const currency = CURRENCIES.indexOf(text[from - 1] ?? ' ');
  if (currency >= 0) return NO_UNIT - 1 - currency;
  return lexicon?.units.findIndex((unit) => unit.test(text.slice(to, to + REACH))) ?? NO_UNIT;
}

function unitsByNumber(text: string, lexicon: Lexicon | null): Map<string, Set<number>> {
  const units = new Map<string, Set<number>>();
  for (const { 0: digits, index } of text.matchAll(DIGITS)) {
    const number = canonical(digits);
    units.set(
      number,
      (units.get(number) ?? new Set<number>()).add(unitOf(text, index, index + digits.length, lexicon)),
    );
  }
  return units;
}

/** The numbers that the span states and the directive lacks, or gives another unit. Both texts have been through `inDigits`. */
export function lostNumbers(original: string, directive: string, lexicon: Lexicon | null): string[] {
  if (!hasNumber(original)) return [];
  const kept = unitsByNumber(directive, lexicon);
  const values = [...kept.keys()].map(Number).filter(Number.isFinite);
  values.sort((a, b) => a - b);

  const lost = new Set<string>();
  for (const { 0: digits, index } of original.matchAll(DIGITS)) {
    const number = canonical(digits);
    if (kept.has(number)) {
      const unit = unitOf(original, index, index + digits.length, lexicon);
      if (unit !== NO_UNIT && !kept.get(number)!.has(unit) && !kept.get(number)!.has(NO_UNIT)) lost.add(number);
      continue;
    }
    // With no word lists there is no telling an estimate from a limit, so a band may stand for either.
    const estimate =
      !lexicon ||
      lexicon.estimateBefore.test(before(original, index)) ||
      lexicon.estimateAfter.test(original.slice(index + digits.length, index + digits.length + REACH));
    if (!estimate || !isInBand(Number(number), values)) lost.add(number);
  }
  return [...lost];
}

function isInBand(estimate: number, sorted: number[]): boolean {
  const above = countWhile(sorted.length, (index) => sorted[index]! < estimate);
  const ends = [sorted[above - 1], sorted[above]];
  return ends.every((end) => end !== undefined && Math.abs(end - estimate) <= Math.abs(estimate) * TOLERANCE);
}
