import { readDocument } from '../../document/index.js';
import type { Unread } from '../../../schemas/check.js';
import type { Passage, Sentence } from '../../document/types.js';
import { countWhile, offsetsOf, type Range } from '../../offsets.js';
import { merged } from '../../ranges.js';
import { constraintsOf } from '../index.js';
import type { Constraint } from '../types.js';
import { isChecked } from './extract.js';
import { isLimited } from './requirements.js';
import { bareSentencesOf, readerFor } from './stated.js';

/** A stretch with more letters than this, and no sentence, is a sentence that was too long to read. */
const MOST_SKIPPED_LETTERS = 600;

/** Those of the sorted, disjoint ranges that reach into a stretch. */
const within = (ranges: Range[], { from, to }: Range): Range[] =>
  ranges.slice(
    countWhile(ranges.length, (index) => ranges[index]!.to <= from),
    countWhile(ranges.length, (index) => ranges[index]!.from < to),
  );

function without({ from, text }: Pick<Passage, 'from' | 'text'>, ranges: Range[]): string {
  let rest = '';
  for (const range of ranges) {
    rest += text.slice(rest.length, Math.max(0, range.from - from));
    rest = rest.padEnd(Math.min(text.length, range.to - from));
  }
  return rest + text.slice(rest.length);
}

/** The words that a constraint accounts for. A judge is given the whole clause, so a constraint for one accounts for it all. */
function wordsOf(constraint: Constraint): Range[] {
  const { from, text, words, scope, requirement } = constraint;
  if (!words || requirement.kind === 'rubric' || isLimited(constraint)) return [constraint];
  const at = scope === null ? -1 : text.indexOf(scope);
  return at < 0 ? [words] : [words, { from: from + at, to: from + at + scope!.length }];
}

function skippedIn(prompt: string, sentences: Sentence[], inert: Range[]): Range[] {
  return [...sentences, { from: prompt.length }].flatMap(({ from: to }, index) => {
    const last = sentences[index - 1];
    const from = last ? last.from + last.text.length : 0;
    if (to - from <= MOST_SKIPPED_LETTERS) return [];
    const text = prompt.slice(from, to);
    const live = without({ from, text }, within(inert, { from, to })).replace(/^ {0,3}#.*/gm, '');
    if ((live.match(/\p{L}/gu)?.length ?? 0) <= MOST_SKIPPED_LETTERS) return [];
    return [{ from: to - text.trimStart().length, to: from + text.trimEnd().length }];
  });
}

/**
 * The instructions of a prompt that `extractChecks` gives no check for, or reads only in part. The task itself, such as
 * "Describe a heron", is not among them unless it says something about the response's form.
 */
export function unreadInstructions(prompt: string): Unread[] {
  const document = readDocument(prompt);
  const sentences = bareSentencesOf(document);
  const read = merged(constraintsOf(document).filter(isChecked).flatMap(wordsOf));
  const unread = skippedIn(prompt, sentences, document.inert).map((range) => ({ ...range, partly: false }));
  sentences.forEach((sentence, nth) => {
    const reader = readerFor(sentence.text);
    for (const clause of reader.instructionsIn(sentence)) {
      const place = { from: clause.from, to: clause.from + clause.text.length };
      const words = within(read, place);
      // A prompt's opening words ask for the response, whatever their verb.
      const isTask = clause.isTask || (nth === 0 && clause.from <= sentence.from + 'please '.length);
      if (reader.asksMore(without(clause, words), isTask)) unread.push({ ...place, partly: words.length > 0 });
    }
  });
  const offsets = offsetsOf(prompt);
  return unread
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, partly }) => ({
      start: offsets.toPoint(from),
      end: offsets.toPoint(to),
      text: prompt.slice(from, to),
      partly,
    }));
}
