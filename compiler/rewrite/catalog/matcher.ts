// A matcher takes the set of positions reached so far to the next such set, with one state kept for each position.
// Nothing backtracks, so the work is polynomial in the pattern's size and the span's length, whoever wrote the pattern.
import type { Token } from './tokens.js';

export interface Capture {
  name: string;
  first: Token;
  last: Token;
  previous: Capture | null;
}

export interface State {
  /** The index of the next token. */
  at: number;
  captures: Capture | null;
  /** Where each slot that is still open began, innermost first. */
  opened: { at: number; outer: State['opened'] } | null;
  /** It passed over words that the pattern does not name. */
  free: boolean;
}

export interface Matcher {
  /** Adds each state in which a match from one of `states` can end. Of two at one position, the earlier stays. */
  run(tokens: Token[], states: State[], ends: State[]): void;
  /** The keys that a match can start with; null when it can start with anything, or be empty. */
  starts: string[] | null;
  startSet: Set<string> | null;
  /** For an optional pattern, the pattern inside it. */
  inner?: Matcher;
  /** Sets of keys. A match holds a key from every set. */
  needs(): string[][];
}

function add(ends: State[], state: State): void {
  for (const end of ends) if (end.at === state.at) return;
  ends.push(state);
}

const movedTo = ({ captures, opened, free }: State, at: number): State => ({ at, captures, opened, free });

const NONE: State[] = [];

/** Most tries fail on their first token, so that is looked up before any state is made. */
export function mayStart(matcher: Matcher, token: Token | undefined): boolean {
  return !matcher.starts || (token !== undefined && (matcher.startSet ??= new Set(matcher.starts)).has(token.key));
}

function advance(matcher: Matcher, tokens: Token[], states: State[]): State[] {
  if (states.length === 1 && !mayStart(matcher, tokens[states[0]!.at])) return NONE;
  const ends: State[] = [];
  matcher.run(tokens, states, ends);
  return ends;
}

/** The states in which a match that starts at token `at` can end. */
export const matchFrom = (matcher: Matcher, tokens: Token[], at: number): State[] =>
  mayStart(matcher, tokens[at]) ? advance(matcher, tokens, [{ at, captures: null, opened: null, free: false }]) : NONE;

export const words = (keys: string[], needed: string[]): Matcher => ({
  starts: keys.length > 0 ? [keys[0]!] : null,
  startSet: null,
  needs: () => needed.map((key) => [key]),
  run(tokens, states, ends) {
    for (const state of states) {
      let index = 0;
      while (index < keys.length && tokens[state.at + index]?.key === keys[index]) index++;
      if (index === keys.length) add(ends, movedTo(state, state.at + index));
    }
  },
});

export const oneToken = (accepts: (token: Token) => boolean): Matcher => ({
  starts: null,
  startSet: null,
  needs: () => [],
  run(tokens, states, ends) {
    for (const state of states) {
      const token = tokens[state.at];
      if (token && accepts(token)) add(ends, movedTo(state, state.at + 1));
    }
  },
});

export const anyTokens = (most: number, accepts: (tokens: Token[], at: number) => boolean): Matcher => ({
  starts: null,
  startSet: null,
  needs: () => [],
  run(tokens, states, ends) {
    const passed: boolean[] = [];
    for (const { at, captures, opened } of states) {
      for (let next = at; next < Math.min(tokens.length, at + most); next++) {
        if (passed[next]) continue;
        if (!accepts(tokens, next)) break;
        passed[next] = true;
        add(ends, { at: next + 1, captures, opened, free: true });
      }
    }
  },
});

function startsOf([first, ...others]: Matcher[]): string[] | null {
  if (!first?.inner) return first?.starts ?? null;
  const later = first.inner.starts && startsOf(others);
  return later && [...first.inner.starts!, ...later];
}

export const sequence = (parts: Matcher[]): Matcher => ({
  starts: startsOf(parts),
  startSet: null,
  needs: () => parts.flatMap((part) => part.needs()),
  run(tokens, states, ends) {
    let reached = states;
    for (const part of parts) {
      if (part.inner && reached.length === 1 && !mayStart(part.inner, tokens[reached[0]!.at])) continue;
      if ((reached = advance(part, tokens, reached)).length === 0) return;
    }
    for (const end of reached) add(ends, end);
  },
});

const chance = (keys: string[]): number => keys.reduce((sum, key) => sum + 3 ** -Math.min(key.length, 6), 0);

/** Of the sets that a match needs, the one least likely to be in a span by chance: long words, and few of them. */
export function rarestNeed(matcher: Matcher): string[] | undefined {
  return matcher.needs().toSorted((a, b) => chance(a) - chance(b))[0];
}

function holdsAny(tokens: Token[], keys: Set<string>): boolean {
  for (const token of tokens) if (keys.has(token.key)) return true;
  return false;
}

/** Gives a quick test that tokens hold the words that a match needs. The `given` ones count as held. */
export function needsTest(matcher: Matcher, given: Token[]): (tokens: Token[]) => boolean {
  // The rarest comes last, since an index has usually picked the pattern by it.
  const [rarest, ...others] = [...matcher.needs(), ...(matcher.starts ? [matcher.starts] : [])].sort(
    (a, b) => chance(a) - chance(b),
  );
  const needs = (rarest ? [...others, rarest] : [])
    .map((keys) => new Set(keys))
    .filter((keys) => !holdsAny(given, keys));
  return (tokens) => {
    for (const keys of needs) if (!holdsAny(tokens, keys)) return false;
    return true;
  };
}

export function choice(parts: Matcher[]): Matcher {
  const open = parts.filter((part) => !part.starts);
  let byStart: Map<string, Matcher[]> | undefined;
  let needed: string[][] | undefined;
  return {
    starts: open.length > 0 ? null : parts.flatMap((part) => part.starts!),
    startSet: null,
    needs() {
      if (needed) return needed;
      const needs = parts.map(rarestNeed);
      return (needed = needs.every((keys) => keys !== undefined) ? [needs.flat()] : []);
    },
    run(tokens, states, ends) {
      byStart ??= indexBy(parts, (part) => part.starts ?? []);
      let starting: Matcher[] | undefined;
      for (const { at } of states) {
        const here = byStart.get(tokens[at]?.key ?? '');
        if (here) starting = starting ? [...new Set([...starting, ...here])] : here;
      }
      if (starting) for (const part of starting) part.run(tokens, states, ends);
      for (const part of open) part.run(tokens, states, ends);
    },
  };
}

export function indexBy<Item>(items: Item[], keysOf: (item: Item) => string[]): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const listed = index.get(key);
      if (!listed) index.set(key, [item]);
      else if (listed.at(-1) !== item) listed.push(item);
    }
  }
  return index;
}

export const optional = (part: Matcher): Matcher => ({
  inner: part,
  starts: null,
  startSet: null,
  needs: () => [],
  run(tokens, states, ends) {
    // Of two ways to one position, that which matched an earlier optional part wins.
    for (const end of advance(part, tokens, states)) if (!states.some(({ at }) => at === end.at)) add(ends, end);
    for (const state of states) add(ends, state);
  },
});

export const series = (item: Matcher, separator: Matcher): Matcher => ({
  starts: item.starts,
  startSet: null,
  needs: () => item.needs(),
  run(tokens, states, ends) {
    const reached = advance(item, tokens, states);
    for (let done = 0; done < reached.length;) {
      const separated = advance(separator, tokens, reached.slice(done));
      done = reached.length;
      if (separated.length > 0) item.run(tokens, separated, reached);
    }
    for (const end of reached) add(ends, end);
  },
});

export const slot = (name: string, part: Matcher): Matcher => ({
  starts: part.starts,
  startSet: null,
  needs: () => part.needs(),
  run(tokens, states, ends) {
    const entered = states.map(({ at, captures, opened, free }) => ({
      at,
      captures,
      opened: { at, outer: opened },
      free,
    }));
    for (const { at, captures, opened, free } of advance(part, tokens, entered)) {
      const from = opened!.at;
      const capture = at > from ? { name, first: tokens[from]!, last: tokens[at - 1]!, previous: captures } : captures;
      add(ends, { at, captures: capture, opened: opened!.outer, free });
    }
  },
});
