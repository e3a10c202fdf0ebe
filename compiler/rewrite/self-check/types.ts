/**
 * What the self-check knows of a language. Each list holds regex fragments in lower case, separated by commas or line
 * breaks. In a fragment, `#` stands for a number.
 */
export interface SelfCheckWords {
  /** Whether spaces separate words, so that a fragment must match whole words. */
  spaced: boolean;
  /** Brings text to the one spelling that the lists use, such as simplified characters. */
  fold?: (text: string) => string;
  /** For a language in the Latin alphabet: its everyday words, separated by spaces, which tell it from the others. */
  common?: string;
  /** For a language with several sets of characters: the span's, if the directive is wholly in another. */
  wantedCharacters?: (span: string, directive: string) => string | null;
  negations: string;
  /** Words that hold a negation word and forbid nothing: "no-op", 分别. */
  notNegations: string;
  fuzzy: string;
  /** Phrases that hold a fuzzy word and are exact: "rather than", 左右对齐. */
  notFuzzy: string;
  /** Formats, standards and places in a text, which can be checked without a count. */
  formats: string;
  /** Phrases in which one of those is only a topic or a place, and the standard is a quality: "good SQL". */
  idleFormats: string;
  /** Closed boundaries, which a third party can check without a count: "only after the user confirms". */
  boundaries: string;
  /** Words that restrict, such as "only". They close a boundary, unless what they allow `isMatterOfTaste`. */
  restrictions?: { words: string; isMatterOfTaste: (allowed: string) => boolean };
  /** Verbs, in the places where they order a step or an output. Each fragment matches its verb alone. */
  steps: string;
  /** Verbs that make a quotation later in their clause a text to put in the reply. */
  replyVerbs: string;
  /** What makes a quotation after it a mere example. */
  examples: string;
  /** Phrases in which a number measures nothing: "step 1", "number one priority". */
  idleNumbers: string;
  /** What stands before a limit. It makes "one" a count, and a template variable a measure. */
  limits: string;
  /** What stands before, and what after, a number that is only an estimate. */
  estimates: { before: string; after: string };
  /** Units of time, size and text, one fragment for all the spellings of each. A number must keep its unit. */
  units: string;
  /** Finds the numbers that are written in words, in folded text. */
  numberWords: (text: string) => Iterable<NumberWord>;
  /** Words that multiply the digits before them: "2 million", 3万. */
  scales: Record<string, number>;
  lists: {
    /** What joins the last two items. */
    joiners: string;
    /** The mark between the other items. */
    separator: string;
    /** The length of the longest item, in characters. */
    longestItem: number;
    /** Items that nobody can point at: qualities, values and ways of behaving. */
    abstract: string;
    /** Verbs whose objects are ideals, whatever they are called: "embody", 追求. */
    pursuits: string;
    /** Finds an item that is an order of its own, which makes a list of steps and not of things. */
    isOrder?: (item: string) => boolean;
    /** Things that anybody can point at. Two of them make a list; other items need three. */
    concrete: string;
  };
}

export interface NumberWord {
  from: number;
  to: number;
  value: number;
  /** It is often an article or a pronoun ("the one", 一个), and a count only after a limit. */
  weak: boolean;
}
