import { readDocument } from '../../document/index.js';
import type { FoundSpan } from '../../constraints/types.js';
import { bareSentencesOf, readerFor } from '../../constraints/checks/stated.js';
import { constraintsOf } from '../../constraints/index.js';
import type { Passage } from '../../document/types.js';
import { languageWithCode } from '../../languages/index.js';
import type { Neighbourhood } from '../../languages/rewriting.js';
import { countWhile, type Range } from '../../offsets.js';
import { lazy } from '../../patterns.js';
import { contextOf, type PromptContext } from './context.js';
import { isWholeSentence, leadInOf } from './place.js';
import type { SpanParse } from './reader.js';
import { NO_RULE, rewrite } from './rewriter.js';
import type { Catalog } from './types.js';

const SURROUNDING_LENGTH = 240;
/** Punctuation, a list marker or an "and" is all that stands between neighbours. */
const NEIGHBOUR_GAP = 10;
const QUICK_TO_SEARCH = 20_000;
const UNSETTLES = { reason: 'its directive would change how an earlier constraint reads' };
const SAID_ALREADY = { reason: 'the directive before it says the same' };
const SAID_ELSEWHERE = { reason: 'its directive would repeat another part of the prompt' };

const wordingOf = ({ text }: { text: string }): string => text.toLowerCase();

const clausesOf = (sentence: Passage): string[] =>
  readerFor(sentence.text)
    .clausesOf(sentence)
    .map(({ raw }) => raw.toLowerCase());

/** Rewrites the spans of one prompt, each in the light of the directives written for those before it. */
export function rewriterFor(text: string, read: (span: FoundSpan) => SpanParse[]): ReturnType<Catalog['rewriterFor']> {
  const document = readDocument(text);
  const contexts = new Map<string, PromptContext>();
  // A directive becomes part of the context, so a span that is asked about twice must not meet its own.
  const outcomes = new Map<number, ReturnType<typeof rewrite>>();
  let last: { span: FoundSpan; directive: string } | undefined;
  const ownClauses = lazy(
    () => new Set([...bareSentencesOf(document).flatMap(clausesOf), ...constraintsOf(document).map(wordingOf)]),
  );
  const lowered = lazy(() => text.toLowerCase());
  // Few directives occur in their prompt at all, which is far quicker to see than what its clauses are.
  const isInPrompt = (clause: string): boolean =>
    (text.length > QUICK_TO_SEARCH || lowered().includes(clause)) && ownClauses().has(clause);
  /** The clauses of the directives so far, each with the span that it was written for. */
  const said = new Map<string, string>();
  const sentences = lazy(() => document.blocks.flatMap((block) => block.sentences));
  const edits: (Range & { directive: string })[] = [];

  /** The end of a range with the directives so far in place, which is what a second pass will read. */
  function written({ from, to }: Range): string {
    let [result, at] = ['', Math.max(from, to - 2 * SURROUNDING_LENGTH)];
    let next = countWhile(edits.length, (index) => edits[index]!.to <= at);
    for (let edit; (edit = edits[next]) && edit.to <= to; next++) {
      result += text.slice(at, edit.from) + edit.directive;
      at = edit.to;
    }
    return (result + text.slice(at, to)).slice(-SURROUNDING_LENGTH);
  }

  function neighbourhoodOf(span: Range, reach: number): Neighbourhood {
    const all = sentences();
    const own = countWhile(all.length, (index) => all[index]!.from <= span.from) - 1;
    const [start, end] = [span.from - SURROUNDING_LENGTH, span.to + SURROUNDING_LENGTH];
    const upToEnd = ({ from, to }: Range): string => text.slice(from, Math.min(to, end));
    const earlier = all.slice(Math.max(0, own - reach), own).filter(({ to }) => to > start);
    return {
      before: written({ from: 0, to: span.from }),
      after: text.slice(span.to, end),
      lead: written({ from: all[own]!.from, to: span.from }),
      tail: upToEnd({ from: span.to, to: all[own]!.to }),
      earlier: earlier.map(written).reverse(),
      later: all.slice(own + 1, own + 1 + reach).map(upToEnd),
      leadIn: leadInOf(document, span),
    };
  }

  /** "No cartoon, no anime" would give one directive twice. A second pass finds the first of them in the text. */
  function repeatsNeighbour(span: FoundSpan, directive: string, before: string): boolean {
    const previous = last;
    last = { span, directive: directive.toLowerCase() };
    const nearby = before.slice(-directive.length - NEIGHBOUR_GAP).toLowerCase();
    if (nearby.includes(last.directive)) return true;
    const isNeighbour = previous !== undefined && Math.abs(span.from - previous.span.to) <= NEIGHBOUR_GAP;
    return isNeighbour && previous.directive === last.directive && previous.span.text !== span.text;
  }

  function rewriteSpan(span: FoundSpan): ReturnType<typeof rewrite> {
    const parses = read(span);
    if (parses.length === 0) return NO_RULE;
    const rewriting = languageWithCode(span.language).rewriting();
    const context = contexts.get(span.language) ?? contextOf(text, rewriting);
    contexts.set(span.language, context);
    const obstacles: string[] = [];
    const place = neighbourhoodOf(span, rewriting.doubts.reach);
    let outcome = rewrite(parses, {
      span,
      rewriting,
      context,
      obstacles,
      isWhole: isWholeSentence(document, span),
      ...place,
    });
    const clauses =
      'directive' in outcome ? clausesOf({ from: 0, text: outcome.directive, raw: outcome.directive }) : [];
    // A prompt that repeats a span gets its directive again. Two different spans never become one sentence twice.
    const isSaid = (clause: string): boolean =>
      isInPrompt(clause) || (said.has(clause) && said.get(clause) !== wordingOf(span));
    if ('directive' in outcome && repeatsNeighbour(span, outcome.directive, place.before)) outcome = SAID_ALREADY;
    if ('acceptance' in outcome && clauses.every(isSaid)) outcome = SAID_ELSEWHERE;
    if ('directive' in outcome && !context.accept(span.text, outcome.directive)) outcome = UNSETTLES;
    if ('reason' in outcome) obstacles.forEach((name) => context.relyOn(name));
    else {
      if (span.from >= (edits.at(-1)?.to ?? 0))
        edits.push({ from: span.from, to: span.to, directive: outcome.directive });
      for (const clause of clauses) if (!said.has(clause)) said.set(clause, wordingOf(span));
    }
    return outcome;
  }

  return (span) => {
    if (!outcomes.has(span.from)) outcomes.set(span.from, rewriteSpan(span));
    return outcomes.get(span.from)!;
  };
}
