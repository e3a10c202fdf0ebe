// Authors leave most vague and negative wording on purpose. They do act on a bare order about the reply's own length
// or wording, where the prompt says no more about it.
import type { Range } from '../offsets.js';
import type { Filed } from './topics.js';
import type { Analysis } from './instructions.js';
import type { Statement } from '../constraints/statements/index.js';
import { rangeAt } from '../ranges.js';
import { plain, wordingOf } from '../constraints/wording.js';

/** How far from a span a length is taken to belong to it, in UTF-16 units. */
const NEARBY = 500;
/** A longer sentence has made its own case. */
const MAX_SENTENCE = 120;
/** In a longer prompt a template, an example or the next bullet nearly always shows what "concise" or "jargon" means. */
const MAX_PROMPT = 1500;
const GOES_ON_TO_EXPLAIN = /^\** *(?:[:：(（—–]|--? )/;
const LENGTH_UNITS = ['words', 'characters', 'sentences', 'paragraphs', 'lines'];

/** It opens an instruction that holds without condition, and is no table cell, question or coding guideline. */
function standsBare(text: string, statement: Statement, { from, to }: Range): boolean {
  const wording = wordingOf(statement.text);
  const sentence = statement.words;
  return (
    sentence.length <= MAX_SENTENCE &&
    wording.leadsToOrder.test(plain(text.slice(statement.from, from))) &&
    !wording.qualifies.test(sentence) &&
    !GOES_ON_TO_EXPLAIN.test(text.slice(to, to + 8)) &&
    !wording.aboutCode.test(`${statement.inherited.occasion} ${sentence}`)
  );
}

const limitsReply = ({ asks, topic, subject }: Filed): boolean =>
  asks.kind === 'count' && LENGTH_UNITS.includes(asks.of) && !topic.trim() && !subject;

/** Gives a test of whether the author would act on a negative or vague span of the prompt. */
export function actionableIn(analysis: Analysis): (range: Range, isNegative: boolean) => boolean {
  const { text, statements, filed } = analysis;
  const hasLength = filed.some(limitsReply);
  return ({ from, to }, isNegative) => {
    const span = plain(text.slice(from, to));
    const statement = rangeAt(statements, from);
    const { bareLength, bareStyle, length, trims, spellsOut, reader } = wordingOf(span);
    const isOnLength = bareLength.test(span);
    if (!statement || !(isOnLength || bareStyle.test(span)) || !standsBare(text, statement, { from, to })) return false;
    // Whoever writes "too long" has a limit in mind, in a prompt of any size.
    if (text.length > MAX_PROMPT && !(isOnLength && isNegative)) return false;
    const [before, after] = [text.slice(Math.max(0, from - NEARBY), from), text.slice(to, to + NEARBY)];
    const [opening, rest] = [before.split('\n').at(-1)!, plain(after.split('\n')[0]!)];
    if (isOnLength) return !hasLength && !length.test(plain(`${before} ${after}`)) && !trims.test(rest);
    return !spellsOut.test(rest) && !reader.test(plain(`${opening} ${rest}`));
  };
}
