import type { Rule } from '../../../schemas/rule.js';
import { remembering } from '../../remember.js';
import { compilerFor } from './compile.js';
import { indexRules, type RulePattern, type IndexedRule } from './keywords.js';
import { matchFrom, mayStart, needsTest, sequence, type Capture, type Matcher, type State } from './matcher.js';
import type { Opener, Rewriting } from '../../languages/rewriting.js';
import { tokenise, type Token } from './tokens.js';

export interface RuleMatch {
  rule: IndexedRule;
  type: 'N' | 'V';
  captures: Capture | null;
  free: boolean;
}

/** One way to account for a whole span. */
export interface SpanParse {
  form: string;
  /** What the opener and the closer captured. */
  frame: (Capture | null)[];
  /** For each item of a list, or for the one item, the rules that match it, best first. */
  items: RuleMatch[][];
}

/** An opener, compiled together with what may close the span. */
interface Frame extends Pick<Opener, 'form' | 'negative'> {
  opener: Matcher;
  implied: Token[];
  closer: Matcher;
  fits: (tokens: Token[]) => boolean;
}

/** Longer than any span that a rule can account for. The limit keeps the work for one span constant. */
const MAX_SPAN_LENGTH = 320;
const MAX_ITEMS = 5;
const MAX_REMEMBERED = 200;

/** A general rule takes any named thing, so it reads only the spans that no other rule does. */
export const isGeneral = ({ id }: Pick<Rule, 'id'>): boolean => id.includes('/general/');

export type Reader = (text: string) => SpanParse[];

/** Gives the function that reads a span with the given rules, the earlier ones first. */
export function readerFor(rewriting: Rewriting, rules: IndexedRule[], own: ReadonlySet<Rule>): Reader {
  const compile = compilerFor(rewriting);
  const neutralVerb = tokenise(rewriting.neutralVerb, rewriting);
  const closer = compile(`[${rewriting.closer}]`);
  const frames = rewriting.openers.map(({ pattern, negative, form, implies = '', ending }): Frame => {
    const end = ending ? compile(ending) : null;
    return {
      negative,
      form,
      opener: compile(pattern),
      implied: tokenise(implies, rewriting),
      closer: end ? sequence([end, closer]) : closer,
      fits: end ? needsTest(end, []) : () => true,
    };
  });
  const candidatesFor = indexRules(rules, compile, [...neutralVerb, ...frames.flatMap(({ implied }) => implied)]);
  const separator = compile(rewriting.separator);
  const shared = compile(`[${rewriting.shared}]`);

  /** Users' rules come first, then rules that name every word, then those with a free slot. */
  const rank = ({ rule, free }: RuleMatch): number => (own.has(rule) ? 0 : free ? 2 : 1);

  /** The matches from the first token, under the index at which each ends. */
  function matchesByEnd(tokens: Token[], entries: RulePattern[]): Map<number, RuleMatch[]> {
    const found = new Map<number, RuleMatch[]>();
    for (const { rule, type, matcher } of entries) {
      for (const { at: end, captures, free } of matchFrom(matcher(), tokens, 0)) {
        found.set(end, [...(found.get(end) ?? []), { rule, type, captures, free }]);
      }
    }
    for (const matches of found.values()) matches.sort((a, b) => rank(a) - rank(b));
    return found;
  }

  const matchesOf = (item: Token[], entries: RulePattern[]): RuleMatch[] =>
    matchesByEnd(item, entries).get(item.length) ?? [];

  function splitList(tokens: Token[]): Token[][] {
    const items: Token[][] = [[]];
    for (let at = 0; at < tokens.length;) {
      const end = furthest(matchFrom(separator, tokens, at));
      if (end > at) items.push([]);
      else items.at(-1)!.push(tokens[at]!);
      at = Math.max(end, at + 1);
    }
    return items;
  }

  /** In "don't remove emojis or tables" the second item is "remove tables", and must never be read as "tables". */
  function readList(tokens: Token[], entries: RulePattern[]): RuleMatch[][] | null {
    const [first = [], ...others] = splitList(tokens);
    if (others.length === 0 || others.length >= MAX_ITEMS) return null;
    const isThing = (item: Token[]): boolean =>
      matchesOf([...neutralVerb, ...item], entries).some((match) => !match.free);
    const lentBy = (item: Token[]): Token[] | null => {
      const words = item.slice(0, furthest(matchFrom(shared, item, 0)));
      return words.length > 0 || isThing(item) ? words : null;
    };
    const items = [matchesOf(first, entries)];
    let lender = first;
    for (const item of others) {
      if (items.at(-1)!.length === 0) return null;
      const alone = isThing(item) ? [] : matchesOf(item, entries);
      if (alone.length > 0) lender = item;
      const lent = alone.length > 0 ? null : lentBy(lender);
      items.push(lent ? matchesOf([...lent, ...item], entries).filter((match) => !match.free) : alone);
    }
    return items.at(-1)!.length > 0 ? items : null;
  }

  function readAfter(
    { form, implied, closer }: Frame,
    opened: State,
    span: Token[],
    entries: RulePattern[],
  ): SpanParse[] {
    const tokens = [...implied, ...span.slice(opened.at)];
    const byEnd = matchesByEnd(tokens, entries);
    if (byEnd.size === 0) return [];
    const singles: SpanParse[] = [];
    const lists: SpanParse[] = [];
    // A list needs a first item that a rule matches, with a separator after it.
    const firstItem = Math.min(...[...byEnd.keys()].filter((end) => matchFrom(separator, tokens, end).length > 0));
    for (let end = tokens.length; end > implied.length; end--) {
      const matches = byEnd.get(end);
      if (!matches && end <= firstItem) continue;
      const closed = matchFrom(closer, tokens, end).find(({ at }) => at === tokens.length);
      if (!closed) continue;
      const frame = [opened.captures, closed.captures];
      if (matches) singles.push({ form, frame, items: [matches] });
      const items = end > firstItem && readList(tokens.slice(0, end), entries);
      if (items) lists.push({ form, frame, items });
    }
    return [...singles, ...lists];
  }

  function read(tokens: Token[]): SpanParse[] {
    const mayForbid = frames.some(
      ({ negative, opener, fits }) => negative && fits(tokens) && matchFrom(opener, tokens, 0).length > 0,
    );
    const candidates = candidatesFor(tokens, mayForbid);
    const general = candidates.filter(({ rule }) => isGeneral(rule) && !own.has(rule));
    if (general.length === 0) return readWith(candidates, tokens);
    const parses = readWith(
      candidates.filter((entry) => !general.includes(entry)),
      tokens,
    );
    return parses.length > 0 ? parses : readWith(general, tokens);
  }

  function readWith(candidates: RulePattern[], tokens: Token[]): SpanParse[] {
    if (candidates.length === 0) return [];
    const forbidding = candidates.filter(({ negative }) => negative);
    const asking = candidates.filter(({ negative }) => !negative);
    const parses: SpanParse[] = [];
    for (const frame of frames) {
      const entries = frame.negative ? forbidding : asking;
      if (entries.length === 0 || !mayStart(frame.opener, tokens[0]) || !frame.fits(tokens)) continue;
      const [implied] = frame.implied;
      if (implied && !entries.some(({ matcher }) => mayStart(matcher(), implied))) continue;
      for (const opened of matchFrom(frame.opener, tokens, 0))
        parses.push(...readAfter(frame, opened, tokens, entries));
    }
    const isOwn = ({ items }: SpanParse): number => Number(own.has(items[0]![0]!.rule));
    return parses.sort((a, b) => isOwn(b) - isOwn(a));
  }

  // A span is read up to three times: to claim it, to name it and to rewrite it.
  const readText = remembering((text) => read(tokenise(text, rewriting)), MAX_REMEMBERED);
  return (text) => (text.length > MAX_SPAN_LENGTH ? [] : readText(text));
}

const furthest = (states: State[]): number => states.reduce((most, { at }) => Math.max(most, at), 0);
