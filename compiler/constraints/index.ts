import type { Enforcement } from '../../schemas/check.js';
import type { Category } from '../../schemas/vocabulary.js';
import { Document, perDocument } from '../document/index.js';
import { withoutMasks } from '../document/mask.js';
import type { Sentence } from '../document/types.js';
import { languageOf } from '../languages/index.js';
import { countWhile, type Range } from '../offsets.js';
import { startsAt } from '../patterns.js';
import { merged, overlaps, rangeAt } from '../ranges.js';
import { remembering } from '../remember.js';
import { bareSentencesOf, enforcementOf, readerFor, requirementsOf } from './checks/stated.js';
import type { Governed, StatedRequirement } from './checks/types.js';
import { findSpans } from './find-spans.js';
import type { Constraint, FoundSpan } from './types.js';
import { plain, wordingOf } from './wording.js';

/** A span in a heading, or in a sentence too long to read, stands alone. */
const sentenceAt = (sentences: Sentence[], { from, text }: Range & { text: string }): Governed =>
  rangeAt(sentences, from) ?? { from, text, raw: text, leads: [] };

function rubricOf(sentence: Governed, { from, to }: Range, category?: Category): StatedRequirement {
  const { scope, part, limits, soft } = readerFor(sentence.text).settingOf(sentence, { from, to });
  return { requirement: { kind: 'rubric', category }, from, to, scope, part, limits, soft };
}

function categoryOf(rule: string): Category {
  const words = rule.toLowerCase();
  const topics = languageOf(rule).grammar().categories;
  return topics.find(([, topic]) => topic.test(words))?.[0] ?? 'X';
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

const isOrder = ({ text }: Sentence): boolean => wordingOf(text).order.test(plain(withoutMasks(text)));

function isException(limit: string): boolean {
  const { grammar, fold } = languageOf(limit);
  return startsAt(grammar().clauses.exception, (fold?.(limit) ?? limit).toLowerCase(), 0);
}

/** The span that reaches into the words that state a requirement; of several, the last. */
function spanOver(spans: FoundSpan[], { from, to }: Range): FoundSpan | undefined {
  const span = spans[countWhile(spans.length, (index) => spans[index]!.from < to) - 1];
  return span && span.to > from ? span : undefined;
}

const askedBy = ({ requirement, scope, part }: Constraint): string => JSON.stringify([requirement, scope, part]);

/** A clause that says one thing twice ("in lowercase, with no capitals") gives one constraint. */
function isRepeat(constraint: Constraint, index: number, all: Constraint[]): boolean {
  for (let at = index - 1; all[at]?.from === constraint.from; at--) {
    if (all[at]!.to === constraint.to && askedBy(all[at]!) === askedBy(constraint)) return true;
  }
  return false;
}

/** Everything that a prompt asks, in order. Rewriting, checks, lint, the map and exports all read this one list. */
export const constraintsOf = perDocument((document: Document): Constraint[] => {
  const sentences = bareSentencesOf(document);
  const precise = requirementsOf(document);
  /** Where the orders start that are neither negative nor vague, and still set a rule. */
  const binding = new Set<number>();
  const orders: (Range & { text: string })[] = [];
  const { spans } = findSpans(document, {
    claims(clause) {
      if (readerFor(clause.text).binds(clause.text)) binding.add(clause.from);
      else orders.push(clause);
      return binding.has(clause.from) ? 'N' : null;
    },
  });

  function constraintOf(stated: StatedRequirement, enforcement: Enforcement | null): Constraint {
    const { requirement, from, to, words, scope, part, limits, soft } = stated;
    const span = spanOver(spans, words ?? stated);
    const forbids = span?.type === 'N' && !binding.has(span.from);
    const exception = limits.find(isException) ?? null;
    const condition = limits.find((limit) => !isException(limit)) ?? null;
    const [polarity, strength] = forbids ? (['forbids', span.strength] as const) : (['requires', null] as const);
    const text = document.text.slice(from, to);
    return {
      requirement,
      from,
      to,
      text,
      words,
      scope,
      part,
      limits,
      soft,
      condition,
      exception,
      polarity,
      strength,
      enforcement,
    };
  }
  const rubricAt = (clause: Range & { text: string }, enforcement: Enforcement | null, category?: Category) =>
    constraintOf(rubricOf(sentenceAt(sentences, clause), clause, category), enforcement);

  const read = merged(precise.map((stated) => stated.words ?? stated));
  const checked = [
    ...precise.map((stated) => constraintOf(stated, enforcementOf(stated))),
    ...spans
      .filter((span) => !overlaps(read, span))
      .map((span) => rubricAt(span, span.type === 'V' ? 'unverified' : 'agent', span.category)),
    ...otherRules(sentences, merged([...precise, ...spans])).map((stated) => constraintOf(stated, 'agent')),
  ];
  const [taken, known] = [merged(checked), merged([...checked, ...orders])];
  const unchecked = [
    ...orders.filter((order) => !overlaps(taken, order)),
    ...sentences.filter((sentence) => !overlaps(known, sentence) && isOrder(sentence)),
  ];
  return [...checked, ...unchecked.map((order) => rubricAt(order, null))]
    .sort((a, b) => a.from - b.from)
    .filter((constraint, index, all) => !isRepeat(constraint, index, all));
});

const MAX_EXCERPTS = 5000;

/** What a directive or a sentence asks by itself. A batch meets the same few again and again. */
export const constraintsOfExcerpt = remembering((text) => constraintsOf(new Document(text)), MAX_EXCERPTS);
