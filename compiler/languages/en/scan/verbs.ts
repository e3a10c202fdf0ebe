// Where an English clause starts with a verb. The verbs are looked up: in a regex they take milliseconds to compile.
import { matchAt, OPAQUE, startsAt, sticky, wordSet } from '../../../patterns.js';
import { gap, word } from './phrases.js';
import * as words from './words.js';

const WORD = /[a-z]+(?![\w'-])/y;
const ADVERBS = wordSet(words.PLAIN_ADVERBS);
const MOST_ADVERBS = 4;
const AFTER_SUBJECT = / (?:is|are|was|were|has|of)\b/y;
/** A finite verb soon after a word that may be a noun: "Research teams can…". */
const AFTER_NOUN_PHRASE =
  / (?:(?!(?:the|an?|all|that|what|if|it|they|you|how|wh[a-z]+) )[a-z-]+ )?(?:is|are|was|were|has|can|may|will) /y;
const AFTER_NOUN = /[,.]|$| (?:or|and|of|cases?) /y;

const isAdverb = (word: string): boolean =>
  ADVERBS.has(word) || (word.endsWith('ly') && word.length >= 5 && word.length <= 16);

export interface Verbs {
  /** Whether a clause starts with an imperative, or with a habit such as "Writes tests". */
  opens: (clause: string) => boolean;
  /** Whether an imperative starts at `at`, after a comma or a conjunction, where a list could go on instead. */
  resumes: (text: string, at: number) => boolean;
}

export function verbs(): Verbs {
  const sure = wordSet(words.VERBS);
  const alsoNouns = wordSet(words.NOUN_VERBS);
  const habits = wordSet(words.HABITS);
  const object = sticky` (?:${word(words.OBJECT_STARTS)}|${OPAQUE}|[a-z]+ly\b)`;
  const twoMoreWords = sticky` (?!${gap(2)}(?:or|and) )[^ ,]+ [^ ,]`;

  /** The first word from `start` that is no adverb, and where it ends. */
  function headAt(text: string, start: number): [string, number] {
    for (let at = start, skipped = 0; ; skipped++) {
      const end = at + Math.max(0, matchAt(WORD, text, at));
      const head = text.slice(at, end);
      if (sure.has(head) || skipped === MOST_ADVERBS || text[end] !== ' ' || !isAdverb(head)) return [head, end];
      at = end + 1;
    }
  }

  return {
    opens(clause) {
      const [head, end] = headAt(clause, 0);
      if (alsoNouns.has(head) && startsAt(AFTER_NOUN_PHRASE, clause, end)) return false;
      return (sure.has(head) || alsoNouns.has(head) || habits.has(head)) && !startsAt(AFTER_SUBJECT, clause, end);
    },
    resumes(text, at) {
      const [head, end] = headAt(text, at);
      if (sure.has(head)) return !startsAt(AFTER_NOUN, text, end);
      if (!alsoNouns.has(head)) return false;
      return startsAt(object, text, end) || (text[end - head.length - 2] === ',' && startsAt(twoMoreWords, text, end));
    },
  };
}
