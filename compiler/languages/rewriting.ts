import type { Trait } from '../../schemas/rule.js';
import type { Category } from '../../schemas/vocabulary.js';
import type { FoundSpan } from '../constraints/types.js';

export type Slots = Readonly<Record<string, string>>;

/** How a span may begin. What its pattern captures (a subject, a hedge, a scope) goes to `render`. */
export interface Opener {
  pattern: string;
  /** Whether a rule's `forbids` patterns follow it, or its `asks` and `idioms`. */
  negative: boolean;
  /** The language's own name for the grammatical shape. `phrase` selects a rule's `phrase`, where it has one. */
  form: string;
  /** Words that the rule's pattern is to see in the opener's place: "use a formal tone" is read as "sound formal". */
  implies?: string;
  /** What must follow the rule's pattern, ahead of the closer: "tone", in that example. */
  ending?: string;
}

/** The text on either side of a span, cut to a few hundred characters. */
export interface Surroundings {
  before: string;
  after: string;
}

/** Where a span stands in its document. What comes before it has the directives so far in place. */
export interface Neighbourhood extends Surroundings {
  /** The rest of its own sentence. */
  lead: string;
  tail: string;
  /** The sentences on either side of that, nearest first. */
  earlier: string[];
  later: string[];
  /** For a span in a list, the line that leads into the list; otherwise null. */
  leadIn: string | null;
}

export interface DraftDirective extends Neighbourhood {
  span: FoundSpan;
  form: string;
  /** The category of the rule that was chosen, which the prompt may have made another than the span's. */
  category: Category;
  /** One for each item of a list, with its blanks filled. `isPhrase` marks a rule's `phrase`. */
  directives: { text: string; isPhrase: boolean }[];
  /** Its rules are built in. A team vouches for its own, so fewer doubts hold those back. */
  builtIn: boolean;
  traits: readonly Trait[];
  /** Every capture that the directives did not use. `render` has to place each one, or refuse. */
  slots: Slots;
}

/** A language's words for the doubts that every language has about a built-in rule. They read folded text. */
export interface DoubtWords {
  /** A lead-in whose items are things to look for in a piece of work, and a span that may be such an item. */
  criteria: RegExp;
  criterion: RegExp;
  /** Restricts, in a directive or in the rest of its sentence. */
  only: RegExp;
  /** Says already what a directive with the trait would. */
  said: Partial<Record<Trait, RegExp>>;
  /** How many sentences on either side are near. */
  reach: number;
}

/** What a language knows of turning spans into directives. Patterns are in the rules' own syntax. */
export interface Rewriting {
  /** Maps each character to one of equal length, such as a traditional character to its simplified form. */
  fold?(text: string): string;
  /** Maps the inflections of a lower-case word to one key. */
  stem?(word: string): string;
  /** What `<name>` stands for: a pattern, or a test of one token as it was written. */
  lists: Record<string, string | RegExp>;
  /** Where several fit a span, the earlier wins. */
  openers: Opener[];
  /** What may follow a rule's pattern, up to the span's end: scopes, exceptions, hedges. */
  closer: string;
  /** What stands between the items of a list. */
  separator: string;
  /** What the first item of a list lends to the others: its verb and its modifiers. */
  shared: string;
  /** A verb that adds no meaning to a thing. An item that reads the same after it has no verb of its own. */
  neutralVerb: string;
  /** Words that so many spans hold that finding one says nothing about which rules to try. */
  common: string;
  /** Where a `<phrase>` has to end, besides at punctuation. */
  phraseStop: string;
  /** The most tokens in a `<phrase>`. A token is a word, or one Han character. */
  phraseLength: number;
  /** Things to write, by their names. They are sought in the span, then in `requestOf` the folded prompt. */
  tasks: Record<string, RegExp>;
  /** The words in which a prompt says what is to be written. */
  requestOf(text: string): string;
  /** Other facts, sought in the whole folded prompt and in the directives written so far. None may have the `g` flag. */
  contexts: Record<string, RegExp>;
  /** Adapts a directive's own words, before any of the span's are put in: to the span's script, say. */
  localise?(template: string, span: FoundSpan, surroundings: Surroundings): string;
  /** Adapts captured words to a positive sentence: "a or b" becomes "a and b". */
  carry?(words: string, span: FoundSpan, slot: string): string;
  doubts: DoubtWords;
  /** Makes the text that stands in the span's place, or says why none would fit there. */
  render(draft: DraftDirective): string | { reason: string };
  /** For `prohibitions: keep`: a span, followed by its directive. */
  keep(span: string, directive: string): string;
}
