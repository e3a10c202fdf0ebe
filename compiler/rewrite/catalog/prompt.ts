import type { FoundSpan } from '../../constraints/types.js';
import { readDocument } from '../../document/index.js';
import { languageWithCode } from '../../languages/index.js';
import { contextOf, type PromptContext } from './context.js';
import { isWholeSentence, leadInOf } from './place.js';
import type { SpanParse } from './reader.js';
import { NO_RULE, rewrite } from './rewriter.js';
import type { Catalog } from './types.js';

const SURROUNDING_LENGTH = 240;
/** Punctuation, a list marker or an "and" is all that stands between neighbours. */
const NEIGHBOUR_GAP = 10;
const UNSETTLES = { reason: 'its directive would change how an earlier constraint reads' };
const SAID_ALREADY = { reason: 'the directive before it says the same' };
const SAID_ELSEWHERE = { reason: 'its directive would repeat another part of the prompt' };
const BETWEEN_CLAUSES = /[.,;:!?()\r\n。，；：！？]| (?:and|but) /;

const wordingOf = ({ text }: FoundSpan): string => text.toLowerCase();

const clausesOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(BETWEEN_CLAUSES)
    .map((clause) => clause.replace(/^[\s*_>•+-]*(?:please |请)?/, '').trim())
    .filter(Boolean);

/** Rewrites the spans of one prompt, each in the light of the directives written for those before it. */
export function rewriterFor(text: string, read: (span: FoundSpan) => SpanParse[]): ReturnType<Catalog['rewriterFor']> {
  const document = readDocument(text);
  const contexts = new Map<string, PromptContext>();
  // A directive becomes part of the context, so a span that is asked about twice must not meet its own.
  const outcomes = new Map<number, ReturnType<typeof rewrite>>();
  let last: { span: FoundSpan; directive: string } | undefined;
  /** The prompt's clauses and its directives' so far, each of those with the span that it was written for. */
  let said: Map<string, string | null> | undefined;
  let written = { tail: '', to: 0 };

  /** The text before an offset with the directives so far in place, which is what a second pass will read. */
  function textBefore(from: number): string {
    const { tail, to } = from >= written.to ? written : { tail: '', to: 0 };
    return (tail + text.slice(Math.max(to, from - SURROUNDING_LENGTH), from)).slice(-SURROUNDING_LENGTH);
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

  /** A prompt that repeats a span gets its directive again. Two different spans never become one sentence twice. */
  const isSaidElsewhere = (span: FoundSpan, directive: string): boolean =>
    clausesOf(directive).every((clause) => said!.has(clause) && said!.get(clause) !== wordingOf(span));

  function rewriteSpan(span: FoundSpan): ReturnType<typeof rewrite> {
    const parses = read(span);
    if (parses.length === 0) return NO_RULE;
    const rewriting = languageWithCode(span.language).rewriting();
    const context = contexts.get(span.language) ?? contextOf(text, rewriting);
    contexts.set(span.language, context);
    const before = textBefore(span.from);
    const after = text.slice(span.to, span.to + SURROUNDING_LENGTH);
    said ??= new Map(clausesOf(text).map((clause) => [clause, null]));
    const obstacles: string[] = [];
    const place = { isWhole: isWholeSentence(document, span), leadIn: leadInOf(document, span) };
    let outcome = rewrite(parses, { span, rewriting, context, before, after, obstacles, ...place });
    if ('directive' in outcome && repeatsNeighbour(span, outcome.directive, before)) outcome = SAID_ALREADY;
    if ('acceptance' in outcome && isSaidElsewhere(span, outcome.directive)) outcome = SAID_ELSEWHERE;
    if ('directive' in outcome && !context.accept(span.text, outcome.directive)) outcome = UNSETTLES;
    if ('reason' in outcome) obstacles.forEach((name) => context.relyOn(name));
    else {
      written = { tail: before + outcome.directive, to: span.to };
      for (const clause of clausesOf(outcome.directive)) if (!said.has(clause)) said.set(clause, wordingOf(span));
    }
    return outcome;
  }

  return (span) => {
    if (!outcomes.has(span.from)) outcomes.set(span.from, rewriteSpan(span));
    return outcomes.get(span.from)!;
  };
}
