// The syntax of a rule's patterns and directives. It is free of zod, because the compiler reads it at run time too.

export type Pattern =
  | { kind: 'text'; text: string }
  | { kind: 'list'; name: string }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  | { kind: 'optional' | 'series'; part: Pattern }
  | { kind: 'slot'; name: string; part: Pattern };

export class PatternError extends Error {}

/** The lists that the matcher itself provides, in every language. */
export const CORE_LISTS = ['number', 'literal', 'word', 'phrase', 'rest'] as const;

const PIECE = /<[\w-]+>|\{\w+[:}]|[()[\]{}<>|+]|[^()[\]{}<>|+]+/g;
const CLOSERS = new Set([')', ']', '}']);
const MAX_DEPTH = 12;

/** Reads `words`, `(one|other)`, `[optional]`, `<list>`, `{slot}`, `{slot:pattern}` and a trailing `+`. */
export function parsePattern(source: string): Pattern {
  const pieces = (source.match(PIECE) ?? []).filter((piece) => piece.trim() !== '');
  let next = 0;

  function group(closer: string | undefined, depth: number): Pattern {
    if (depth > MAX_DEPTH) throw new PatternError(`brackets are nested more than ${MAX_DEPTH} deep; split the pattern`);
    const choices: Pattern[][] = [[]];
    for (let piece = pieces[next++]; piece !== closer; piece = pieces[next++]) {
      const parts = choices.at(-1)!;
      if (piece === undefined) throw new PatternError(`a closing "${closer}" is missing`);
      if (piece === '|') choices.push([]);
      else parts.push(piece === '+' ? series(parts.pop()) : element(piece, depth + 1));
    }
    if (choices.some((parts) => parts.length === 0)) {
      throw new PatternError('a choice is empty; write [word] for something that may be absent');
    }
    const sequences = choices.map((parts): Pattern => (parts.length > 1 ? { kind: 'sequence', parts } : parts[0]!));
    return sequences.length > 1 ? { kind: 'choice', parts: sequences } : sequences[0]!;
  }

  function element(piece: string, depth: number): Pattern {
    if (piece === '(') return group(')', depth);
    if (piece === '[') return { kind: 'optional', part: group(']', depth) };
    if (CLOSERS.has(piece)) throw new PatternError(`"${piece}" closes a bracket that was never opened`);
    if (/^[{<>]$/.test(piece)) throw new PatternError(`"${piece}" must be part of a {slot} or a <list>`);
    if (piece.startsWith('<')) return { kind: 'list', name: piece.slice(1, -1) };
    if (!piece.startsWith('{')) return { kind: 'text', text: piece.trim() };
    const part: Pattern = piece.endsWith(':') ? group('}', depth) : { kind: 'list', name: 'phrase' };
    return { kind: 'slot', name: piece.slice(1, -1), part };
  }

  return group(undefined, 0);
}

function series(part: Pattern | undefined): Pattern {
  if (!part || part.kind === 'text' || [...walk(part)].some(({ kind }) => kind === 'series')) {
    throw new PatternError('"+" must follow a (group) or a <list> that holds no other "+"');
  }
  return { kind: 'series', part };
}

/** A pattern and everything inside it. */
export function* walk(pattern: Pattern): Generator<Pattern> {
  yield pattern;
  if ('part' in pattern) yield* walk(pattern.part);
  if ('parts' in pattern) for (const part of pattern.parts) yield* walk(part);
}

/** In a directive: `{name}` or `{name|text for when it is absent}`. */
export const BLANK = /\{(\w+)(?:\|([^{}]*))?\}/g;

/** In a directive: `[ words around a {name}]`, dropped when the name is absent. Other brackets are plain text. */
export const OPTIONAL_SECTION = /\[([^[\]{}]*\{\w+\}[^[\]]*)\]/g;

export const blanksOf = (directive: string): string[] => Array.from(directive.matchAll(BLANK), (match) => match[1]!);
