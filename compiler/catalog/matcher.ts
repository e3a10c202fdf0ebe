// Patterns run as sets of positions, with one state kept for each. Nothing backtracks, so the work is bounded by a
// polynomial in the pattern's size and the span's length, whoever wrote the pattern.
import { parsePattern, type Pattern } from '../../schemas/pattern.js';
import type { RewritingPack } from './pack.js';
import { tokenise, type Token } from './tokens.js';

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
  /** It passed over words that the pattern does not name. */
  free: boolean;
}

export interface Matcher {
  /** Adds each state in which a match from `state` can end. */
  run(tokens: Token[], state: State, ends: State[]): void;
  /** The keys that a match can start with; null when it can start with anything, or be empty. */
  starts: string[] | null;
  /** For an optional pattern, the pattern inside it. */
  inner?: Matcher;
  /** Sets of keys. A match holds a key from every set. */
  needs(): string[][];
}

export type Compile = (source: string) => Matcher;

function add(ends: State[], state: State): void {
  for (const end of ends) if (end.at === state.at) return;
  ends.push(state);
}

const movedTo = ({ captures, free }: State, at: number): State => ({ at, captures, free });

function advance(matcher: Matcher, tokens: Token[], states: State[]): State[] {
  const ends: State[] = [];
  for (const state of states) matcher.run(tokens, state, ends);
  return ends;
}

/** The states in which a match that starts at token `at` can end. */
export const matchFrom = (matcher: Matcher, tokens: Token[], at: number): State[] =>
  advance(matcher, tokens, [{ at, captures: null, free: false }]);

const words = (keys: string[], needed: string[]): Matcher => ({
  starts: keys.length > 0 ? [keys[0]!] : null,
  needs: () => needed.map((key) => [key]),
  run(tokens, state, ends) {
    for (let index = 0; index < keys.length; index++) if (tokens[state.at + index]?.key !== keys[index]) return;
    add(ends, movedTo(state, state.at + keys.length));
  },
});

const oneToken = (accepts: (token: Token) => boolean): Matcher => ({
  starts: null,
  needs: () => [],
  run(tokens, state, ends) {
    const token = tokens[state.at];
    if (token && accepts(token)) add(ends, movedTo(state, state.at + 1));
  },
});

const anyTokens = (most: number, accepts: (tokens: Token[], at: number) => boolean): Matcher => ({
  starts: null,
  needs: () => [],
  run(tokens, { at, captures }, ends) {
    const limit = Math.min(tokens.length, at + most);
    for (let next = at; next < limit && accepts(tokens, next); next++)
      add(ends, { at: next + 1, captures, free: true });
  },
});

function startsOf([first, ...others]: Matcher[]): string[] | null {
  if (!first?.inner) return first?.starts ?? null;
  const later = first.inner.starts && startsOf(others);
  return later && [...first.inner.starts!, ...later];
}

export function sequence(parts: Matcher[]): Matcher {
  const starts = startsOf(parts);
  let opening: Set<string> | undefined;
  return {
    starts,
    needs: () => parts.flatMap((part) => part.needs()),
    run(tokens, state, ends) {
      if (starts && !(opening ??= new Set(starts)).has(tokens[state.at]?.key ?? '')) return;
      let states = [state];
      for (const part of parts) if ((states = advance(part, tokens, states)).length === 0) return;
      for (const end of states) add(ends, end);
    },
  };
}

/** Of the sets that a match needs, the one least likely to be in a span by chance: long words, and few of them. */
export function rarestNeed(matcher: Matcher): string[] | undefined {
  const needs = matcher.needs();
  const chance = (keys: string[]): number => keys.reduce((sum, key) => sum + 3 ** -Math.min(key.length, 6), 0);
  return needs.length > 1 ? needs.reduce((best, keys) => (chance(keys) < chance(best) ? keys : best)) : needs[0];
}

function choice(parts: Matcher[]): Matcher {
  const open = parts.filter((part) => !part.starts);
  let byStart: Map<string, Matcher[]> | undefined;
  return {
    starts: open.length > 0 ? null : parts.flatMap((part) => part.starts!),
    needs() {
      const needs = parts.map(rarestNeed);
      return needs.every((keys) => keys !== undefined) ? [needs.flat()] : [];
    },
    run(tokens, state, ends) {
      byStart ??= indexBy(parts, (part) => part.starts ?? []);
      const starting = byStart.get(tokens[state.at]?.key ?? '');
      if (starting) for (const part of starting) part.run(tokens, state, ends);
      for (const part of open) part.run(tokens, state, ends);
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

const optional = (part: Matcher): Matcher => ({
  inner: part,
  starts: null,
  needs: () => [],
  run(tokens, state, ends) {
    part.run(tokens, state, ends);
    add(ends, state);
  },
});

const series = (item: Matcher, separator: Matcher): Matcher => ({
  ...item,
  run(tokens, state, ends) {
    const reached = advance(item, tokens, [state]);
    // The loop also visits the states that it adds.
    for (const end of reached) {
      add(ends, end);
      for (const next of advance(separator, tokens, [end])) item.run(tokens, next, reached);
    }
  },
});

const slot = (name: string, part: Matcher): Matcher => ({
  ...part,
  run(tokens, state, ends) {
    for (const end of advance(part, tokens, [state])) {
      const capture = { name, first: tokens[state.at]!, last: tokens[end.at - 1]!, previous: end.captures };
      add(ends, end.at > state.at ? { ...end, captures: capture } : end);
    }
  },
});

/** Gives the function that compiles a language's patterns. Each named list is compiled once. */
export function compilerFor(pack: RewritingPack): Compile {
  // An opener can supply these, so a span may match without holding them.
  const implied = new Set(pack.openers.flatMap(({ implies = '' }) => tokenise(implies, pack).map(({ key }) => key)));
  const texts = new Map<string, Matcher>();
  const compile = (source: string): Matcher => build(parsePattern(source));
  const lists = new Map<string, Matcher>([
    ['literal', oneToken(({ kind }) => kind === 'literal' || kind === 'variable')],
    ['word', oneToken(({ kind }) => kind === 'word')],
    ['rest', anyTokens(Infinity, () => true)],
    ['phrase', anyTokens(pack.phraseLength, (tokens, at) => continuesPhrase(tokens, at))],
  ]);
  const digits = oneToken(({ kind }) => kind === 'number' || kind === 'variable');
  lists.set('number', pack.lists.numeral ? choice([digits, listNamed('numeral')]) : digits);
  const separator = compile(pack.separator);
  const phraseStop = compile(pack.phraseStop);

  function continuesPhrase(tokens: Token[], at: number): boolean {
    return tokens[at]!.kind !== 'mark' && matchFrom(phraseStop, tokens, at).length === 0;
  }

  function wordsOf(text: string): Matcher {
    if (!texts.has(text)) {
      const keys = tokenise(text, pack).map(({ key }) => key);
      texts.set(
        text,
        words(
          keys,
          keys.filter((key) => !implied.has(key)),
        ),
      );
    }
    return texts.get(text)!;
  }

  function listNamed(name: string): Matcher {
    if (!lists.has(name)) {
      const list = pack.lists[name];
      if (list === undefined) throw new Error(`there is no list <${name}>`);
      lists.set(name, typeof list === 'string' ? compile(list) : oneToken(({ text }) => list.test(text)));
    }
    return lists.get(name)!;
  }

  function build(pattern: Pattern): Matcher {
    switch (pattern.kind) {
      case 'text':
        return wordsOf(pattern.text);
      case 'list':
        return listNamed(pattern.name);
      case 'sequence':
        return sequence(pattern.parts.map(build));
      case 'choice':
        return choice(pattern.parts.map(build));
      case 'optional':
        return optional(build(pattern.part));
      case 'series':
        return series(build(pattern.part), separator);
      case 'slot':
        return slot(pattern.name, build(pattern.part));
    }
  }

  return compile;
}
