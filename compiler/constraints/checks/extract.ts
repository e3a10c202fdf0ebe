import type { Check } from '../../../schemas/check.js';
import type { Category } from '../../../schemas/vocabulary.js';
import { countWhile, offsetsOf, type Range } from '../../offsets.js';
import { findSpans } from '../find-spans.js';
import { languageOf } from '../../languages/index.js';
import { merged, overlaps } from '../../ranges.js';
import { checkOf, inOrder, readerFor, type ReadSentences, readSentences } from './precise.js';
import type { Governed, Reading } from './types.js';
import type { Sentence } from '../../document/types.js';

/** A span in a heading, or in a sentence too long to read, stands alone. */
function sentenceAt(sentences: Sentence[], { from, text }: { from: number; text: string }): Governed {
  const nearest = sentences[countWhile(sentences.length, (index) => sentences[index]!.from <= from) - 1];
  return nearest && nearest.to > from ? nearest : { from, text, raw: text, leads: [] };
}

function rubricOf(sentence: Governed, { from, to }: Range, category: Category): Reading {
  return {
    requirement: { kind: 'rubric', category },
    from,
    to,
    ...readerFor(sentence.text).settingOf(sentence, { from, to }),
  };
}

function categoryOf(rule: string): Category {
  const topics = languageOf(rule).grammar().categories;
  return topics.find(([, topic]) => topic.test(rule.toLowerCase()))?.[0] ?? 'X';
}

/** Every reading of a prompt, typed or not, with the sentences that they were read from. */
export function readPrompt(prompt: string): ReadSentences {
  const { sentences, readings: typed } = readSentences(prompt);
  const readings = [...typed];

  const stated = merged(readings.map(({ words, from, to }) => words ?? { from, to }));
  const { spans } = findSpans(prompt, { claims: ({ text }) => (readerFor(text).binds(text) ? 'N' : null) });
  const known = merged([...readings, ...spans]);
  for (const span of spans.filter((found) => !overlaps(stated, found))) {
    readings.push({ ...rubricOf(sentenceAt(sentences, span), span, span.category), isVague: span.type === 'V' });
  }
  // The scanner knows an order by its verb, and directives use verbs of every trade: "hash", "mask", "render".
  for (const sentence of sentences) {
    for (const { from, raw } of readerFor(sentence.text).rulesIn(sentence)) {
      const place = { from, to: from + raw.length };
      if (!overlaps(known, place)) readings.push(rubricOf(sentence, place, categoryOf(raw)));
    }
  }
  return { sentences, readings };
}

/**
 * Reads a prompt's constraints, in order. Precise ones become typed checks; other prohibitions and rules become
 * rubrics for a judge, and vague ones are listed as unverified.
 */
export function extractChecks(prompt: string): Check[] {
  const offsets = offsetsOf(prompt);
  return inOrder(readPrompt(prompt).readings.map((reading) => checkOf(prompt, offsets, reading)));
}
