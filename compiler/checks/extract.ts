import type { Check } from '../../schemas/check.js';
import { countWhile, offsetsOf, type Range } from '../offsets.js';
import { findSpans, regionsOf } from '../scan/index.js';
import type { FoundSpan } from '../scan/types.js';
import { checkOf, inOrder, readerFor, readSentences } from './precise.js';
import { sentencesOf } from './sentences.js';
import type { Reading, Sentence } from './types.js';

/** Whether any of the ranges, which are in order and either equal or apart, touches `place`. */
function touches(ranges: Range[], place: Range): boolean {
  const last = ranges[countWhile(ranges.length, (index) => ranges[index]!.from < place.to) - 1];
  return last !== undefined && last.to > place.from;
}

function rubricAt(sentences: Sentence[], { from, to, text, category }: FoundSpan): Reading {
  const nearest = sentences[countWhile(sentences.length, (index) => sentences[index]!.from <= from) - 1];
  const holdsIt = nearest !== undefined && nearest.from + nearest.text.length > from;
  const sentence = holdsIt ? nearest : { from, text, raw: text, leads: [] };
  return {
    requirement: { kind: 'rubric', category },
    from,
    to,
    ...readerFor(sentence.text).settingOf(sentence, { from, to }),
  };
}

/**
 * Reads a prompt's constraints, in order. Precise ones become typed checks; other prohibitions and rules become
 * rubrics for a judge, and vague ones are listed as unverified.
 */
export function extractChecks(prompt: string): Check[] {
  const offsets = offsetsOf(prompt);
  const sentences = sentencesOf(prompt, regionsOf(prompt).inert);
  const readings = readSentences(prompt, sentences).sort((a, b) => a.from - b.from);
  const checks = readings.map((reading) => checkOf(prompt, offsets, reading));

  const { spans } = findSpans(prompt, { claims: ({ text }) => (readerFor(text).binds(text) ? 'N' : null) });
  for (const span of spans) {
    if (touches(readings, span)) continue;
    const check = checkOf(prompt, offsets, rubricAt(sentences, span));
    checks.push(span.type === 'V' ? { ...check, enforcement: 'unverified' } : check);
  }
  return inOrder(checks);
}
