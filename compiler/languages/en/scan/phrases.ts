// Pieces of regex that several of the English scanner's patterns share.
import { anyOf, source } from '../../../patterns.js';

/** One of the lists' entries, as a whole word. */
export const word = (...lists: string[]): string => source`${anyOf(...lists)}(?![\w'-])`;

/**
 * One of the lists' entries, each a single word. V8 compiles a copy of a group for each path that leads to it,
 * but a lookahead only once, which matters at start-up when the lists are long.
 */
export const oneWord = (...lists: string[]): string => source`(?=${word(...lists)})[\w-]+\b`;

/** Up to `most` words of any kind, each with its space. */
export const gap = (most: number): string => `(?:[^ ]+ ){0,${most}}`;

/** From one to `most` words, none of which opens a subordinate clause. */
export const subject = (most: number): string => source`(?:
  (?!(?:if|when|that|which|who|what|why|how|where|whether|because|unless|and|but|so|i|we|says?|think|believe|claim)\b)[^ ,;:—]{1,60}\x20
){1,${String(most)}}?`;

export const DONT = `(?:do ?not|don'?t|do'nt)`;

/** The cue of a negative imperative. */
export const NEVER = source`(?:
  (?:${DONT}|never)(?: ever)?|(?:always |strictly )?avoid|(?:refrain|abstain|(?:stay|steer) away) from|steer clear of|
  (?:try|aim|prefer|remember|take care|be careful|be sure|make sure|try your best) (?:not to|to not|to never|never to|to avoid)|
  (?:must|should|shall)(?: not|n't| never)|under no circumstances?|in no case|on no account|at no (?:point|time)|
  (?:there(?:'s| is) )?no need (?:to|for)
)(?![\w'-])`;
