import type { Category } from '../../schemas/vocabulary.js';
import type { Document } from '../document/index.js';
import type { Sentence } from '../document/types.js';
import { languageOf } from '../languages/index.js';
import { countWhile, offsetsOf, type Range } from '../offsets.js';
import { startsAt } from '../patterns.js';
import { merged, overlaps, rangeAt } from '../ranges.js';
import { checkOf, readerFor, readSentences } from './checks/precise.js';
import type { Governed, StatedRequirement } from './checks/types.js';
import { findSpans } from './find-spans.js';
import type { Constraint, FoundSpan } from './types.js';

/** A span in a heading, or in a sentence too long to read, stands alone. */
const sentenceAt = (sentences: Sentence[], { from, text }: FoundSpan): Governed =>
  rangeAt(sentences, from) ?? { from, text, raw: text, leads: [] };

function rubricOf(sentence: Governed, { from, to }: Range, category: Category): StatedRequirement {
  const reach = readerFor(sentence.text).settingOf(sentence, { from, to });
  return { requirement: { kind: 'rubric', category }, from, to, ...reach };
}

function categoryOf(rule: string): Category {
  const topics = languageOf(rule).grammar().categories;
  return topics.find(([, topic]) => topic.test(rule.toLowerCase()))?.[0] ?? 'X';
}

/** The scanner knows an order by its verb, and directives use verbs of every trade: "hash", "mask", "render". */
const otherRules = (sentences: Sentence[], known: Range[]): StatedRequirement[] =>
  sentences.flatMap((sentence) =>
    readerFor(sentence.text)
      .rulesIn(sentence)
      .flatMap(({ from, raw }) => {
        const place = { from, to: from + raw.length };
        return overlaps(known, place) ? [] : rubricOf(sentence, place, categoryOf(raw));
      }),
  );

function isException(condition: string): boolean {
  const { grammar, fold } = languageOf(condition);
  return startsAt(grammar().clauses.exception, (fold?.(condition) ?? condition).toLowerCase(), 0);
}

/** The span that reaches into the words that state a requirement; of several, the last. */
function spanOver(spans: FoundSpan[], { from, to }: Range): FoundSpan | undefined {
  const span = spans[countWhile(spans.length, (index) => spans[index]!.from < to) - 1];
  return span && span.to > from ? span : undefined;
}

/** Everything that a prompt asks, in order. Checks, lint, the map and exports are views of it. */
export function constraintsOf(document: Document): Constraint[] {
  const { text } = document;
  const offsets = offsetsOf(text);

  const { sentences, readings: precise } = readSentences(text);
  /** Where the orders start that are neither negative nor vague, and still set a rule. */
  const binding = new Set<number>();
  const { spans } = findSpans(document, {
    claims: (clause) => (readerFor(clause.text).binds(clause.text) && binding.add(clause.from) ? 'N' : null),
  });

  function constraintOf(stated: StatedRequirement, isVague = false): Constraint {
    const span = spanOver(spans, stated.words ?? stated);
    const forbids = span?.type === 'N' && !binding.has(span.from);
    const check = checkOf(text, offsets, stated);
    const exception = stated.condition !== null && isException(stated.condition) ? stated.condition : null;
    return {
      ...stated,
      polarity: forbids ? 'forbids' : 'requires',
      strength: forbids ? span.strength : null,
      condition: exception === null ? stated.condition : null,
      exception,
      check: isVague ? { ...check, enforcement: 'unverified' } : check,
    };
  }

  const read = merged(precise.map(({ words, from, to }) => words ?? { from, to }));
  const constraints = [
    ...precise.map((stated) => constraintOf(stated)),
    ...spans
      .filter((span) => !overlaps(read, span))
      .map((span) => constraintOf(rubricOf(sentenceAt(sentences, span), span, span.category), span.type === 'V')),
    ...otherRules(sentences, merged([...precise, ...spans])).map((stated) => constraintOf(stated)),
  ];
  // A clause that says one thing twice ("in lowercase, with no capitals") gives one constraint.
  const distinct = new Map(constraints.map((constraint) => [JSON.stringify(constraint.check), constraint]));
  return [...distinct.values()].sort((a, b) => a.from - b.from);
}
