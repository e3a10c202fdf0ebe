import type { CheckReader } from '../constraints/checks/types.js';
import type { Rewriting } from './rewriting.js';
import type { SelfCheckWords } from '../rewrite/self-check/types.js';
import type { Grammar } from './grammar.js';
import type { Wording } from './lint-wording.js';

/**
 * All that the compiler knows of one language. Its rules are the YAML files in `languages/<code>/rules`.
 * Each part that is a function is costly to build: wrap it in `lazy`, so that only text in the language pays for it.
 */
export interface Language {
  /** The name of its folder, and a rule's `language`. */
  code: string;
  /** In English, for messages. */
  name: string;
  /** Finds a letter of its script or, if it shares one with a language later in the list, a word of its own. */
  script: RegExp;
  /** Rewrites variant characters to those that the patterns use, one for one. */
  fold?: (text: string) => string;
  /**
   * How surely folded text is in this language. It is set against the signs of languages that have no `Language`, which
   * count 1 for each common word and 1/2 for each letter of another script.
   */
  evidenceIn: (text: string) => number;
  grammar: () => Grammar;
  rewriting: () => Rewriting;
  checks: () => CheckReader;
  selfCheck: () => SelfCheckWords;
  lint: () => Wording;
}
