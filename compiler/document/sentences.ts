// The compiler's one sentence splitter.
import type { Grammar } from '../languages/grammar.js';
import type { Range } from '../offsets.js';
import { endFrom, startsAt } from '../patterns.js';
import type { Block } from './types.js';

const SENTENCE_END = /[.!?…](?=\x85{0,40}[*_)\]]{0,4}(?:\s|$|[\u4e00-\u9fff])|(?<=\.\.\.|[!?…])[a-z])|[。！？\x81|]/g;
const ONE_CLAUSE = /[^,，.。]{1,80}(?:[.。]|$)/y;
const ABBREVIATION = /(?:\b(?:e\.g|i\.e|eg|ie|vs|cf|approx|incl|mrs?|ms|dr|st|u\.s|a\.m|p\.m)|^\W*\d+)$/;
/** These end a sentence only before a capital. */
const MAY_END_SENTENCE = /(?:etc|\b(?:max|min|ex|p\.s))$/;

function isAbbreviation(text: string, body: string, start: number, at: number, offset: number): boolean {
  if (body[at] !== '.') return false;
  const before = body.slice(Math.max(start, at - 8), at);
  if (MAY_END_SENTENCE.test(before)) return !/^\s+[A-Z]/.test(text.slice(offset + at + 1, offset + at + 4));
  return ABBREVIATION.test(before) && (at - start < 8 || !/\d$/.test(before));
}

/** Whether the sentence at `at` is only an exception to the one before: "Except in titles." */
const isAfterthought = (body: string, at: number, grammars: Grammar[]): boolean =>
  grammars.some(({ clauses }) => startsAt(clauses.exception, body, body[at] === ' ' ? at + 1 : at)) &&
  startsAt(ONE_CLAUSE, body, at);

/** The sentences of a block, or the cells of a row, each with its final punctuation. */
export function splitSentences(text: string, view: string, block: Block, grammars: Grammar[]): Range[] {
  const body = view.slice(block.from, block.to);
  const sentences: Range[] = [];
  let start = 0;
  for (let at = 0; (at = endFrom(SENTENCE_END, body, at)) >= 0 && at < body.length;) {
    const isBar = body[at - 1] === '|';
    if (isBar ? block.kind !== 'row' : isAbbreviation(text, body, start, at - 1, block.from)) continue;
    if (isAfterthought(body, at, grammars)) continue;
    sentences.push({ from: block.from + start, to: block.from + at });
    start = at;
  }
  if (start < body.length) sentences.push({ from: block.from + start, to: block.to });
  return sentences;
}
