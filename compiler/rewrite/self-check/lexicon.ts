import type { SelfCheckWords } from './types.js';
import { LITERAL, VARIABLE } from './mask-quotes.js';

const LETTER = '[a-z\\u00c0-\\u024f]';

const QUANTITY = '(?:(?<!\\d)\\d{1,15}(?:\\.\\d{1,15})?)';

function source(list: string): string {
  const fragments = list.replace(/\|\s*\n\s*/g, '|').split(/,\s+/);
  return `(?:${fragments.join('|')})`.replaceAll('#', QUANTITY);
}

function compile(words: SelfCheckWords) {
  // An edge is any place that is not between two letters, so a fragment may start or end with a symbol.
  const edge = words.spaced ? `(?:(?<!${LETTER})|(?!${LETTER}))` : '';
  const whole = (list: string) => `${edge}${source(list)}${edge}`;
  return {
    words,
    negation: new RegExp(whole(words.negations)),
    notNegation: new RegExp(whole(words.notNegations), 'g'),
    fuzzy: new RegExp(whole(words.fuzzy)),
    notFuzzy: new RegExp(whole(words.notFuzzy), 'g'),
    format: new RegExp(whole(words.formats)),
    idleFormat: new RegExp(whole(words.idleFormats), 'g'),
    boundary: new RegExp(whole(words.boundaries)),
    restriction: words.restrictions && new RegExp(whole(words.restrictions.words)),
    step: new RegExp(whole(words.steps), 'g'),
    fixedReply: new RegExp(`${whole(words.replyVerbs)}(?:(?!${whole(words.examples)})[^.;。]){0,80}${LITERAL}`),
    idleNumber: new RegExp(whole(words.idleNumbers), 'g'),
    limitBefore: new RegExp(`${whole(words.limits)} ?(?:a )?$`),
    limitedVariable: new RegExp(`${whole(words.limits)} ?${VARIABLE}`),
    estimateBefore: new RegExp(`${whole(words.estimates.before)} ?[$€£¥]?$`),
    estimateAfter: new RegExp(`^ ?${whole(words.estimates.after)}`),
    units: words.units.split(/,\s+/).map((unit) => new RegExp(`^[ -]?${unit}${edge}`)),
    scaled: new RegExp(`(?<![\\d.])(\\d{1,12}(?:\\.\\d{1,6})?) ?(${Object.keys(words.scales).join('|')})${edge}`, 'g'),
    joiner: new RegExp(whole(words.lists.joiners)),
    pursuit: new RegExp(whole(words.lists.pursuits)),
    abstract: new RegExp(whole(words.lists.abstract)),
    concrete: new RegExp(whole(words.lists.concrete)),
  };
}

export type Lexicon = ReturnType<typeof compile>;

const compiled = new Map<SelfCheckWords, Lexicon>();

/** A language's word lists as regexes, built on first use. */
export function lexiconOf(words: SelfCheckWords): Lexicon {
  if (!compiled.has(words)) compiled.set(words, compile(words));
  return compiled.get(words)!;
}
