// Authors leave most vague and negative wording on purpose. They do act on a bare order about the reply's own length
// or wording, where the prompt says no more about it.
import type { Range } from '../offsets.js';
import type { Analysis } from './constraints.js';
import { rangeAt, type Statement } from './statements.js';
import { plain, wordingOf } from './wording.js';

/** How far from a span a length is taken to belong to it, in UTF-16 units. */
const NEARBY = 500;
/** A longer sentence has made its own case. */
const MAX_SENTENCE = 120;
const GOES_ON_TO_EXPLAIN = /^\** *(?:[:：(（—–]|--? )/;
const LENGTH_UNITS = ['words', 'characters', 'sentences', 'paragraphs', 'lines'];

/** It opens an instruction that holds without condition, and is no table cell, question or coding guideline. */
function standsBare({ text }: Analysis, statement: Statement, { from, to }: Range): boolean {
  const wording = wordingOf(statement.text);
  const sentence = plain(statement.text);
  return (
    sentence.length <= MAX_SENTENCE &&
    wording.leadsToOrder.test(plain(text.slice(statement.from, from))) &&
    !wording.qualifies.test(sentence) &&
    !GOES_ON_TO_EXPLAIN.test(text.slice(to, to + 8)) &&
    !wording.aboutCode.test(`${statement.inherited.occasion} ${sentence}`)
  );
}

function givesLength({ text, claims }: Analysis, { from, to }: Range): boolean {
  const around = plain(text.slice(Math.max(0, from - NEARBY), to + NEARBY));
  return (
    wordingOf(text.slice(from, to)).length.test(around) ||
    claims.some(({ asks, topic }) => asks.kind === 'count' && LENGTH_UNITS.includes(asks.of) && !topic.trim())
  );
}

/** Whether the author would act on a negative or vague span. */
export function isActionable(analysis: Analysis, range: Range): boolean {
  const span = plain(analysis.text.slice(range.from, range.to));
  const statement = rangeAt(analysis.statements, range.from);
  const wording = wordingOf(span);
  const isOnLength = wording.bareLength.test(span);
  if (!statement || !(isOnLength || wording.bareStyle.test(span)) || !standsBare(analysis, statement, range))
    return false;
  if (isOnLength) return !givesLength(analysis, range);
  const before = analysis.text
    .slice(Math.max(0, range.from - NEARBY), range.from)
    .split('\n')
    .at(-1)!;
  const after = analysis.text.slice(range.to, range.to + NEARBY).split('\n')[0]!;
  return !wording.spellsOut.test(plain(after)) && !wording.reader.test(plain(`${before} ${after}`));
}
