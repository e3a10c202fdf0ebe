import { parsePattern, PatternError, type Pattern } from '../../../schemas/pattern.js';
import {
  anyTokens,
  choice,
  matchFrom,
  oneToken,
  optional,
  sequence,
  series,
  slot,
  words,
  type Matcher,
} from './matcher.js';
import type { Rewriting } from '../../languages/rewriting.js';
import { tokenise, type Token } from './tokens.js';

export type Compile = (source: string) => Matcher;

/** Gives the function that compiles a language's patterns. Each named list is compiled once. */
export function compilerFor(rewriting: Rewriting): Compile {
  // No pattern is looked up by these. An opener can supply its words, so a span may match without holding them.
  const untelling = [rewriting.common, ...rewriting.openers.map(({ implies = '' }) => implies)];
  const unindexed = new Set(untelling.flatMap((text) => tokenise(text, rewriting).map(({ key }) => key)));
  const texts = new Map<string, Matcher>();
  const compile = (source: string): Matcher => build(parsePattern(source));
  const lists = new Map<string, Matcher>([
    ['literal', oneToken(({ kind }) => kind === 'literal' || kind === 'variable')],
    ['word', oneToken(({ kind }) => kind === 'word')],
    ['rest', anyTokens(Infinity, () => true)],
    ['phrase', anyTokens(rewriting.phraseLength, (tokens, at) => continuesPhrase(tokens, at))],
  ]);
  const digits = oneToken(({ kind }) => kind === 'number' || kind === 'variable');
  lists.set('number', rewriting.lists.numeral ? choice([digits, listNamed('numeral')]) : digits);
  const separator = compile(rewriting.separator);
  const phraseStop = compile(rewriting.phraseStop);

  function continuesPhrase(tokens: Token[], at: number): boolean {
    return tokens[at]!.kind !== 'mark' && matchFrom(phraseStop, tokens, at).length === 0;
  }

  function wordsOf(text: string): Matcher {
    if (!texts.has(text)) {
      const keys = tokenise(text, rewriting).map(({ key }) => key);
      texts.set(
        text,
        words(
          keys,
          keys.filter((key) => !unindexed.has(key)),
        ),
      );
    }
    return texts.get(text)!;
  }

  function listNamed(name: string): Matcher {
    if (!lists.has(name)) {
      const list = rewriting.lists[name];
      if (list === undefined) throw new PatternError(`there is no list <${name}>`);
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
