import type { Rule } from '../../schemas/rule.js';
import {
  compilerFor,
  indexBy,
  matchFrom,
  rarestNeed,
  sequence,
  type Capture,
  type Matcher,
  type State,
} from './matcher.js';
import type { Opener, RewritingPack } from './pack.js';
import { tokenise, type Token } from './tokens.js';

export interface Match {
  rule: Rule;
  type: 'N' | 'V';
  captures: Capture | null;
  free: boolean;
}

/** One way to account for a whole span. */
export interface Reading {
  form: string;
  /** What the opener and the closer captured. */
  frame: (Capture | null)[];
  /** For each item of a list, or for the one item, the rules that match it, best first. */
  items: Match[][];
}

/** An opener, compiled together with what may close the span. */
interface Frame extends Pick<Opener, 'form' | 'negative'> {
  opener: Matcher;
  implied: Token[];
  closer: Matcher;
}

interface Entry {
  rule: Rule;
  type: 'N' | 'V';
  matcher: Matcher;
  order: number;
}

/** Longer than any span that a rule can account for. The limit keeps the work for one span constant. */
const MAX_SPAN_LENGTH = 320;
const MAX_ITEMS = 5;
const MAX_REMEMBERED = 2000;

export type Reader = (text: string) => Reading[];

/** Gives the function that reads a span with the given rules, the earlier ones first. */
export function readerFor(pack: RewritingPack, rules: Rule[], own: ReadonlySet<Rule>): Reader {
  const compile = compilerFor(pack);
  const candidatesFor = indexRules(rules, compile);
  const closer = compile(`[${pack.closer}]`);
  const frames = pack.openers.map(({ pattern, negative, form, implies = '', ending }): Frame => ({
    negative,
    form,
    opener: compile(pattern),
    implied: tokenise(implies, pack),
    closer: ending ? sequence([compile(ending), closer]) : closer,
  }));
  const separator = compile(pack.separator);
  const shared = compile(`[${pack.shared}]`);
  const neutralVerb = tokenise(pack.neutralVerb, pack);
  const remembered = new Map<string, Reading[]>();

  /** Users' rules come first, then rules that name every word, then those with a free slot. */
  const rank = ({ rule, free }: Match): number => (own.has(rule) ? 0 : free ? 2 : 1);

  /** The matches from the first token, under the index at which each ends. */
  function matchesByEnd(tokens: Token[], negative: boolean): Map<number, Match[]> {
    const found = new Map<number, Match[]>();
    for (const { rule, type, matcher } of candidatesFor(tokens, negative)) {
      for (const { at: end, captures, free } of matchFrom(matcher, tokens, 0)) {
        found.set(end, [...(found.get(end) ?? []), { rule, type, captures, free }]);
      }
    }
    for (const matches of found.values()) matches.sort((a, b) => rank(a) - rank(b));
    return found;
  }

  const matchesOf = (item: Token[], negative: boolean): Match[] => matchesByEnd(item, negative).get(item.length) ?? [];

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
  function readList(tokens: Token[], negative: boolean): Match[][] | null {
    const [first = [], ...others] = splitList(tokens);
    if (others.length === 0 || others.length >= MAX_ITEMS) return null;
    const isThing = (item: Token[]): boolean =>
      matchesOf([...neutralVerb, ...item], negative).some((match) => !match.free);
    const lentBy = (item: Token[]): Token[] | null => {
      const words = item.slice(0, furthest(matchFrom(shared, item, 0)));
      return words.length > 0 || isThing(item) ? words : null;
    };
    const items = [matchesOf(first, negative)];
    let lender = first;
    for (const item of others) {
      if (items.at(-1)!.length === 0) return null;
      const alone = isThing(item) ? [] : matchesOf(item, negative);
      if (alone.length > 0) lender = item;
      const lent = alone.length > 0 ? null : lentBy(lender);
      items.push(lent ? matchesOf([...lent, ...item], negative).filter((match) => !match.free) : alone);
    }
    return items.at(-1)!.length > 0 ? items : null;
  }

  function readAfter({ form, negative, implied, closer }: Frame, opened: State, span: Token[]): Reading[] {
    const tokens = [...implied, ...span.slice(opened.at)];
    const byEnd = matchesByEnd(tokens, negative);
    const singles: Reading[] = [];
    const lists: Reading[] = [];
    for (let end = tokens.length; end > implied.length && byEnd.size > 0; end--) {
      const closed = matchFrom(closer, tokens, end).find(({ at }) => at === tokens.length);
      if (!closed) continue;
      const frame = [opened.captures, closed.captures];
      const matches = byEnd.get(end);
      if (matches) singles.push({ form, frame, items: [matches] });
      const items = readList(tokens.slice(0, end), negative);
      if (items) lists.push({ form, frame, items });
    }
    return [...singles, ...lists];
  }

  function read(tokens: Token[]): Reading[] {
    const readings = frames.flatMap((frame) =>
      matchFrom(frame.opener, tokens, 0).flatMap((opened) => readAfter(frame, opened, tokens)),
    );
    const isOwn = ({ items }: Reading): number => Number(own.has(items[0]![0]!.rule));
    return readings.sort((a, b) => isOwn(b) - isOwn(a));
  }

  // A span is read up to three times: to claim it, to name it and to rewrite it.
  return (text) => {
    if (text.length > MAX_SPAN_LENGTH) return [];
    let readings = remembered.get(text);
    if (!readings) {
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      remembered.set(text, (readings = read(tokenise(text, pack))));
    }
    return readings;
  };
}

const furthest = (states: State[]): number => states.reduce((most, { at }) => Math.max(most, at), 0);

/** Gives the function that finds the few patterns whose keyword is among some tokens. */
function indexRules(
  rules: Rule[],
  compile: (source: string) => Matcher,
): (tokens: Token[], negative: boolean) => Entry[] {
  const indexOf = (negative: boolean): Map<string, Entry[]> => {
    const entries: Entry[] = [];
    for (const rule of rules) {
      for (const key of negative ? (['forbids'] as const) : (['asks', 'idioms'] as const)) {
        for (const source of rule[key] ?? []) {
          entries.push({
            rule,
            type: key === 'asks' ? 'V' : 'N',
            matcher: compile(source),
            order: entries.length,
          });
        }
      }
    }
    return indexBy(entries, ({ matcher }) => rarestNeed(matcher) ?? ['']);
  };
  const indexes: Map<string, Entry[]>[] = [];
  return (tokens, negative) => {
    const index = (indexes[Number(negative)] ??= indexOf(negative));
    const found = new Set(index.get(''));
    for (const { key } of tokens) index.get(key)?.forEach((entry) => found.add(entry));
    return [...found].sort((a, b) => a.order - b.order);
  };
}
